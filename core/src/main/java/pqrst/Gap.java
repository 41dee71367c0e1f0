package pqrst;

/**
 * A stretch of a lead that holds no usable ECG. Nothing is reported inside one, and no interval is measured across one.
 *
 * @param from its first sample
 * @param to the sample after its last
 */
public record Gap(long from, long to, Cause cause) {
    /** Why a stretch is unusable. */
    public enum Cause {
        MISSING,
        FLAT,
        CLIPPED,
        /** Mains hum or broadband noise with no ECG in it. */
        NOISE
    }

    public Gap {
        if (from < 0 || to <= from) {
            throw new IllegalArgumentException("a gap cannot run from " + from + " to " + to);
        }
    }
}

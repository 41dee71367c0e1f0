package pqrst;

/**
 * What was measured on one heartbeat. A value that could not be measured is NaN.
 *
 * @param sample its R peak
 * @param normal whether it has the lead's usual shape and is not premature; this selects beats for averages, and is no
 *     diagnosis
 * @param rrMs the time since the beat before
 * @param prMs from the onset of P to the onset of QRS
 * @param qtMs from the onset of QRS to the offset of T
 * @param stLevelMv the level 60 ms after the QRS complex, above that just before it; NaN if the unit is unknown
 */
public record MeasuredBeat(
        long sample,
        boolean normal,
        double rrMs,
        double pDurationMs,
        double prMs,
        double qrsMs,
        double qtMs,
        double stLevelMv) {
    /** Beats a minute, from this beat's RR interval alone. */
    public double heartRate() {
        return 60_000 / rrMs;
    }

    /** QT over the square root of RR in seconds. */
    public double qtcBazettMs() {
        return qtMs / Math.sqrt(rrMs / 1000);
    }

    /** QT over the cube root of RR in seconds. */
    public double qtcFridericiaMs() {
        return qtMs / Math.cbrt(rrMs / 1000);
    }
}

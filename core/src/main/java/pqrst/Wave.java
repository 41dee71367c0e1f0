package pqrst;

import java.util.OptionalLong;

/**
 * One wave of one lead, in samples from the start of the recording.
 *
 * @param onset empty if the edge of the recording or a gap cuts it off, or a reference does not mark it
 * @param peak where the wave is furthest from its baseline, up or down
 * @param offset empty for the same reasons as the onset
 * @param morphology such as {@code qRs} or {@code +-}; empty if the method does not name it
 */
public record Wave(Type type, OptionalLong onset, long peak, OptionalLong offset, String morphology) {
    /** The waves of a heartbeat. */
    public enum Type {
        P,
        QRS,
        T
    }

    public Wave {
        if (onset.orElse(peak) > peak || offset.orElse(peak) < peak) {
            throw new IllegalArgumentException("the peak " + peak + " lies outside " + onset + " to " + offset);
        }
    }

    /** A wave with both boundaries and no named morphology. */
    public static Wave of(Type type, long onset, long peak, long offset) {
        return new Wave(type, OptionalLong.of(onset), peak, OptionalLong.of(offset), "");
    }

    /** The first known point: the onset, or else the peak. */
    public long first() {
        return onset.orElse(peak);
    }

    /** The last known point: the offset, or else the peak. */
    public long last() {
        return offset.orElse(peak);
    }
}

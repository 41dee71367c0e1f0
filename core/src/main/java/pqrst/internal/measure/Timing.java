package pqrst.internal.measure;

import java.util.BitSet;
import pqrst.Beats;

/** Tells early beats and pauses from the rhythm around them. */
public final class Timing {
    private static final int NEIGHBOURS = 6;
    private static final double EARLY = 0.85;
    /** A missed or blocked beat doubles an interval, which breathing never does. */
    private static final double LATE = 1.55;

    private Timing() {}

    /**
     * The beats that come early both for their neighbourhood and for the interval before, or that continue a run of such
     * beats. Breathing shortens intervals as much, but not at one stroke.
     */
    public static BitSet premature(Beats beats) {
        BitSet premature = new BitSet();
        for (int beat = 1; beat < beats.size(); beat++) {
            double rrMs = beats.rrMs(beat);
            boolean sudden = premature.get(beat - 1) || !(rrMs >= EARLY * beats.rrMs(beat - 1));
            premature.set(beat, sudden && rrMs < EARLY * usualRrMs(beats, beat));
        }
        return premature;
    }

    public static boolean isPause(Beats beats, int beat) {
        return beats.rrMs(beat) > LATE * usualRrMs(beats, beat);
    }

    /**
     * The mean of the intervals around a beat's own, less the longest. Unlike the median, it falls between the short
     * and the long intervals of bigeminy.
     */
    private static double usualRrMs(Beats beats, int beat) {
        double sum = 0;
        double longest = 0;
        int count = 0;
        for (int other = Math.max(1, beat - NEIGHBOURS);
                other <= Math.min(beats.size() - 1, beat + NEIGHBOURS);
                other++) {
            double rrMs = beats.rrMs(other);
            if (other != beat && !Double.isNaN(rrMs)) {
                sum += rrMs;
                longest = Math.max(longest, rrMs);
                count++;
            }
        }
        return count < 3 ? sum / count : (sum - longest) / (count - 1);
    }
}

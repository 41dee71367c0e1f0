package pqrst.baselines.internal.wavelet;

import java.util.ArrayList;
import java.util.List;

/**
 * A stretch over which the signal only rises or only falls: one modulus maximum of the transform.
 *
 * @param to the sample at which the signal turns
 * @param slope at the steepest point
 */
record Flank(int steepest, int to, double rise, double slope) {
    private static final double MIDDLE_RATIO = 1.5;
    private static final double PHASE_RATIO = 0.85;

    /** The flanks from one position up to another. */
    static List<Flank> all(float[] slope, int from, int to) {
        List<Flank> flanks = new ArrayList<>();
        for (int start = from, end = from; start < to; start = end) {
            int steepest = start;
            double rise = 0;
            for (; end < to && (slope[end] > 0) == (slope[start] > 0); end++) {
                rise += slope[end];
                steepest = Math.abs(slope[end]) > Math.abs(slope[steepest]) ? end : steepest;
            }
            flanks.add(new Flank(steepest, end, rise, slope[steepest]));
        }
        return flanks;
    }

    /** The size of the hump that two flanks make. It is large only if both are: one alone is a drifting baseline. */
    double sizeWith(Flank next) {
        return Math.sqrt(Math.sqrt(Math.abs(rise * slope * next.rise * next.slope)));
    }

    /** Whether this flank makes a hump biphasic: the middle flank is then the largest, and the outer two are alike. */
    boolean isSecondPhase(Flank middle, Flank opposite, int reach) {
        return Math.abs(middle.rise) > MIDDLE_RATIO * Math.abs(opposite.rise)
                && Math.abs(rise) >= PHASE_RATIO * Math.abs(opposite.rise)
                && Math.abs(slope) >= PHASE_RATIO * Math.abs(opposite.slope)
                && Math.abs(steepest - middle.steepest) <= reach;
    }
}

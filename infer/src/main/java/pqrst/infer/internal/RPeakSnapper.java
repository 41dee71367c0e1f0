package pqrst.infer.internal;

import java.util.Arrays;
import pqrst.internal.dsp.RPeakLocator;

/**
 * Moves the network's estimate of a beat onto its R peak, which is far steadier. It goes first to the centre of the
 * complex's slopes and from there by the classical detectors' rule, so that all methods mark a beat in the same place.
 */
final class RPeakSnapper {
    /** A slope is the difference between the means over this long on either side: it passes the band of a complex. */
    private static final double SLOPE_SECONDS = 0.025;

    private static final double SEARCH_SECONDS = 0.05;

    // From the centre of a complex: its own slopes, and those that it should stand out from.
    private static final double COMPLEX_SECONDS = 0.075;
    private static final double FLANK_FROM_SECONDS = 0.1;
    private static final double FLANK_TO_SECONDS = 0.25;

    // In noise a deflection is a worse guide than the network, so a mark may go further the clearer its complex is.
    private static final double MOVE_SECONDS_PER_CONTRAST = 0.007;
    private static final double LONGEST_MOVE_SECONDS = 0.1;

    // Noise does not repeat itself: a move that many recent beats also called for is due to their shape.
    private static final int REMEMBERED_MOVES = 64;
    private static final int USUAL_FROM_MOVES = 16;
    private static final double SAME_MOVE_SECONDS = 0.01;

    private final double rateHz;
    private final RPeakLocator locator;
    private final double[] movesSeconds = new double[REMEMBERED_MOVES];
    private int oldestMove;

    RPeakSnapper(double rateHz) {
        this.rateHz = rateHz;
        locator = new RPeakLocator(rateHz, 1);
        Arrays.fill(movesSeconds, Double.NaN);
    }

    /** Takes the beats of one lead in order. Both positions are in {@code samples}, to a fraction. */
    double snap(float[] samples, double estimate) {
        int near = (int) Math.round(estimate);
        Slopes slopes = new Slopes(samples, near);
        int offset = slopes.centre();
        int centre = near + offset;
        double peak =
                centre + locator.locate(around(samples, centre, locator.margin()), centre, samples.length - 1 - centre);
        double allowedSeconds = Math.min(LONGEST_MOVE_SECONDS, MOVE_SECONDS_PER_CONTRAST * slopes.contrast(offset));
        double moveSeconds = (peak - estimate) / rateHz;
        boolean trusted = Math.abs(moveSeconds) <= allowedSeconds || isUsual(moveSeconds);
        movesSeconds[oldestMove] = moveSeconds;
        oldestMove = (oldestMove + 1) % REMEMBERED_MOVES;
        return trusted ? peak : estimate;
    }

    private boolean isUsual(double moveSeconds) {
        long alike = Arrays.stream(movesSeconds)
                .filter(earlier -> Math.abs(earlier - moveSeconds) <= SAME_MOVE_SECONDS)
                .count();
        return alike >= USUAL_FROM_MOVES;
    }

    private int samples(double seconds) {
        return (int) Math.round(seconds * rateHz);
    }

    /** Beyond the ends of the samples, their values are held. */
    private static double[] around(float[] samples, int centre, int reach) {
        double[] around = new double[2 * reach + 1];
        for (int i = 0; i < around.length; i++) {
            around[i] = samples[Math.max(0, Math.min(samples.length - 1, centre - reach + i))];
        }
        return around;
    }

    /** The squared slopes around a sample, from which positions are counted. */
    private final class Slopes {
        private final int search = samples(SEARCH_SECONDS);
        private final int complex = samples(COMPLEX_SECONDS);
        private final int reach = search + complex + samples(FLANK_TO_SECONDS);
        private final double[] summed = new double[2 * reach + 2];

        Slopes(float[] samples, int origin) {
            int side = samples(SLOPE_SECONDS);
            double[] sums = around(samples, origin, reach + side + 1);
            for (int i = 1; i < sums.length; i++) {
                sums[i] += sums[i - 1];
            }
            for (int i = 0; i <= 2 * reach; i++) {
                double rise = sums[i + 2 * side + 1] - sums[i + side + 1] - sums[i + side] + sums[i];
                summed[i + 1] = summed[i] + rise * rise;
            }
        }

        /** Their centre of gravity, in the stretch of a complex's length that has the most. */
        int centre() {
            int best = 0;
            for (int at = -search; at <= search; at++) {
                best = sum(at - complex, at + complex) > sum(best - complex, best + complex) ? at : best;
            }
            double moment = 0;
            for (int at = best - complex; at <= best + complex; at++) {
                moment += at * sum(at, at);
            }
            return (int) Math.round(moment / (sum(best - complex, best + complex) + Double.MIN_NORMAL));
        }

        /** The root of their mean in a complex over that beside it. */
        double contrast(int centre) {
            int from = samples(FLANK_FROM_SECONDS);
            int to = samples(FLANK_TO_SECONDS);
            double beside = (sum(centre - to, centre - from) + sum(centre + from, centre + to)) / (2 * (to - from + 1));
            double inside = sum(centre - complex, centre + complex) / (2 * complex + 1);
            return Math.sqrt(inside / (beside + Double.MIN_NORMAL));
        }

        private double sum(int first, int last) {
            return summed[reach + last + 1] - summed[reach + first];
        }
    }
}

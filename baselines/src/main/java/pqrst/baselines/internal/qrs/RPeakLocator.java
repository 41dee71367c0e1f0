package pqrst.baselines.internal.qrs;

/**
 * Finds the R peak of a complex: its largest deflection, up or down. Where the two are of a size, it takes the earlier,
 * and keeps to the direction of the beats before, so that the mark does not hop between R and S.
 */
final class RPeakLocator {
    private static final double REACH_SECONDS = 0.08;
    private static final double BASELINE_SECONDS = 0.16;

    /** Leaves the same shape at every sampling rate, and takes the edge off pacing spikes and mains hum. */
    private static final double SMOOTHING_SECONDS = 0.008;

    /** The earlier deflection counts as this much larger: R comes before S whichever way the lead is wired. */
    private static final double EARLIER_BONUS = 1.5;

    /** So does the one in the direction of the beats before. */
    private static final double HABIT_BONUS = 2;

    /** The mark is the centre of what rises above this share of the deflection, so a notch or a flat top has one. */
    private static final double CAP_SHARE = 0.7;

    private final Trace ecg;
    private final int reach;
    private final int baselineReach;
    private final double[] kernel;
    private final double[] smooth;

    /** The running mean of how clearly beats point up (positive) or down. */
    private double habit;

    RPeakLocator(Rate rate, Trace ecg) {
        this.ecg = ecg;
        reach = rate.samples(REACH_SECONDS);
        baselineReach = rate.samples(BASELINE_SECONDS);
        // Decimation has done some of the smoothing already.
        double done = (1 - Math.pow(rate.factor(), -2)) / 12;
        kernel = gaussian(Math.sqrt(Math.pow(SMOOTHING_SECONDS * rate.hz(), 2) - done));
        smooth = new double[2 * reach + 1];
    }

    /** The R peak near {@code at}, to a fraction of a sample, in a signal that stops at {@code end}. */
    double locate(long at, long end) {
        smoothAround(at, baseline(at, end));
        int top = -1;
        int bottom = -1;
        for (int i = 1; i < smooth.length - 1; i++) {
            double value = smooth[i];
            double higher = Math.max(smooth[i - 1], smooth[i + 1]);
            double lower = Math.min(smooth[i - 1], smooth[i + 1]);
            // The end of a plateau counts: that is what a peak looks like when the signal starts or ends on it.
            if (value >= higher && value > lower && (top < 0 || value > smooth[top])) {
                top = i;
            } else if (value <= lower && value < higher && (bottom < 0 || value < smooth[bottom])) {
                bottom = i;
            }
        }
        double rise = top < 0 ? 0 : Math.max(0, vertexHeight(top));
        double fall = bottom < 0 ? 0 : Math.max(0, -vertexHeight(bottom));
        if (rise + fall == 0) {
            return (double) at;
        }
        double up = rise * (top < bottom ? EARLIER_BONUS : 1) * (habit > 0 ? HABIT_BONUS : 1);
        double down = fall * (bottom < top ? EARLIER_BONUS : 1) * (habit < 0 ? HABIT_BONUS : 1);
        habit += ((up - down) / (up + down) - habit) / 8;
        return at - reach + (up >= down ? centreOfCap(top, rise) : centreOfCap(bottom, -fall));
    }

    /** The mean on both sides of a complex, as far as they lie within the signal. */
    private double baseline(long at, long end) {
        double sum = 0;
        int count = 0;
        for (int side = -1; side <= 1; side += 2) {
            for (int distance = reach; distance <= baselineReach; distance++) {
                long position = at + (long) side * distance;
                if (position >= 0 && position < end) {
                    sum += ecg.get(position);
                    count++;
                }
            }
        }
        return sum / Math.max(1, count);
    }

    /** Fills {@link #smooth} with heights above the baseline. */
    private void smoothAround(long at, double baseline) {
        long first = at - reach - kernel.length / 2;
        for (int i = 0; i < smooth.length; i++) {
            double height = -baseline;
            for (int k = 0; k < kernel.length; k++) {
                height += kernel[k] * ecg.get(first + i + k);
            }
            smooth[i] = height;
        }
    }

    /** The height of the parabola through an extremum and its neighbours. */
    private double vertexHeight(int i) {
        double before = smooth[i - 1] - smooth[i];
        double after = smooth[i + 1] - smooth[i];
        return before * after == 0
                ? smooth[i]
                : smooth[i] - (before - after) * (before - after) / (8 * (before + after));
    }

    private double centreOfCap(int peak, double height) {
        double weight = Double.MIN_NORMAL;
        double moment = 0;
        for (int step = -1; step <= 1; step += 2) {
            for (int i = step < 0 ? peak : peak + 1;
                    i >= 0 && i < smooth.length && smooth[i] / height > CAP_SHARE;
                    i += step) {
                double excess = smooth[i] / height - CAP_SHARE;
                weight += excess;
                moment += excess * (i - peak);
            }
        }
        return peak + moment / weight;
    }

    private static double[] gaussian(double sigma) {
        int half = (int) Math.ceil(2.2 * sigma);
        double[] taps = new double[2 * half + 1];
        double sum = 0;
        for (int k = -half; k <= half; k++) {
            taps[k + half] = Math.exp(-k * k / (2 * sigma * sigma));
            sum += taps[k + half];
        }
        for (int k = 0; k < taps.length; k++) {
            taps[k] /= sum;
        }
        return taps;
    }
}

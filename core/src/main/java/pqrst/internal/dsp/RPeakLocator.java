package pqrst.internal.dsp;

import java.util.Arrays;

/**
 * Finds the R peak of a complex: its largest deflection, up or down. Where the two are of a size, it takes the earlier,
 * and keeps to the direction of the beats before, so that the mark does not hop between R and S.
 */
public final class RPeakLocator {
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

    private final int reach;
    private final int margin;
    private final double[] kernel;
    private final double[] smooth;

    /** The running mean of how clearly beats point up (positive) or down. */
    private double habit;

    /** For one lead, each of whose samples is the mean of {@code averaged} of the recording's. */
    public RPeakLocator(double rateHz, int averaged) {
        reach = (int) Math.round(REACH_SECONDS * rateHz);
        margin = (int) Math.round(BASELINE_SECONDS * rateHz);
        // Averaging has done some of the smoothing already.
        double done = (1 - Math.pow(averaged, -2)) / 12;
        kernel = gaussian(Math.sqrt(Math.pow(SMOOTHING_SECONDS * rateHz, 2) - done));
        smooth = new double[2 * reach + 1];
    }

    /** How many samples it needs on either side of a complex. */
    public int margin() {
        return margin;
    }

    /**
     * Takes the beats in order, and returns how many samples, to a fraction, the R peak lies after a complex's centre.
     *
     * @param around the samples from {@link #margin} before the centre to as many after it
     * @param before how many samples the signal really has before the centre; the rest is padding
     * @param after likewise after it
     */
    public double locate(double[] around, long before, long after) {
        smooth(around, baseline(around, (int) Math.min(margin, before), (int) Math.min(margin, after)));
        int top = -1;
        int bottom = -1;
        for (int i = 1; i < smooth.length - 1; i++) {
            double value = smooth[i];
            double left = smooth[i - 1];
            double right = smooth[i + 1];
            // The end of a plateau counts: that is what a peak looks like when the signal starts or ends on it.
            if ((value - left) * (value - right) >= 0 && (value != left || value != right)) {
                if (value > left || value > right) {
                    top = top < 0 || value > smooth[top] ? i : top;
                } else {
                    bottom = bottom < 0 || value < smooth[bottom] ? i : bottom;
                }
            }
        }
        double rise = top < 0 ? 0 : Math.max(0, vertexHeight(top));
        double fall = bottom < 0 ? 0 : Math.max(0, -vertexHeight(bottom));
        if (rise + fall == 0) {
            return 0;
        }
        double up = rise * (top < bottom ? EARLIER_BONUS : 1) * (habit > 0 ? HABIT_BONUS : 1);
        double down = fall * (bottom < top ? EARLIER_BONUS : 1) * (habit < 0 ? HABIT_BONUS : 1);
        habit += ((up - down) / (up + down) - habit) / 8;
        return (up >= down ? centreOfCap(top, rise) : centreOfCap(bottom, -fall)) - reach;
    }

    /** The mean on both sides of a complex. */
    private double baseline(double[] around, int before, int after) {
        double earlier = 0;
        for (int i = margin - before; i <= margin - reach; i++) {
            earlier += around[i];
        }
        double later = 0;
        for (int i = margin + reach; i <= margin + after; i++) {
            later += around[i];
        }
        return (earlier + later) / Math.max(1, Math.max(0, before - reach + 1) + Math.max(0, after - reach + 1));
    }

    /** Fills {@link #smooth} with heights above the baseline. */
    private void smooth(double[] around, double baseline) {
        Arrays.fill(smooth, -baseline);
        for (int k = 0; k < kernel.length; k++) {
            double weight = kernel[k];
            int first = margin - reach - kernel.length / 2 + k;
            for (int i = 0; i < smooth.length; i++) {
                smooth[i] += weight * around[first + i];
            }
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

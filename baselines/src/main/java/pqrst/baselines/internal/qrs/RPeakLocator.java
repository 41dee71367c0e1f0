package pqrst.baselines.internal.qrs;

/**
 * Finds the R peak of a complex: its largest deflection, up or down. Where the two are of a size, it keeps to the
 * direction of the beats before, so that the mark does not hop between R and S.
 */
final class RPeakLocator {
    private static final double REACH_SECONDS = 0.08;
    private static final double BASELINE_SECONDS = 0.16;

    /** Leaves the same shape at every sampling rate, and takes the edge off pacing spikes and mains hum. */
    private static final double SMOOTHING_SECONDS = 0.007;

    /** How many times larger a deflection must be to win against the favoured direction. */
    private static final double UPSET = 1.8;

    private final Trace ecg;
    private final int reach;
    private final int baselineReach;
    private final double[] kernel;
    private final double[] smooth;

    /** The running mean of the directions chosen: 1 up, -1 down. */
    private double habit;

    RPeakLocator(Rate rate, Trace ecg) {
        this.ecg = ecg;
        reach = rate.samples(REACH_SECONDS);
        baselineReach = rate.samples(BASELINE_SECONDS);
        kernel = gaussian(SMOOTHING_SECONDS * rate.hz());
        smooth = new double[2 * reach + 1];
    }

    /** The position of the R peak near {@code at}, to a fraction of a sample. */
    double locate(long at) {
        smoothAround(at);
        int top = -1;
        int bottom = -1;
        for (int i = 1; i < smooth.length - 1; i++) {
            double value = smooth[i];
            if (value > smooth[i - 1] && value >= smooth[i + 1] && (top < 0 || value > smooth[top])) {
                top = i;
            } else if (value < smooth[i - 1] && value <= smooth[i + 1] && (bottom < 0 || value < smooth[bottom])) {
                bottom = i;
            }
        }
        if (top < 0 && bottom < 0) {
            return (double) at;
        }
        boolean up = bottom < 0 || (top >= 0 && pointsUp(top, bottom, baseline(at)));
        habit += ((up ? 1 : -1) - habit) / 8;
        return at - reach + vertex(up ? top : bottom);
    }

    private boolean pointsUp(int top, int bottom, double baseline) {
        double rise = smooth[top] - baseline;
        double fall = baseline - smooth[bottom];
        // With no habit yet, the earlier deflection is favoured: R comes before S whichever way the lead is wired.
        boolean favourUp = habit == 0 ? top < bottom : habit > 0;
        return favourUp ? UPSET * rise >= fall : rise > UPSET * fall;
    }

    private void smoothAround(long at) {
        long first = at - reach - kernel.length / 2;
        for (int i = 0; i < smooth.length; i++) {
            double sum = 0;
            for (int k = 0; k < kernel.length; k++) {
                sum += kernel[k] * ecg.get(first + i + k);
            }
            smooth[i] = sum;
        }
    }

    private double baseline(long at) {
        double sum = 0;
        for (int distance = reach; distance <= baselineReach; distance++) {
            sum += ecg.get(at - distance) + ecg.get(at + distance);
        }
        return sum / (2 * (baselineReach - reach + 1));
    }

    /** The vertex of the parabola through an extremum and its neighbours. */
    private double vertex(int i) {
        double before = smooth[i - 1] - smooth[i];
        double after = smooth[i + 1] - smooth[i];
        return i + (before - after) / (2 * (before + after));
    }

    private static double[] gaussian(double sigma) {
        int half = (int) Math.ceil(2 * sigma);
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

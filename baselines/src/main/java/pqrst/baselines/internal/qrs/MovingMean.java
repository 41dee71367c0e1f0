package pqrst.baselines.internal.qrs;

/** The mean of the last few values. */
final class MovingMean {
    private final double[] window;
    private int oldest;
    private double sum;
    private double freshSum;

    MovingMean(int length) {
        window = new double[length];
    }

    /** How many samples the mean lags behind its input. */
    double delay() {
        return (window.length - 1) / 2.0;
    }

    /** Replaces each value with the mean that ends at it. */
    void apply(double[] block, int count) {
        double weight = 1.0 / window.length;
        double running = sum;
        double fresh = freshSum;
        int slot = oldest;
        for (int i = 0; i < count; i++) {
            running += block[i] - window[slot];
            fresh += block[i];
            window[slot] = block[i];
            if (++slot == window.length) {
                // A running sum alone would keep the rounding error of a huge artefact for ever.
                running = fresh;
                fresh = 0;
                slot = 0;
            }
            block[i] = running * weight;
        }
        sum = running;
        freshSum = fresh;
        oldest = slot;
    }
}

package pqrst.baselines.internal.qrs;

/** The mean of the last few values. */
final class MovingMean {
    private final double[] window;
    private final double weight;
    private int oldest;
    private double sum;
    private double freshSum;

    MovingMean(int length) {
        window = new double[length];
        weight = 1.0 / length;
    }

    /** How many samples the mean lags behind its input. */
    double delay() {
        return (window.length - 1) / 2.0;
    }

    double next(double value) {
        sum += value - window[oldest];
        freshSum += value;
        window[oldest] = value;
        if (++oldest == window.length) {
            // A running sum alone would keep the rounding error of a huge artefact for ever.
            sum = freshSum;
            freshSum = 0;
            oldest = 0;
        }
        return sum * weight;
    }
}

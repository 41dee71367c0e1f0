package pqrst.baselines.internal.qrs;

/** Lowers the rate by averaging. The nulls of the average fall just where noise would alias into the QRS band. */
final class Decimator {
    private final int factor;
    private final double weight;
    private double sum;
    private int summed;

    Decimator(Rate rate) {
        factor = rate.factor();
        weight = 1.0 / factor;
    }

    /** Writes the averages that these samples complete to the start of {@code out}, and returns their number. */
    int push(float[] samples, int offset, int count, double[] out) {
        int written = 0;
        double partial = sum;
        int terms = summed;
        for (int i = offset; i < offset + count; i++) {
            partial += samples[i];
            if (++terms == factor) {
                out[written++] = partial * weight;
                partial = 0;
                terms = 0;
            }
        }
        sum = partial;
        summed = terms;
        return written;
    }
}

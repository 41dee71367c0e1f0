package pqrst.baselines.internal.qrs;

import pqrst.internal.dsp.Filter;

/** A second-order Butterworth filter that carries its state from block to block. */
final class Biquad {
    /** Far below any signal, yet it keeps the state from decaying into denormals, which are slow, on a flat line. */
    private static final double BIAS = 1e-60;

    private final Filter.Section section;
    private double lastIn;
    private double secondLastIn;
    private double lastOut;
    private double secondLastOut;

    private Biquad(Filter filter) {
        section = filter.sections().get(0);
    }

    /** At low rates the cutoff is held below the Nyquist frequency. */
    static Biquad lowPass(Rate rate, double cutoffHz) {
        return new Biquad(Filter.lowPass(2, rate.hz(), Math.min(cutoffHz, 0.45 * rate.hz())));
    }

    static Biquad highPass(Rate rate, double cutoffHz) {
        return new Biquad(Filter.highPass(2, rate.hz(), cutoffHz));
    }

    /** How many samples the output of a low-pass lags behind its input, well below the cutoff. */
    double delay() {
        return 1 - (section.a1() + 2 * section.a2()) / (1 + section.a1() + section.a2());
    }

    /** Filters in place. In this form an output waits for only two operations on the one before it. */
    void apply(double[] block, int count) {
        Filter.Section s = section;
        double x1 = lastIn;
        double x2 = secondLastIn;
        double y1 = lastOut;
        double y2 = secondLastOut;
        for (int i = 0; i < count; i++) {
            double x = block[i];
            double y = s.b0() * x + s.b1() * x1 + s.b2() * x2 + BIAS - s.a2() * y2 - s.a1() * y1;
            block[i] = y;
            x2 = x1;
            x1 = x;
            y2 = y1;
            y1 = y;
        }
        lastIn = x1;
        secondLastIn = x2;
        lastOut = y1;
        secondLastOut = y2;
    }
}

package pqrst.baselines.internal.qrs;

import pqrst.internal.dsp.Filter;

/** A second-order Butterworth filter that runs sample by sample. */
final class Biquad {
    /** Far below any signal, yet it keeps the state from decaying into denormals, which are slow, on a flat line. */
    private static final double BIAS = 1e-60;

    private final Filter.Section section;
    private double z1;
    private double z2;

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

    double next(double sample) {
        double in = sample + BIAS;
        double out = section.b0() * in + z1;
        z1 = section.b1() * in + z2 - section.a1() * out;
        z2 = section.b2() * in - section.a2() * out;
        return out;
    }
}

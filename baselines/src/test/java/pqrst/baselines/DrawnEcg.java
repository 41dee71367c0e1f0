package pqrst.baselines;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import pqrst.Lead;

/** A lead drawn from raised-cosine bumps, so that every boundary is known exactly. */
final class DrawnEcg {
    private final double rateHz;
    private final float[] samples;

    DrawnEcg(double rateHz, double seconds) {
        this.rateHz = rateHz;
        samples = new float[(int) (rateHz * seconds)];
    }

    /** The onsets of complexes that come at a steady interval, from 0.5 s on. */
    static double[] steady(double rrSeconds, int count) {
        return IntStream.range(0, count).mapToDouble(i -> 0.5 + i * rrSeconds).toArray();
    }

    /** A bump at the same place in each beat; times count from the onsets. */
    DrawnEcg bump(double[] onsets, double fromMs, double toMs, double height) {
        for (double onset : onsets) {
            double from = (onset + fromMs / 1000) * rateHz;
            double to = (onset + toMs / 1000) * rateHz;
            for (int i = Math.max(0, (int) Math.ceil(from)); i < Math.min(samples.length, to); i++) {
                samples[i] += (float) (height * (1 - Math.cos(2 * Math.PI * (i - from) / (to - from))) / 2);
            }
        }
        return this;
    }

    /** From -160 to -60 ms. */
    DrawnEcg p(double[] onsets) {
        return bump(onsets, -160, -60, 0.15);
    }

    /** A qRs from 0 to 90 ms, with its peak at 45. */
    DrawnEcg qrs(double[] onsets) {
        return bump(onsets, 0, 24, -0.12).bump(onsets, 20, 70, 1).bump(onsets, 60, 90, -0.25);
    }

    /** From 200 to 380 ms. */
    DrawnEcg t(double[] onsets) {
        return bump(onsets, 200, 380, 0.3);
    }

    DrawnEcg beats(double[] onsets) {
        return p(onsets).qrs(onsets).t(onsets);
    }

    DrawnEcg noise(double sd, long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < samples.length; i++) {
            samples[i] += (float) (sd * random.nextGaussian());
        }
        return this;
    }

    DrawnEcg scaled(double gain, double offset) {
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (gain * (samples[i] + offset));
        }
        return this;
    }

    DrawnEcg missing(double fromSeconds, double toSeconds) {
        Arrays.fill(samples, (int) (fromSeconds * rateHz), (int) (toSeconds * rateHz), Float.NaN);
        return this;
    }

    Lead lead(String name) {
        return Lead.of(name, rateHz, "mV", samples);
    }
}

package pqrst.train.internal.data;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pqrst.datasets.internal.noise.Noise;
import pqrst.internal.dsp.Filter;

/** Adds to a window what electrodes, muscles and the mains add to an ECG. */
final class Disturbances {
    private static final double SYNTHETIC_SHARE = 0.25;

    private final double rateHz;
    private final List<Noise> recordedNoise;

    Disturbances(double rateHz, List<Noise> recordedNoise) {
        this.rateHz = rateHz;
        this.recordedNoise = List.copyOf(recordedNoise);
    }

    /** Noise of that strength: half of the time throughout, else in a burst. */
    void addNoise(float[] window, double rms, RandomGenerator random) {
        float[] noise = recordedNoise.isEmpty() || random.nextDouble() < SYNTHETIC_SHARE
                ? synthetic(window.length, random)
                : recorded(window.length, random);
        float mean = mean(noise);
        double power = IntStream.range(0, noise.length)
                        .mapToDouble(i -> (noise[i] - mean) * (noise[i] - mean))
                        .sum()
                / noise.length;
        double gain = (random.nextBoolean() ? rms : -rms) / Math.sqrt(power + 1e-20);
        double centre = random.nextDouble(window.length);
        double reach = random.nextBoolean() ? Double.POSITIVE_INFINITY : rateHz * logUniform(0.2, 3, random);
        for (int i = 0; i < window.length; i++) {
            double distance = (i - centre) / reach;
            window[i] += (float) (gain * (noise[i] - mean) / (1 + distance * distance * distance * distance));
        }
    }

    /** Each kind of artefact with the given chance. */
    void addArtefacts(float[] window, double amplitude, double chance, RandomGenerator random) {
        if (random.nextDouble() < 2 * chance) {
            addSine(window, amplitude * logUniform(0.1, 2, random), logUniform(0.05, 0.6, random), random);
        }
        if (random.nextDouble() < chance) {
            addSine(window, amplitude * logUniform(0.01, 0.3, random), random.nextBoolean() ? 50 : 60, random);
        }
        for (boolean more = random.nextDouble() < chance; more; more = random.nextBoolean()) {
            addJump(window, amplitude * logUniform(0.5, 100, random), logUniform(0.001, 0.008, random), random);
        }
        for (boolean more = random.nextDouble() < chance; more; more = random.nextInt(3) == 0) {
            addJump(window, amplitude * logUniform(0.2, 10, random), logUniform(0.05, 3, random), random);
        }
    }

    private float[] recorded(int points, RandomGenerator random) {
        // Fifteen minutes of noise would soon be known by heart, so it is played at other speeds and backwards.
        double speed = logUniform(0.7, 1.8, random);
        float[] source =
                recordedNoise.get(random.nextInt(recordedNoise.size())).excerpt((int) (speed * points) + 1, random);
        boolean backwards = random.nextBoolean();
        float[] noise = new float[points];
        for (int i = 0; i < points; i++) {
            noise[backwards ? points - 1 - i : i] = Excerpt.cubic(source, speed * i);
        }
        return noise;
    }

    private float[] synthetic(int points, RandomGenerator random) {
        float[] white = new float[points];
        for (int i = 1; i < points - 1; i++) {
            white[i] = (float) random.nextGaussian();
        }
        double highHz = logUniform(4, 0.45 * rateHz, random);
        return Filter.bandPass(1, rateHz, highHz * logUniform(0.02, 0.5, random), highHz)
                .zeroPhase(white);
    }

    private void addSine(float[] window, double size, double frequencyHz, RandomGenerator random) {
        double phase = random.nextDouble(2 * Math.PI);
        // Resampling takes out what the network's rate cannot hold.
        for (int i = 0; i < window.length && frequencyHz < rateHz / 2; i++) {
            window[i] += (float) (size * Math.sin(phase + 2 * Math.PI * frequencyHz * i / rateHz));
        }
    }

    /** A jump that dies away: a spike if it does so at once, else a step of the baseline. */
    private void addJump(float[] window, double size, double decaySeconds, RandomGenerator random) {
        double level = random.nextBoolean() ? size : -size;
        double kept = Math.exp(-1 / (decaySeconds * rateHz));
        for (int i = random.nextInt(window.length); i < window.length && Math.abs(level) > 1e-4 * size; i++) {
            window[i] += (float) level;
            level *= kept;
        }
    }

    static float mean(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return (float) (sum / values.length);
    }

    static double logUniform(double low, double high, RandomGenerator random) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}

package pqrst.datasets.internal.simulator;

import java.util.random.RandomGenerator;

/** Synthetic noise: baseline wander, mains hum, and muscle noise that swells and fades. */
final class Interference {
    private record Tone(double hz, double amplitude, double phase) {
        static Tone of(double hz, double amplitude, RandomGenerator random) {
            return new Tone(hz, amplitude, random.nextDouble(2 * Math.PI));
        }

        double at(double seconds) {
            return amplitude * Math.sin(2 * Math.PI * hz * seconds + phase);
        }
    }

    private Interference() {}

    static void add(float[] samples, double rateHz, double noiseMv, RandomGenerator random) {
        if (noiseMv == 0) {
            return;
        }
        double mainsHz = random.nextBoolean() ? 50 : 60;
        Tone hum = Tone.of(mainsHz, 2 * mainsHz < rateHz ? random.nextDouble(0.3) : 0, random);
        Tone drift = Tone.of(random.nextDouble(0.05, 0.2), 1.1, random);
        Tone breath = Tone.of(random.nextDouble(0.2, 0.6), 0.7, random);
        Tone effort = Tone.of(random.nextDouble(0.05, 0.4), random.nextDouble(), random);
        for (int i = 0; i < samples.length; i++) {
            double seconds = i / rateHz;
            double muscle = 0.3 * (1 + effort.at(seconds)) * random.nextGaussian();
            samples[i] += (float) (noiseMv * (hum.at(seconds) + drift.at(seconds) + breath.at(seconds) + muscle));
        }
    }
}

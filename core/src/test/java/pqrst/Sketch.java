package pqrst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** A drawn ECG in mV whose every beat and boundary is known. Its baseline is exactly zero. */
public final class Sketch {
    public final double rateHz;
    public final float[] samples;
    private final List<Wave> waves = new ArrayList<>();

    public Sketch(double rateHz, double seconds) {
        this.rateHz = rateHz;
        samples = new float[at(seconds)];
    }

    /** Beats at a steady interval, from half a second on. */
    public static Sketch regular(double rateHz, double seconds, double rrSeconds) {
        Sketch sketch = new Sketch(rateHz, seconds);
        for (double time = 0.5; time < seconds - 0.4; time += rrSeconds) {
            sketch.beat(time);
        }
        return sketch;
    }

    /** P lasts 100 ms, PR 160, QRS 80 and QT 360. */
    public Sketch beat(double seconds) {
        return wave(Wave.Type.P, seconds - 0.2, seconds - 0.1, 0.15)
                .wave(Wave.Type.QRS, seconds - 0.04, seconds + 0.04, 1)
                .wave(Wave.Type.T, seconds + 0.16, seconds + 0.32, 0.3);
    }

    public Sketch wave(Wave.Type type, double from, double to, double height) {
        waves.add(Wave.of(type, at(from), at((from + to) / 2), at(to)));
        return add(from, to, time -> height * Math.pow(Math.sin(Math.PI * (time - from) / (to - from)), 2));
    }

    public Sketch add(double from, double to, DoubleUnaryOperator ofSeconds) {
        for (int i = at(from); i < Math.min(samples.length, at(to)); i++) {
            samples[i] += (float) ofSeconds.applyAsDouble(i / rateHz);
        }
        return this;
    }

    public Sketch noise(double from, double to, double sd) {
        Random random = new Random(at(from));
        return add(from, to, time -> sd * random.nextGaussian());
    }

    public Sketch noise(double sd) {
        return noise(0, samples.length / rateHz, sd);
    }

    public Sketch hum(double hertz, double amplitude) {
        return add(0, samples.length / rateHz, time -> amplitude * Math.sin(2 * Math.PI * hertz * time + 1));
    }

    public Sketch hold(double from, double to, float value) {
        Arrays.fill(samples, at(from), at(to), value);
        return this;
    }

    public Sketch quantise(double step) {
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (step * Math.rint(samples[i] / step));
        }
        return this;
    }

    public int at(double seconds) {
        return (int) Math.round(seconds * rateHz);
    }

    public Lead lead() {
        return Lead.of("II", rateHz, "mV", samples);
    }

    public Waves waves() {
        return Waves.of(rateHz, waves, List.of());
    }

    public Beats beats() {
        return Beats.of(
                rateHz,
                waves.stream()
                        .filter(wave -> wave.type() == Wave.Type.QRS)
                        .mapToLong(Wave::peak)
                        .toArray());
    }
}

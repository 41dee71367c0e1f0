package pqrst.baselines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import pqrst.Beats;
import pqrst.Lead;

/** An ECG made of Gaussian bumps, whose R peaks are known exactly and whose every wave a test can set. */
final class BeatTrain {
    private final double rateHz;
    private final float[] samples;
    private final List<Double> peakSeconds = new ArrayList<>();

    BeatTrain(double rateHz, double seconds) {
        this.rateHz = rateHz;
        samples = new float[(int) Math.round(rateHz * seconds)];
        Random random = new Random(1);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (0.001 * random.nextGaussian());
        }
    }

    /** Beats at a steady rate between two times, with T waves a quarter as high as their R waves. */
    BeatTrain beats(double fromSeconds, double toSeconds, double perMinute, double heightMv) {
        return beats(fromSeconds, toSeconds, perMinute, heightMv, heightMv / 4);
    }

    BeatTrain beats(double fromSeconds, double toSeconds, double perMinute, double heightMv, double tWaveMv) {
        double rr = 60 / perMinute;
        double stretch = Math.sqrt(rr);
        for (double r = fromSeconds; r < toSeconds; r += rr) {
            peakSeconds.add(r);
            bump(r - 0.16 * Math.min(1, stretch), 0.022, 0.12 * heightMv);
            bump(r - 0.028, 0.008, -0.1 * heightMv);
            bump(r, 0.011, heightMv);
            bump(r + 0.03, 0.009, -0.25 * heightMv);
            bump(r + 0.28 * stretch, 0.045 * stretch, tWaveMv);
        }
        return this;
    }

    BeatTrain bump(double atSeconds, double sigmaSeconds, double heightMv) {
        int last = Math.min(samples.length - 1, index(atSeconds + 5 * sigmaSeconds));
        for (int i = Math.max(0, index(atSeconds - 5 * sigmaSeconds)); i <= last; i++) {
            double z = (i / rateHz - atSeconds) / sigmaSeconds;
            samples[i] += (float) (heightMv * Math.exp(-z * z / 2));
        }
        return this;
    }

    BeatTrain noise(double fromSeconds, double toSeconds, double sdMv) {
        Random random = new Random(2);
        for (int i = index(fromSeconds); i < index(toSeconds); i++) {
            samples[i] += (float) (sdMv * random.nextGaussian());
        }
        return this;
    }

    BeatTrain hold(double fromSeconds, double toSeconds, float value) {
        Arrays.fill(samples, index(fromSeconds), index(toSeconds), value);
        return this;
    }

    Lead lead() {
        return Lead.of("II", rateHz, "mV", samples);
    }

    /** The times of the R peaks that have no beat within 10 ms. */
    List<Double> missedBy(Beats found) {
        return unmatched(peakSeconds, times(found));
    }

    /** The times of the beats that have no R peak within 10 ms. */
    List<Double> falseIn(Beats found) {
        return unmatched(times(found), peakSeconds);
    }

    private static List<Double> unmatched(List<Double> these, List<Double> those) {
        return these.stream()
                .filter(time -> those.stream().noneMatch(other -> Math.abs(other - time) <= 0.0101))
                .toList();
    }

    private static List<Double> times(Beats beats) {
        return IntStream.range(0, beats.size()).mapToObj(beats::timeSeconds).toList();
    }

    private int index(double seconds) {
        return (int) Math.round(seconds * rateHz);
    }
}

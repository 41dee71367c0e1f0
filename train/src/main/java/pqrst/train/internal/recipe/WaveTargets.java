package pqrst.train.internal.recipe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pqrst.Wave;
import pqrst.Waves;
import pqrst.datasets.internal.corpus.WaveReference;
import pqrst.internal.Search;
import pqrst.internal.dsp.Stats;
import pqrst.models.internal.net.Networks;
import pqrst.train.internal.data.Crop;

/**
 * What the marks say about each point of a window. A point has a set of classes that it may belong to, so that an
 * unmarked stretch, or the part of a wave before an unmarked onset, teaches nothing false.
 */
final class WaveTargets {
    /** No wave, P, QRS and T, in the order of the network's channels. */
    static final int CLASSES = 4;

    static final int NONE = 1;
    static final int UNKNOWN = (1 << CLASSES) - 1;

    /** Even in an unmarked stretch, a wave does not start again this soon after it has ended. */
    private static final double CLEAR_SECONDS = 0.06;

    /** Where only some beats are marked, a pause this long, in typical RR intervals, may hide an unmarked one. */
    private static final double LONGEST_PAUSE_RR = 0.7;

    private static final double LONGEST_PAUSE_SECONDS = 1;

    private final Crop crop;
    private final int[] allowed;
    private final float[] peaks;

    /** Knows nothing yet. */
    WaveTargets(Crop crop) {
        this.crop = crop;
        allowed = new int[crop.points()];
        peaks = new float[crop.points()];
        Arrays.fill(allowed, UNKNOWN);
    }

    WaveTargets(Crop crop, Waves marks, WaveReference.Coverage coverage) {
        this(crop);
        if (coverage == WaveReference.Coverage.NO_P_WAVES) {
            Arrays.fill(allowed, UNKNOWN & ~bit(Wave.Type.P));
        }
        double rateHz = marks.rateHz();
        int first = Math.max(0, Search.first(marks.size(), i -> marks.get(i).peak() / rateHz >= crop.secondsAt(0)) - 1);
        int end = Math.min(
                marks.size(),
                Search.first(marks.size(), i -> marks.get(i).peak() / rateHz > crop.secondsAt(crop.points())) + 1);
        List<Wave> near = marks.subList(first, end);
        double longestPause = coverage == WaveReference.Coverage.FIRST_TO_LAST
                ? Double.POSITIVE_INFINITY
                : longestPause(near, rateHz);
        near.forEach(wave -> clearAround(wave, rateHz));
        for (int i = 1; i < near.size(); i++) {
            if (near.get(i).first() - near.get(i - 1).last() < longestPause * rateHz) {
                markPause(near.get(i - 1), near.get(i), rateHz);
            }
        }
        near.forEach(wave -> markWave(wave, rateHz));
        Arrays.setAll(allowed, point -> crop.shows(point) ? allowed[point] : UNKNOWN);
    }

    static int bit(Wave.Type type) {
        return 1 << Networks.WAVE_CHANNELS.indexOf(type.name());
    }

    int allowed(int point) {
        return allowed[point];
    }

    /** 1 at each point that may belong to the class of that channel. */
    float[] mask(int channel) {
        float[] mask = new float[allowed.length];
        for (int point = 0; point < mask.length; point++) {
            mask[point] = (allowed[point] >> channel) & 1;
        }
        return mask;
    }

    /** {@code weight} at each point that is known to lie in a wave: a peak is looked for only there. */
    float[] peakWeights(float weight) {
        float[] weights = new float[allowed.length];
        for (int point = 0; point < weights.length; point++) {
            weights[point] = (allowed[point] & NONE) == 0 ? weight : 0;
        }
        return weights;
    }

    /** A bell around each marked peak. */
    float[] peaks() {
        return peaks;
    }

    private static double longestPause(List<Wave> waves, double rateHz) {
        long[] beats = waves.stream()
                .filter(wave -> wave.type() == Wave.Type.QRS)
                .mapToLong(Wave::peak)
                .toArray();
        double rr = Stats.median(IntStream.range(1, beats.length)
                .mapToDouble(i -> (beats[i] - beats[i - 1]) / rateHz)
                .toArray());
        return rr < 2 ? Math.min(LONGEST_PAUSE_SECONDS, LONGEST_PAUSE_RR * rr) : LONGEST_PAUSE_SECONDS / 2.5;
    }

    private void clearAround(Wave wave, double rateHz) {
        int others = UNKNOWN & ~bit(wave.type());
        wave.onset().ifPresent(onset -> fill(onset / rateHz - CLEAR_SECONDS, onset / rateHz, others));
        wave.offset().ifPresent(offset -> fill(offset / rateHz, offset / rateHz + CLEAR_SECONDS, others));
    }

    private void markPause(Wave before, Wave after, double rateHz) {
        boolean tUnmarked = before.type() == Wave.Type.QRS && after.type() != Wave.Type.T;
        fill(
                before.last() / rateHz,
                after.first() / rateHz,
                NONE
                        | (before.offset().isEmpty() ? bit(before.type()) : 0)
                        | (after.onset().isEmpty() ? bit(after.type()) : 0)
                        | (tUnmarked ? bit(Wave.Type.T) : 0));
    }

    private void markWave(Wave wave, double rateHz) {
        double widthSeconds = switch (wave.type()) {
            case P -> 0.012;
            case QRS -> 0.008;
            case T -> 0.016;
        };
        double peak = wave.peak() / rateHz;
        double from = wave.onset().isPresent() ? wave.first() / rateHz : peak - 2 * widthSeconds;
        double to = wave.offset().isPresent() ? wave.last() / rateHz : peak + 2 * widthSeconds;
        fill(from, to, bit(wave.type()));
        for (int point = crop.firstFrom(from); point < crop.firstFrom(to); point++) {
            peaks[point] = (float) Math.exp(-Math.pow((crop.secondsAt(point) - peak) / widthSeconds, 2) / 2);
        }
    }

    private void fill(double fromSeconds, double toSeconds, int classes) {
        int from = crop.firstFrom(fromSeconds);
        Arrays.fill(allowed, from, Math.max(from, crop.firstFrom(toSeconds)), classes);
    }
}

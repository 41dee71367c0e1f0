package pqrst.internal.scan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pqrst.BeatStream;
import pqrst.Beats;
import pqrst.Gap;

/** Collects beats as they are found. */
public final class BeatBuffer implements BeatStream.Listener {
    private long[] samples = new long[64];
    private float[] confidences = new float[64];
    private int size;

    @Override
    public void onBeat(long sample, double confidence) {
        if (size == samples.length) {
            samples = Arrays.copyOf(samples, 2 * size);
            confidences = Arrays.copyOf(confidences, 2 * size);
        }
        samples[size] = sample;
        confidences[size++] = (float) confidence;
    }

    /** The beats so far, less those inside a gap. */
    public Beats outside(List<Gap> gaps, double rateHz) {
        int[] kept = IntStream.range(0, size)
                .filter(i -> !Gaps.overlap(gaps, samples[i], samples[i]))
                .toArray();
        long[] keptSamples = new long[kept.length];
        float[] keptConfidences = new float[kept.length];
        for (int i = 0; i < kept.length; i++) {
            keptSamples[i] = samples[kept[i]];
            keptConfidences[i] = confidences[kept[i]];
        }
        return Beats.of(rateHz, keptSamples, keptConfidences, gaps);
    }
}

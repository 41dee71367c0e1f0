package pqrst.internal.scan;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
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
        long[] keptSamples = new long[size];
        float[] keptConfidences = new float[size];
        int kept = 0;
        for (int i = 0; i < size; i++) {
            OptionalLong placed = Gaps.placeBeat(gaps, samples[i], rateHz);
            if (placed.isPresent() && (kept == 0 || placed.getAsLong() > keptSamples[kept - 1])) {
                keptSamples[kept] = placed.getAsLong();
                keptConfidences[kept++] = confidences[i];
            }
        }
        return Beats.of(rateHz, Arrays.copyOf(keptSamples, kept), Arrays.copyOf(keptConfidences, kept), gaps);
    }
}

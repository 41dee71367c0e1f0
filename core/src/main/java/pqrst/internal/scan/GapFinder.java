package pqrst.internal.scan;

import java.util.ArrayList;
import java.util.List;
import pqrst.Gap;

/** Finds the stretches of a lead that hold no ECG, in one pass over its samples. */
public final class GapFinder {
    private static final double FLAT_SECONDS = 2;

    private final List<Gap> gaps = new ArrayList<>();
    private final long flatSamples;
    private long position;
    private long runStart;
    private float runValue = Float.NaN;

    /** Starts at sample {@code start} of a lead. */
    public GapFinder(double rateHz, long start) {
        flatSamples = Math.round(FLAT_SECONDS * rateHz);
        position = start;
        runStart = start;
    }

    public void push(float[] samples, int offset, int count) {
        for (int i = offset; i < offset + count; i++, position++) {
            float value = Float.isFinite(samples[i]) ? samples[i] : Float.NaN;
            if (Float.compare(value, runValue) != 0) {
                endRun();
                runValue = value;
            }
        }
    }

    /** Ends the signal and returns its gaps in order. */
    public List<Gap> finish() {
        endRun();
        return gaps;
    }

    private void endRun() {
        if (Float.isNaN(runValue) && position > runStart) {
            gaps.add(new Gap(runStart, position, Gap.Cause.MISSING));
        } else if (position - runStart >= flatSamples) {
            gaps.add(new Gap(runStart, position, Gap.Cause.FLAT));
        }
        runStart = position;
    }
}

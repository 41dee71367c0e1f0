package pqrst.baselines.internal.qrs;

import java.util.Arrays;
import pqrst.BeatStream;

/** One detector at work on one lead of finite samples that start at zero. */
final class QrsStream implements BeatStream {
    /** A peak so near to an end of the signal may be the flank of one beyond it. */
    private static final double EDGE_SECONDS = 0.01;

    private final Rate rate;
    private final Transform transform;
    private final Listener listener;
    private final Decimator decimator;
    private final Trace ecg;
    private final PeakPicker picker;
    private final Decider decider;
    private final RPeakLocator locator;
    private final double[] block;
    private long end = Long.MAX_VALUE;
    private long lastBeat = -1;

    QrsStream(Rate rate, Transform transform, Rule rule, Listener listener) {
        this.rate = rate;
        this.transform = transform;
        this.listener = listener;
        block = new double[rate.blockSize()];
        Waveform waveform = new Waveform(rate);
        ecg = waveform.ecg();
        decimator = new Decimator(rate);
        locator = new RPeakLocator(rate, ecg);
        decider = new Decider(rate, rule, waveform, this::report);
        picker = new PeakPicker(rate, transform, decider::onPeak);
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        if (isFinished()) {
            throw new IllegalStateException("the stream is finished");
        }
        int most = block.length * rate.factor();
        for (int done = 0; done < count; done += most) {
            advance(decimator.push(samples, offset + done, Math.min(most, count - done), block));
        }
    }

    @Override
    public void finish() {
        if (isFinished()) {
            return;
        }
        end = ecg.end();
        // Holding the last value lets a complex at the very end through the filters.
        Arrays.fill(block, ecg.get(end - 1));
        advance(picker.delay() + rate.samples(0.1));
        decider.finish(end);
    }

    private boolean isFinished() {
        return end != Long.MAX_VALUE;
    }

    private void advance(int count) {
        long start = ecg.append(block, count);
        transform.apply(block, count);
        picker.push(block, count, start);
    }

    private void report(long at, double confidence) {
        double peak = locator.locate(at, end);
        double edge = EDGE_SECONDS * rate.hz();
        long sample = Math.round(rate.toRecording(peak));
        if (peak + 0.5 >= edge && peak + 0.5 <= end - edge && sample > lastBeat) {
            lastBeat = sample;
            listener.onBeat(sample, confidence);
        }
    }
}

package pqrst.baselines.internal.qrs;

import java.util.Arrays;
import pqrst.BeatStream;

/** One detector at work on one lead of finite samples that start at zero. */
final class QrsStream implements BeatStream {
    private static final int BLOCK = 1024;

    private final Rate rate;
    private final Transform transform;
    private final Listener listener;
    private final Decimator decimator;
    private final Trace ecg;
    private final PeakPicker picker;
    private final Decider decider;
    private final RPeakLocator locator;
    private final double[] block = new double[BLOCK];
    private long pushed;
    private long position;
    private long lastBeat = -1;
    private boolean finished;

    QrsStream(Rate rate, Transform transform, Rule rule, Listener listener) {
        this.rate = rate;
        this.transform = transform;
        this.listener = listener;
        Waveform waveform = new Waveform(rate);
        ecg = waveform.ecg();
        decimator = new Decimator(rate);
        locator = new RPeakLocator(rate, ecg);
        decider = new Decider(rate, rule, waveform, this::report);
        picker = new PeakPicker(rate, transform, decider::onPeak);
    }

    @Override
    public void push(float[] samples, int offset, int count) {
        if (finished) {
            throw new IllegalStateException("the stream is finished");
        }
        for (int done = 0; done < count; done += BLOCK) {
            int size = Math.min(BLOCK, count - done);
            pushed += size;
            advance(decimator.push(samples, offset + done, size, block));
        }
    }

    @Override
    public void finish() {
        if (finished) {
            return;
        }
        finished = true;
        long end = position;
        // Holding the last value lets a complex at the very end through the filters.
        Arrays.fill(block, ecg.get(end - 1));
        advance(rate.samples(PeakPicker.WAIT_SECONDS + 0.1));
        decider.finish(end);
    }

    private void advance(int count) {
        for (int i = 0; i < count; i++) {
            long now = position + i;
            ecg.set(now, block[i]);
            picker.next(now, transform.next(block[i]));
        }
        position += count;
    }

    private void report(long at, double confidence) {
        long sample = Math.max(0, Math.min(pushed - 1, Math.round(rate.toRecording(locator.locate(at)))));
        if (sample > lastBeat) {
            lastBeat = sample;
            listener.onBeat(sample, confidence);
        }
    }
}

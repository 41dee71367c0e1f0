package pqrst.internal.scan;

import pqrst.BeatStream;
import pqrst.Beats;
import pqrst.Lead;

/** Gives a bare detection algorithm, which sees only finite samples, what every detector promises about gaps. */
public final class BeatScan {
    private static final int BLOCK = 1 << 15;

    /** Starts an algorithm on one lead. */
    @FunctionalInterface
    public interface Algorithm {
        BeatStream start(double rateHz, BeatStream.Listener listener);
    }

    private BeatScan() {}

    /** Runs the algorithm over a whole lead, which is read once, block by block. */
    public static Beats detect(Lead lead, Algorithm algorithm) {
        Rates.require("lead " + lead.name(), lead.rateHz());
        BeatBuffer found = new BeatBuffer();
        BeatStream stream = algorithm.start(lead.rateHz(), found);
        GapFinder gaps = new GapFinder(lead.rateHz(), 0);
        Bridge bridge = new Bridge(lead.rateHz());
        float[] block = new float[(int) Math.min(BLOCK, lead.length())];
        for (long from = 0; from < lead.length(); from += BLOCK) {
            int count = (int) Math.min(BLOCK, lead.length() - from);
            lead.read(from, block, 0, count);
            gaps.push(block, 0, count);
            bridge.mend(block, count);
            stream.push(block, 0, count);
        }
        stream.finish();
        return found.outside(gaps.finish(), lead.rateHz());
    }

    /** Runs the algorithm on a live lead. */
    public static BeatStream stream(double rateHz, BeatStream.Listener listener, Algorithm algorithm) {
        Rates.require("the stream", rateHz);
        BeatStream stream = algorithm.start(rateHz, listener);
        Bridge bridge = new Bridge(rateHz);
        float[] block = new float[1024];
        return new BeatStream() {
            @Override
            public void push(float[] samples, int offset, int count) {
                for (int done = 0; done < count; done += block.length) {
                    int size = Math.min(block.length, count - done);
                    System.arraycopy(samples, offset + done, block, 0, size);
                    bridge.mend(block, size);
                    stream.push(block, 0, size);
                }
            }

            @Override
            public void finish() {
                stream.finish();
            }
        };
    }
}

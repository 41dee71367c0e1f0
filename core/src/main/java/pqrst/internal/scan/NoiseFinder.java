package pqrst.internal.scan;

import java.util.BitSet;

/**
 * Finds windows of nothing but mains hum or white noise. A cheap screen clears nearly all ECG, which changes less in 9
 * ms than in 27. Hum and white noise do not, but an ECG may hide under them, so {@link QrsBand} has the last word.
 */
final class NoiseFinder {
    private static final double LAG_SECONDS = 0.009;
    /** Short of half a period of the mains, so that the samples looked at never lock on to one phase of it. */
    private static final double STRIDE_SECONDS = 0.006;

    private static final double ROUGH_RATIO = 0.55;
    /** In hours of noise, a window now and then looks like an ECG by chance. */
    private static final int LONGEST_HOLE_CELLS = 4;

    private final Piece piece;
    private final Cells cells;
    private final double[] quickChange;
    private final double[] slowChange;

    private NoiseFinder(Piece piece, Cells cells) {
        this.piece = piece;
        this.cells = cells;
        quickChange = new double[cells.count()];
        slowChange = new double[cells.count()];
        for (int cell = 0; cell < cells.count(); cell++) {
            measure(cell);
        }
    }

    static BitSet find(Piece piece, Cells cells) {
        return new NoiseFinder(piece, cells).noisyCells();
    }

    private void measure(int cell) {
        float[] samples = piece.samples;
        int lag = piece.samplesIn(LAG_SECONDS);
        int stride = Math.max(1, (int) (STRIDE_SECONDS * piece.rateHz));
        int to = Math.min(cells.from(cell + 1), piece.length - 3 * lag);
        double quick = 0;
        double slow = 0;
        for (int i = cells.from(cell); i < to; i += stride) {
            double near = samples[i + lag] - samples[i];
            double far = samples[i + 3 * lag] - samples[i];
            if (!Double.isNaN(near + far)) {
                quick += near * near;
                slow += far * far;
            }
        }
        quickChange[cell] = quick;
        slowChange[cell] = slow;
    }

    private BitSet noisyCells() {
        BitSet noisy = new BitSet();
        QrsBand band = null;
        for (int first = 0, end = cells.window(); end <= cells.count(); first++, end++) {
            double quick = 0;
            double slow = 0;
            for (int cell = first; cell < end; cell++) {
                quick += quickChange[cell];
                slow += slowChange[cell];
            }
            if (quick > ROUGH_RATIO * slow) {
                band = band == null ? new QrsBand(piece, cells) : band;
                if (band.holdsOnlyNoise(first, end)) {
                    markLoudPart(noisy, first, end, quick / cells.window());
                }
            }
        }
        closeHoles(noisy);
        return noisy;
    }

    /** Loud noise hides the quiet ECG at either end of its window, which must not go with it. */
    private void markLoudPart(BitSet noisy, int first, int end, double meanChange) {
        int from = first;
        int to = end;
        while (quickChange[from] < meanChange / 4) {
            from++;
        }
        while (quickChange[to - 1] < meanChange / 4) {
            to--;
        }
        noisy.set(from, to);
    }

    private void closeHoles(BitSet noisy) {
        for (int from = noisy.nextClearBit(0); !noisy.isEmpty() && from < cells.count(); ) {
            int next = noisy.nextSetBit(from);
            int to = next < 0 ? cells.count() : next;
            boolean atEdge = from == 0 || next < 0;
            if (to - from <= (atEdge ? 1 : LONGEST_HOLE_CELLS)) {
                noisy.set(from, to);
            }
            from = noisy.nextClearBit(to);
        }
    }
}

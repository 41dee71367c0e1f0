package pqrst.internal.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pqrst.Gap;

/**
 * Finds where a lead stands still. A long plateau is a flat line. The baseline of a slow, coarsely quantised ECG stands
 * still too, so a shorter one is a gap only if the signal around it never rests, or if it lies at a rail: beyond all
 * samples around it and far from their mean.
 */
final class Plateaus {
    static final double FLAT_SECONDS = 3;
    private static final double DROPOUT_SECONDS = 1;
    /** A dropout lasts this many times as long as any rest around it. */
    private static final int DROPOUT_RATIO = 10;
    /** Longer than the clipped tip of a wave. */
    private static final double CLIPPED_SECONDS = 0.3;
    /** A longer plateau counts as flat wherever it lies, because no chunk may need to see both of its ends. */
    private static final double LONGEST_CLIPPED_SECONDS = 8;

    private static final double CONTEXT_SECONDS = 2;
    private static final double SWING_SECONDS = 0.1;
    /** The least distance from a rail to the signal's mean, as a share of its range. */
    private static final double RAIL_SHARE = 0.35;

    private record Span(int from, int to, Gap.Cause cause) {}

    /**
     * The signal on one side of a plateau.
     *
     * @param swing how many samples it takes to come most of the way back from a rail
     * @param longestRest the most equal samples in a row
     */
    private record Side(boolean seen, boolean atRail, int swing, int longestRest) {}

    private final Piece piece;

    private Plateaus(Piece piece) {
        this.piece = piece;
    }

    static void exclude(Piece piece) {
        new Plateaus(piece).find().forEach(span -> piece.exclude(span.from, span.to, span.cause));
    }

    private List<Span> find() {
        List<Span> found = new ArrayList<>();
        float[] samples = piece.samples;
        // No plateau that matters fits between two probes.
        int stride = piece.samplesIn(CLIPPED_SECONDS / 3);
        for (int probe = 0; probe < piece.length; ) {
            int from = probe;
            int to = probe + 1;
            while (from > 0 && samples[from - 1] == samples[probe]) {
                from--;
            }
            while (to < piece.length && samples[to] == samples[probe]) {
                to++;
            }
            // A plateau at the very end may go on, and a live stream cannot wait to see.
            if (to - from >= piece.samplesIn(to == piece.length ? CLIPPED_SECONDS / 2 : CLIPPED_SECONDS)) {
                judge(from, to).ifPresent(found::add);
            }
            probe = Math.max(to, probe + stride);
        }
        return found;
    }

    private Optional<Span> judge(int from, int to) {
        Side before = side(from, -1);
        Side after = side(to - 1, 1);
        boolean clipped = (before.atRail || after.atRail)
                && before.atRail == before.seen
                && after.atRail == after.seen
                && to - from <= piece.samplesIn(LONGEST_CLIPPED_SECONDS);
        boolean dropout = to - from >= piece.samplesIn(DROPOUT_SECONDS)
                && to - from >= DROPOUT_RATIO * Math.max(before.longestRest, after.longestRest);
        if (!clipped && !dropout && to - from < Math.min(piece.length, piece.samplesIn(FLAT_SECONDS))) {
            return Optional.empty();
        }
        return Optional.of(
                new Span(from - before.swing, to + after.swing, clipped ? Gap.Cause.CLIPPED : Gap.Cause.FLAT));
    }

    private Side side(int edge, int step) {
        int available = step < 0 ? edge : piece.length - 1 - edge;
        int reach = Math.min(available, piece.samplesIn(CONTEXT_SECONDS));
        double lowest = 0;
        double highest = 0;
        double sum = 0;
        int count = 0;
        int rest = 0;
        int longestRest = 0;
        for (int i = 1; i <= reach; i++) {
            rest = piece.samples[edge + i * step] == piece.samples[edge + (i - 1) * step] ? rest + 1 : 1;
            longestRest = Math.max(longestRest, rest);
            double height = piece.samples[edge + i * step] - piece.samples[edge];
            if (!Double.isNaN(height)) {
                lowest = Math.min(lowest, height);
                highest = Math.max(highest, height);
                sum += height;
                count++;
            }
        }
        if (count < piece.samplesIn(CLIPPED_SECONDS)) {
            return new Side(false, false, 0, longestRest);
        }
        double distance = Math.abs(sum / count);
        boolean atRail = (lowest == 0 || highest == 0) && distance > RAIL_SHARE * (highest - lowest);
        int swing = 0;
        while (atRail
                && swing < piece.samplesIn(SWING_SECONDS)
                && Math.abs(piece.samples[edge + (swing + 1) * step] - piece.samples[edge]) < 0.8 * distance) {
            swing++;
        }
        return new Side(true, atRail, swing, longestRest);
    }
}

package pqrst.infer.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import pqrst.Wave;
import pqrst.internal.dsp.Extremum;
import pqrst.internal.scan.Chunk;

/** Moves decoded waves onto a chunk's own samples, parts those that overlap, and finds their peaks. */
final class WavePlacer {
    private static final double BASELINE_SECONDS = 0.006;

    /** Lets the largest deflection win where the network favours none. */
    private static final double PEAK_FLOOR = 0.02;

    /** An extremum with this share of the best one's merit is a likely peak. */
    private static final double LIKELY = 0.2;

    private final Chunk chunk;
    private final Grid grid;
    private final long firstPoint;
    private final Map<Wave.Type, Extremum.Finder> finders = new EnumMap<>(Wave.Type.class);

    WavePlacer(Chunk chunk, Grid grid, long firstPoint) {
        this.chunk = chunk;
        this.grid = grid;
        this.firstPoint = firstPoint;
        for (Wave.Type type : Wave.Type.values()) {
            double smoothingSeconds = switch (type) {
                case P -> 0.008;
                case QRS -> 0.002;
                case T -> 0.012;
            };
            finders.put(type, new Extremum.Finder(smoothingSeconds * chunk.rateHz()));
        }
    }

    List<Wave> place(List<WaveDecoder.Span> spans, WaveMap map, int lead) {
        List<Wave> waves = new ArrayList<>();
        int free = 0;
        for (int i = 0; i < spans.size(); i++) {
            WaveDecoder.Span span = spans.get(i);
            // A complex has the sharpest boundaries, so its neighbours give way.
            int limit = i + 1 < spans.size() && spans.get(i + 1).type() == Wave.Type.QRS
                    ? sample(spans.get(i + 1).onset()) - 1
                    : chunk.length() - 1;
            int onset = Math.max(free, sample(span.onset()));
            int offset = Math.min(Math.min(limit, chunk.length() - 1), sample(span.offset()));
            if (offset - onset < 2) {
                continue;
            }
            boolean cutBefore = span.onset() < 0;
            boolean cutAfter = span.offset() >= map.length();
            OptionalInt peak = peak(span.type(), onset, offset, map, chunk.samples()[lead]);
            if (peak.isPresent()) {
                waves.add(new Wave(
                        span.type(),
                        cutBefore ? OptionalLong.empty() : OptionalLong.of(onset),
                        peak.getAsInt(),
                        cutAfter ? OptionalLong.empty() : OptionalLong.of(offset),
                        ""));
                free = offset + 1;
            }
        }
        return waves;
    }

    /**
     * The peak is always a real extremum. Where there are several, as with R and S, the network has a say in which:
     * cardiologists mark R even where S is deeper. A stretch without any extremum holds no wave.
     */
    private OptionalInt peak(Wave.Type type, int onset, int offset, WaveMap map, float[] samples) {
        Extremum.Baseline chord =
                Extremum.Baseline.through(samples, onset, offset, (int) (BASELINE_SECONDS * chunk.rateHz()));
        List<Extremum> extrema = requireNonNull(finders.get(type)).between(samples, onset + 1, offset - 1, chord);
        double[] merits = new double[extrema.size()];
        double best = 0;
        double sum = 0;
        double moment = 0;
        for (int i = 0; i < merits.length; i++) {
            double height = Math.max(Double.MIN_NORMAL, extrema.get(i).height());
            merits[i] = (type == Wave.Type.QRS ? Math.sqrt(Math.sqrt(height)) : height)
                    * (PEAK_FLOOR + map.peak(point(extrema.get(i).position())));
            best = Math.max(best, merits[i]);
            sum += merits[i];
            moment += merits[i] * extrema.get(i).position();
        }
        // Of the likely ones, that nearest their mean is the least wrong on average: S, between a doubtful r and r'.
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < merits.length; i++) {
            double position = extrema.get(i).position();
            if (merits[i] >= LIKELY * best && Math.abs(position - moment / sum) < Math.abs(nearest - moment / sum)) {
                nearest = position;
            }
        }
        return Double.isFinite(nearest) ? OptionalInt.of((int) Math.round(nearest)) : OptionalInt.empty();
    }

    private int sample(double point) {
        return (int) (Math.round(grid.toRecording(firstPoint + point)) - chunk.start());
    }

    private double point(double sample) {
        return grid.toGrid(chunk.start() + sample) - firstPoint;
    }
}

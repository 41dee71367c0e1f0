package pqrst.eval.internal.analysis;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import pqrst.MeasuredBeat;
import pqrst.Measurements;
import pqrst.internal.dsp.Stats;

/** The median of each measure over the normal beats of one lead. */
public final class Medians {
    /** A wave that so few beats show is more likely a mistake: P waves "found" in fibrillation give no PR interval. */
    private static final double LEAST_SHARE = 0.2;

    private record Median(double value, int beats) {}

    private final Map<Measure, Median> medians = new EnumMap<>(Measure.class);
    private int normalBeats;

    Medians(Measurements measured) {
        float[][] values = new float[Measure.ALL.size()][measured.size()];
        for (MeasuredBeat beat : measured) {
            if (beat.normal()) {
                for (int i = 0; i < values.length; i++) {
                    values[i][normalBeats] = (float) Measure.ALL.get(i).of(beat);
                }
                normalBeats++;
            }
        }
        for (int i = 0; i < values.length; i++) {
            float[] column = values[i];
            double[] known = IntStream.range(0, normalBeats)
                    .mapToDouble(beat -> column[beat])
                    .filter(Double::isFinite)
                    .toArray();
            double median = known.length < LEAST_SHARE * normalBeats ? Double.NaN : Stats.median(known);
            medians.put(Measure.ALL.get(i), new Median(median, known.length));
        }
    }

    /** NaN if too few beats have the measure. */
    public double of(Measure measure) {
        return requireNonNull(medians.get(measure)).value;
    }

    /** How many normal beats have the measure. */
    int beatsWith(Measure measure) {
        return requireNonNull(medians.get(measure)).beats;
    }

    public int normalBeats() {
        return normalBeats;
    }
}

package pqrst.datasets.internal.simulator;

import java.util.Arrays;
import java.util.List;
import pqrst.Beats;
import pqrst.Label;
import pqrst.Lead;
import pqrst.Recording;
import pqrst.Wave;
import pqrst.Waves;
import pqrst.internal.Search;

/**
 * A synthetic recording with the truth about it.
 *
 * @param waves one entry for each lead
 * @param beats at the QRS peaks of the first lead
 * @param symbols one WFDB symbol for each beat
 * @param labels empty if the heart is not healthy but none of the nine classes fits
 */
public record Simulation(Recording recording, List<Waves> waves, Beats beats, String symbols, List<Label> labels) {
    /** The first lead. */
    public Lead lead() {
        return recording.leads().get(0);
    }

    static Simulation of(Recording recording, List<Waves> waves, Schedule schedule, Heart heart) {
        double rateHz = waves.get(0).rateHz();
        long[] peaks = waves.get(0).stream()
                .filter(wave -> wave.type() == Wave.Type.QRS)
                .mapToLong(Wave::peak)
                .toArray();
        StringBuilder symbols = new StringBuilder();
        List<Schedule.Ventricular> beats = schedule.beats;
        for (long peak : peaks) {
            int beat = Search.first(beats.size(), i -> beats.get(i).tOnset() * rateHz + 1 > peak);
            symbols.append(beats.get(beat).complex().symbol());
        }
        return new Simulation(
                recording,
                List.copyOf(waves),
                Beats.of(rateHz, peaks),
                symbols.toString(),
                labels(heart, symbols.toString()));
    }

    private static List<Label> labels(Heart heart, String symbols) {
        boolean ownSt = heart.conduction() == Heart.Conduction.NORMAL
                || heart.conduction() == Heart.Conduction.RIGHT_BUNDLE_BLOCK;
        return Arrays.stream(Label.values())
                .filter(label -> switch (label) {
                    case NORMAL ->
                        heart.withEctopy(0, 0).equals(Heart.HEALTHY)
                                && !symbols.contains("A")
                                && !symbols.contains("V");
                    case AF -> heart.rhythm() == Heart.Rhythm.FIBRILLATION;
                    case I_AVB -> heart.rhythm() == Heart.Rhythm.LONG_PR;
                    case LBBB -> heart.conduction() == Heart.Conduction.LEFT_BUNDLE_BLOCK;
                    case RBBB -> heart.conduction() == Heart.Conduction.RIGHT_BUNDLE_BLOCK;
                    case PAC -> symbols.contains("A");
                    case PVC -> symbols.contains("V");
                    case STD -> ownSt && heart.repolarisation() == Heart.Repolarisation.ST_DEPRESSION;
                    case STE -> ownSt && heart.repolarisation() == Heart.Repolarisation.ST_ELEVATION;
                })
                .toList();
    }
}

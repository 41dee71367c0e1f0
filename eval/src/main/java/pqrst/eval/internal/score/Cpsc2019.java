package pqrst.eval.internal.score;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import pqrst.Beats;

/**
 * The scores of the CPSC 2019 challenge (Gao et al. 2019), for one ten-second record or averaged over many.
 *
 * @param qrsAccCompatible as the organisers' script has it, which overlooks false beats between the first two beats
 * @param hrAcc NaN if the reference has no heart rate between 5.5 and 9.5 s
 */
public record Cpsc2019(double qrsAcc, double qrsAccCompatible, double hrAcc) {
    /** For a record that is not ten seconds long. */
    static final Cpsc2019 NOT_SCORED = new Cpsc2019(Double.NaN, Double.NaN, Double.NaN);

    private static final double TOLERANCE_MS = 75;

    public static Cpsc2019 score(Beats reference, Beats found) {
        Beats scored = within(reference, 0.5, 9.5);
        BeatMatch match = new BeatMatch(scored, found, TOLERANCE_MS, seconds -> true);
        int misses = match.missedSeconds().length;
        double[] falseSeconds = Arrays.stream(match.falseSeconds())
                .filter(seconds -> seconds >= 0.575 && seconds <= 9.425)
                .toArray();
        long seenByOrganisers = Arrays.stream(falseSeconds)
                .filter(seconds -> !inFirstInterval(scored, seconds))
                .count();
        return new Cpsc2019(
                qrsScore(falseSeconds.length, misses),
                qrsScore(seenByOrganisers, misses),
                heartRateScore(heartRate(reference), heartRate(found)));
    }

    /** The challenge's figure: whole beats a minute between 5.5 and 9.5 s; NaN with fewer than two beats there. */
    public static double heartRate(Beats beats) {
        return Math.rint(beats.meanHeartRate(5.5, 9.5));
    }

    static Cpsc2019 mean(List<Cpsc2019> records) {
        return new Cpsc2019(
                mean(records, Cpsc2019::qrsAcc),
                mean(records, Cpsc2019::qrsAccCompatible),
                mean(records, Cpsc2019::hrAcc));
    }

    private static double mean(List<Cpsc2019> records, ToDoubleFunction<Cpsc2019> score) {
        return records.stream()
                .mapToDouble(score)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private static Beats within(Beats beats, double fromSeconds, double toSeconds) {
        long[] samples = Arrays.stream(beats.samples())
                .filter(sample -> sample >= fromSeconds * beats.rateHz() && sample <= toSeconds * beats.rateHz())
                .toArray();
        return Beats.of(beats.rateHz(), samples, new float[samples.length], beats.gaps());
    }

    /** The script does count a second detection within the tolerance of either beat. */
    private static boolean inFirstInterval(Beats reference, double seconds) {
        return reference.size() >= 2
                && seconds > reference.timeSeconds(0) + TOLERANCE_MS / 1000
                && seconds < reference.timeSeconds(1) - TOLERANCE_MS / 1000;
    }

    private static double qrsScore(long falseBeats, int misses) {
        if (falseBeats + misses > 1) {
            return 0;
        }
        if (misses == 1) {
            return 0.3;
        }
        return falseBeats == 1 ? 0.7 : 1;
    }

    private static double heartRateScore(double reference, double found) {
        if (Double.isNaN(reference)) {
            return Double.NaN;
        }
        double percentOff = 100 * Math.abs(found - reference) / reference;
        double[] limitsPercent = {2, 5, 10, 20};
        return 0.25
                * Arrays.stream(limitsPercent)
                        .filter(limit -> percentOff <= limit)
                        .count();
    }
}

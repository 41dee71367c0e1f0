package pqrst.eval.internal.score;

import java.util.ArrayList;
import java.util.List;

/** Hits, false alarms and misses, with the timing error of each hit. */
public record Tally(Errors errorsMs, int falsePositives, int falseNegatives) {
    /** From the error of each reference point, NaN where it was missed. */
    static Tally of(double[] errorsMs, int falsePositives) {
        Errors hits = Errors.of(errorsMs);
        return new Tally(hits, falsePositives, errorsMs.length - hits.count());
    }

    public static Tally pool(List<Tally> all) {
        List<Errors> errors = new ArrayList<>(all.size());
        int falsePositives = 0;
        int falseNegatives = 0;
        for (Tally tally : all) {
            errors.add(tally.errorsMs);
            falsePositives += tally.falsePositives;
            falseNegatives += tally.falseNegatives;
        }
        return new Tally(Errors.pool(errors), falsePositives, falseNegatives);
    }

    public int truePositives() {
        return errorsMs.count();
    }

    /** How many points the reference has. */
    public int references() {
        return truePositives() + falseNegatives;
    }

    public int mistakes() {
        return falsePositives + falseNegatives;
    }

    public double sensitivity() {
        return (double) truePositives() / references();
    }

    public double positivePredictivity() {
        return (double) truePositives() / (truePositives() + falsePositives);
    }

    public double f1() {
        return 2.0 * truePositives() / (2 * truePositives() + mistakes());
    }

    public double detectionErrorRate() {
        return references() == 0 ? Double.NaN : (double) mistakes() / references();
    }
}

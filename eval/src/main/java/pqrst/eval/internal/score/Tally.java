package pqrst.eval.internal.score;

import java.util.List;

/** Hits, false alarms and misses, with the timing error of each hit. */
public record Tally(Errors errorsMs, int falsePositives, int falseNegatives) {
    /** From the error of each reference point, NaN where it was missed. */
    static Tally of(double[] errorsMs, int falsePositives) {
        Errors hits = Errors.of(errorsMs);
        return new Tally(hits, falsePositives, errorsMs.length - hits.count());
    }

    public static Tally pool(List<Tally> all) {
        return new Tally(
                Errors.pool(all.stream().map(Tally::errorsMs).toList()),
                all.stream().mapToInt(Tally::falsePositives).sum(),
                all.stream().mapToInt(Tally::falseNegatives).sum());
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

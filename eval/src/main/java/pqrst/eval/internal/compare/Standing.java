package pqrst.eval.internal.compare;

import java.util.List;
import pqrst.eval.internal.html.Estimate;

/**
 * How one side did on some records.
 *
 * @param scope {@link #WHOLE}, or the part of the test that was scored: a lead, a corpus or a subset
 * @param records the ids of the records scored
 * @param secondsPerHour the run time for an hour of one lead; NaN for saved answers
 */
record Standing(
        Side side, Condition condition, String scope, List<String> records, Bootstrap scores, double secondsPerHour) {
    static final String WHOLE = "all";

    double value(Metric<?> metric) {
        return scores.value(metric);
    }

    Estimate estimate(Metric<?> metric) {
        return scores.estimate(metric);
    }

    /** With a paired interval if both were scored on the same records. */
    Estimate minus(Standing other, Metric<?> metric) {
        return records.equals(other.records)
                ? scores.minus(other.scores, metric)
                : Estimate.exactly(value(metric) - other.value(metric));
    }
}

package pqrst.baselines.internal.wavelet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * One wave in all leads: the multi-lead correction of Kalyakulina et al. 2020.
 *
 * @param common where the leads agree that it lies
 * @param leads each lead's own boundaries, drawn towards the common ones; the common ones where a lead missed the wave
 */
record Consensus(Mark common, List<Mark> leads) {
    /**
     * How the leads settle on one kind of wave.
     *
     * @param earlyShare the share of the leads' weight that starts before the common onset
     * @param lateShare the share that ends after the common offset
     * @param leewayMs the furthest that a lead's boundary can lie from the common one
     */
    record Rule(double earlyShare, double lateShare, double leewayMs) {}

    /** How much of its distance from the common boundary a lead keeps. */
    private static final double OWN_SHARE = 0.65;

    /** A lead with less than this share of the best lead's weight keeps less. */
    private static final double FAINT = 0.25;

    /** The ranks to either side of a quantile that are averaged. */
    private static final double TRIM = 0.25;

    /** Empty if no lead found the wave. */
    static Optional<Consensus> of(List<Mark> marks, Rule rule) {
        List<Mark> found = marks.stream().filter(Mark::found).toList();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Mark common = new Mark(
                around(found, Mark::onset, rule.earlyShare()),
                around(found, Mark::peak, 0.5),
                around(found, Mark::offset, 1 - rule.lateShare()),
                found.stream().mapToDouble(Mark::weight).max().orElseThrow());
        double leeway = rule.leewayMs() * Grid.RATE_HZ / 1000;
        return Optional.of(new Consensus(
                common, marks.stream().map(own -> drawn(own, common, leeway)).toList()));
    }

    private static Mark drawn(Mark own, Mark common, double leeway) {
        double trust = OWN_SHARE * Math.min(1, own.weight() / (FAINT * common.weight()));
        DoubleUnaryOperator kept = apart -> leeway * Math.tanh(trust * apart / leeway);
        return new Mark(
                common.onset() + kept.applyAsDouble(own.onset() - common.onset()),
                own.found() ? own.peak() : common.peak(),
                common.offset() + kept.applyAsDouble(own.offset() - common.offset()),
                own.weight());
    }

    /** The weighted mean of the points that rank near a quantile: nearly as steady as a mean, and deaf to outliers. */
    private static double around(List<Mark> marks, ToDoubleFunction<Mark> point, double quantile) {
        double total = marks.stream().mapToDouble(Mark::weight).sum();
        double low = (quantile - TRIM) * total;
        double high = (quantile + TRIM) * total;
        double rank = 0;
        double sum = 0;
        double weight = 0;
        for (Mark mark :
                marks.stream().sorted(Comparator.comparingDouble(point)).toList()) {
            double inside = Math.max(0, Math.min(high, rank + mark.weight()) - Math.max(low, rank));
            sum += inside * point.applyAsDouble(mark);
            weight += inside;
            rank += mark.weight();
        }
        return sum / weight;
    }
}

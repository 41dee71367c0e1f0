package pqrst.baselines.internal.rules;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pqrst.Lead;
import pqrst.internal.dsp.Stats;
import pqrst.internal.measure.Levels;

/** A QRS complex in all leads, sampled every 10 ms from shortly before its onset. */
final class Shape {
    private static final double STEP_SECONDS = 0.01;
    private static final int POINTS = 18;

    /** Complexes are tried this many steps to either side of each other, since an onset can be misplaced. */
    private static final int SLACK = 4;

    /** Steps before the onset, on the PR segment. */
    private static final int LEAD_IN = SLACK + 1;

    private final double[][] millivolts;

    Shape(List<Lead> leads, long onset) {
        millivolts = leads.stream().map(lead -> sampled(lead, onset)).toArray(double[][]::new);
    }

    private static double[] sampled(Lead lead, long onset) {
        double step = STEP_SECONDS * lead.rateHz();
        double[] points = new double[POINTS + 2 * SLACK];
        Levels levels = Levels.read(
                lead, onset - Math.round(LEAD_IN * step), onset + Math.round(points.length * step), List.of());
        Arrays.setAll(points, point -> levels.at(onset + Math.round((point - LEAD_IN) * step)));
        return points;
    }

    /** The mean level over the PR segment's, from one time after the onset to another. */
    double meanMv(int lead, double fromMs, double toMs) {
        double[] points = millivolts[lead];
        return Arrays.stream(points, point(fromMs), point(toMs) + 1).average().orElseThrow() - points[LEAD_IN - 1];
    }

    private static int point(double ms) {
        return (int) Math.min(POINTS + 2 * SLACK - 1, LEAD_IN + Math.round(ms / 1000 / STEP_SECONDS));
    }

    /** 1 for the same shape and size, 0 or less for unrelated ones. It is the median lead's, so artefacts do not count. */
    double likeness(Shape other) {
        double best = Double.NaN;
        for (int shift = 0; shift <= 2 * SLACK; shift++) {
            int from = shift;
            double likeness = Stats.median(IntStream.range(0, millivolts.length)
                    .mapToDouble(lead -> likeness(millivolts[lead], other.millivolts[lead], from))
                    .filter(Double::isFinite)
                    .toArray());
            best = Double.isNaN(best) || likeness > best ? likeness : best;
        }
        return best;
    }

    private static double likeness(double[] own, double[] other, int otherFrom) {
        double ownMean = 0;
        double otherMean = 0;
        for (int i = 0; i < POINTS; i++) {
            ownMean += own[SLACK + i] / POINTS;
            otherMean += other[otherFrom + i] / POINTS;
        }
        double product = 0;
        double squares = 0;
        for (int i = 0; i < POINTS; i++) {
            double a = own[SLACK + i] - ownMean;
            double b = other[otherFrom + i] - otherMean;
            product += a * b;
            squares += a * a + b * b;
        }
        return 2 * product / squares;
    }
}

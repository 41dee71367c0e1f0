package pqrst.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pqrst.internal.dsp.Stats;

/** The median QRS complex of part of a lead, which tells beats of another origin, and artefacts, from the usual ones. */
public final class UsualShape {
    private static final double STEP_SECONDS = 0.01;
    private static final int POINTS = 21;
    /** Beats are tried this many steps to either side, since another lead may have placed them. */
    private static final int SLACK = 3;

    private static final int MOST_EXAMPLES = 32;
    private static final double LEAST_CORRELATION = 0.8;
    /** Breathing changes the size of a complex, but not by this factor. */
    private static final double MOST_SIZE_RATIO = 2;

    private final Levels lead;
    private final double[] usual = new double[POINTS];
    private final double usualSize;

    /** Learns from the beats at the given samples. */
    public UsualShape(Levels lead, long[] beats) {
        this.lead = lead;
        int examples = Math.min(MOST_EXAMPLES, beats.length);
        List<double[]> shapes = IntStream.range(0, examples)
                .mapToObj(i -> levelled(levels(beats[i * beats.length / examples]), SLACK))
                .filter(shape -> Double.isFinite(shape[0]))
                .toList();
        Arrays.setAll(
                usual,
                point -> Stats.median(
                        shapes.stream().mapToDouble(shape -> shape[point]).toArray()));
        usualSize = Math.sqrt(dot(usual, usual));
    }

    /** False where the samples cannot tell, as in a gap or at the edge. */
    public boolean differsAt(long sample) {
        double[] levels = levels(sample);
        for (int shift = 0; shift <= 2 * SLACK; shift++) {
            double[] shape = levelled(levels, (SLACK + shift) % (2 * SLACK + 1));
            double size = Math.sqrt(dot(shape, shape));
            boolean differs = dot(shape, usual) < LEAST_CORRELATION * size * usualSize
                    || size > MOST_SIZE_RATIO * usualSize
                    || usualSize > MOST_SIZE_RATIO * size;
            if (!differs) {
                return false;
            }
        }
        return true;
    }

    private double[] levels(long sample) {
        double[] levels = new double[POINTS + 2 * SLACK];
        int middle = levels.length / 2;
        Arrays.setAll(levels, point -> lead.level(sample, (point - middle) * STEP_SECONDS));
        return levels;
    }

    /** The points from {@code first} on, less the straight line that fits them best. */
    private static double[] levelled(double[] levels, int first) {
        int middle = POINTS / 2;
        double mean = 0;
        double slope = 0;
        for (int point = 0; point < POINTS; point++) {
            mean += levels[first + point] / POINTS;
            slope += levels[first + point] * (point - middle) * 12 / (POINTS * (POINTS * POINTS - 1));
        }
        double[] shape = new double[POINTS];
        for (int point = 0; point < POINTS; point++) {
            shape[point] = levels[first + point] - mean - slope * (point - middle);
        }
        return shape;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}

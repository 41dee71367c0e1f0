package pqrst.eval.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Differences, found minus reference. Pooling copies no value, so a bootstrap can do it thousands of times. */
public final class Errors {
    private final List<double[]> parts;
    private final int count;
    private final double sum;
    private final double sumOfSquares;

    private Errors(List<double[]> parts, int count, double sum, double sumOfSquares) {
        this.parts = parts;
        this.count = count;
        this.sum = sum;
        this.sumOfSquares = sumOfSquares;
    }

    /** NaN stands for a point with no partner, and is left out. */
    public static Errors of(double... errors) {
        double[] known =
                Arrays.stream(errors).filter(error -> !Double.isNaN(error)).toArray();
        return new Errors(
                List.of(known),
                known.length,
                Arrays.stream(known).sum(),
                Arrays.stream(known).map(error -> error * error).sum());
    }

    public static Errors pool(List<Errors> all) {
        List<double[]> parts = new ArrayList<>();
        int count = 0;
        double sum = 0;
        double sumOfSquares = 0;
        for (Errors errors : all) {
            parts.addAll(errors.parts);
            count += errors.count;
            sum += errors.sum;
            sumOfSquares += errors.sumOfSquares;
        }
        return new Errors(parts, count, sum, sumOfSquares);
    }

    public int count() {
        return count;
    }

    public double mean() {
        return sum / count;
    }

    /** The sample standard deviation over all points. */
    public double sd() {
        return count < 2 ? Double.NaN : Math.sqrt(Math.max(0, sumOfSquares - sum * sum / count) / (count - 1));
    }

    public double[] values() {
        return parts.stream().flatMapToDouble(Arrays::stream).toArray();
    }
}

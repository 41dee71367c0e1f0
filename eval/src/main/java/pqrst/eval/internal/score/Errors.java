package pqrst.eval.internal.score;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Differences, found minus reference. Pooling copies no value, so a bootstrap can do it thousands of times. */
public final class Errors {
    private final double[] own;
    private final List<Errors> parts;
    private final int count;
    private final double sum;
    private final double sumOfSquares;

    private Errors(double[] own, List<Errors> parts, int count, double sum, double sumOfSquares) {
        this.own = own;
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
                known,
                List.of(),
                known.length,
                Arrays.stream(known).sum(),
                Arrays.stream(known).map(error -> error * error).sum());
    }

    public static Errors pool(List<Errors> all) {

        int count = 0;
        double sum = 0;
        double sumOfSquares = 0;
        for (Errors errors : all) {

            count += errors.count;
            sum += errors.sum;
            sumOfSquares += errors.sumOfSquares;
        }
        return new Errors(new double[0], List.copyOf(all), count, sum, sumOfSquares);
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
        return stream().toArray();
    }

    private DoubleStream stream() {
        return DoubleStream.concat(Arrays.stream(own), parts.stream().flatMapToDouble(Errors::stream));
    }
}

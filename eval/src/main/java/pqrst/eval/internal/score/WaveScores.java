package pqrst.eval.internal.score;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** How well the waves of one lead were found, or of many leads and records pooled. */
public final class WaveScores {
    private final Map<Fiducial, Tally> points = new EnumMap<>(Fiducial.class);
    private final Map<Interval, Errors> intervals = new EnumMap<>(Interval.class);

    WaveScores(Function<Fiducial, Tally> tally, Function<Interval, Errors> errorsMs) {
        Arrays.stream(Fiducial.values()).forEach(point -> points.put(point, tally.apply(point)));
        Arrays.stream(Interval.values()).forEach(interval -> intervals.put(interval, errorsMs.apply(interval)));
    }

    public static WaveScores pool(List<WaveScores> all) {
        return new WaveScores(
                point -> Tally.pool(all.stream().map(scores -> scores.at(point)).toList()),
                interval -> Errors.pool(
                        all.stream().map(scores -> scores.errorsMs(interval)).toList()));
    }

    public Tally at(Fiducial point) {
        return Objects.requireNonNull(points.get(point));
    }

    /** Over the beats in which both ends of the interval are marked and were found. */
    public Errors errorsMs(Interval interval) {
        return Objects.requireNonNull(intervals.get(interval));
    }

    /** The mean over the six boundaries, less any that was neither marked nor falsely found. */
    public double meanF1() {
        return meanOverBoundaries(Tally::f1);
    }

    /** Leaves out a boundary at which the score is undefined. */
    public double meanOverBoundaries(ToDoubleFunction<Tally> score) {
        return Arrays.stream(Fiducial.values())
                .filter(Fiducial::isBoundary)
                .map(this::at)
                .mapToDouble(score)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(Double.NaN);
    }

    /** Misses and false positives, over all nine points. */
    public int mistakes() {
        return points.values().stream().mapToInt(Tally::mistakes).sum();
    }
}

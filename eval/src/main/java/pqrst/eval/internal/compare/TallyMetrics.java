package pqrst.eval.internal.compare;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import pqrst.eval.internal.compare.Metric.Kind;
import pqrst.eval.internal.score.Tally;

/** The numbers that any count of hits and mistakes gives. */
record TallyMetrics<S>(String item, Function<S, Tally> tally) {
    Metric<S> references() {
        return of("references", "Marked", Kind.COUNT, Tally::references);
    }

    Metric<S> missed() {
        return of("fn", "Missed", Kind.MISTAKES, Tally::falseNegatives);
    }

    Metric<S> invented() {
        return of("fp", "False", Kind.MISTAKES, Tally::falsePositives);
    }

    Metric<S> sensitivity() {
        return of("se", "Se", Kind.PERCENT, Tally::sensitivity);
    }

    Metric<S> positivePredictivity() {
        return of("ppv", "PPV", Kind.PERCENT, Tally::positivePredictivity);
    }

    Metric<S> f1() {
        return of("f1", "F1", Kind.PERCENT, Tally::f1);
    }

    Metric<S> mean() {
        return of(
                "error_mean", "Mean", Kind.BIAS_MS, counts -> counts.errorsMs().mean());
    }

    Metric<S> sd() {
        return of("error_sd", "sd", Kind.SPREAD_MS, counts -> counts.errorsMs().sd());
    }

    List<Metric<S>> all() {
        return List.of(references(), missed(), invented(), sensitivity(), positivePredictivity(), f1(), mean(), sd());
    }

    private Metric<S> of(String name, String title, Kind kind, ToDoubleFunction<Tally> formula) {
        return Metric.of(item, name, title, kind, scores -> formula.applyAsDouble(tally.apply(scores)));
    }
}

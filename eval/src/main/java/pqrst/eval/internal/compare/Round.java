package pqrst.eval.internal.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import pqrst.datasets.internal.corpus.Example;
import pqrst.eval.internal.html.Series;
import pqrst.eval.internal.score.Evaluation;
import pqrst.eval.internal.score.Evaluation.Result;

/**
 * The results of one test.
 *
 * @param trials what each side made of the records as they are; the first is the method under study
 * @param faults why records were left out
 */
record Round<R, O, S>(
        Cohort<R> cohort,
        Metric<S> headline,
        List<Metric<S>> perRecord,
        List<Trial<R, O, S>> trials,
        List<Standing> standings,
        List<String> faults) {
    /** One side's outputs and scores. */
    record Trial<R, O, S>(Side side, Series series, Evaluation<R, O, S> evaluation) {
        Optional<Result<R, O, S>> resultFor(Example<R> example) {
            return evaluation.records().stream()
                    .filter(result -> result.example().id().equals(example.id()))
                    .findFirst();
        }
    }

    /** A record that a side did badly on. */
    record Failure<R, O, S>(Side side, Result<R, O, S> result) {}

    private static final int WORST_OF_THE_FIRST = 3;

    String name() {
        return cohort.name();
    }

    /** The records that were scored. */
    List<Example<R>> examples() {
        return trials.get(0).evaluation.records().stream().map(Result::example).toList();
    }

    /** Such as {@code LUDB, 29 records}. */
    String caption() {
        return name() + ", " + Words.count(examples().size(), "record");
    }

    /** On all records as they are, in the order of the trials. */
    List<Standing> overall() {
        return standings(Condition.CLEAN, Standing.WHOLE);
    }

    /** Those of {@link #overall} that answered every record, and so can be compared. */
    List<Standing> complete() {
        return overall().stream().filter(this::isComplete).toList();
    }

    boolean isComplete(Standing standing) {
        return standing.records().size() == examples().size();
    }

    List<Standing> standings(Condition condition, String scope) {
        return standings.stream()
                .filter(standing -> standing.condition().equals(condition)
                        && standing.scope().equals(scope))
                .toList();
    }

    Optional<Standing> standing(Side side, Condition condition) {
        return standings(condition, Standing.WHOLE).stream()
                .filter(standing -> standing.side().equals(side))
                .findFirst();
    }

    /** The parts of the test that have scores of their own. */
    List<String> parts() {
        return standings.stream()
                .map(Standing::scope)
                .distinct()
                .filter(scope -> !scope.equals(Standing.WHOLE))
                .toList();
    }

    List<Condition> noisyConditions() {
        return cohort.noisyConditions();
    }

    Series series(Side side) {
        return trials.stream()
                .filter(trial -> trial.side.equals(side))
                .findFirst()
                .orElseThrow()
                .series;
    }

    /** The worst few records of the method under study, then the worst of each other method; none twice. */
    List<Failure<R, O, S>> worst(ToDoubleFunction<Result<R, O, S>> badness) {
        List<Failure<R, O, S>> failures = new ArrayList<>();
        Set<String> methods = new HashSet<>();
        Set<String> drawn = new HashSet<>();
        for (Trial<R, O, S> trial : trials) {
            if (!trial.side.saved() && methods.add(trial.side.method())) {
                List<Result<R, O, S>> worst = trial.evaluation.records().stream()
                        .filter(result -> badness.applyAsDouble(result) > 0
                                && !drawn.contains(result.example().id()))
                        .sorted(Comparator.comparingDouble(badness).reversed())
                        .limit(methods.size() == 1 ? WORST_OF_THE_FIRST : 1)
                        .toList();
                for (Result<R, O, S> result : worst) {
                    drawn.add(result.example().id());
                    failures.add(new Failure<>(trial.side, result));
                }
            }
        }
        return failures;
    }
}

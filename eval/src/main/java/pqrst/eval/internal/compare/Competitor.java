package pqrst.eval.internal.compare;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pqrst.datasets.internal.corpus.Example;
import pqrst.eval.internal.score.WaveEvaluator.Leads;

/**
 * One way to get an answer for a record.
 *
 * @param answer empty where there is none, as for a record that another tool was not run on
 */
record Competitor<R, O>(Side side, Function<Example<R>, Optional<O>> answer) {
    static <M extends AutoCloseable, R, O> Competitor<R, O> of(
            Entrant<M> entrant, @Nullable Leads leads, BiFunction<M, Example<R>, O> run) {
        return new Competitor<>(
                new Side(entrant.name(), leads, false),
                example -> Optional.of(run.apply(entrant.methodFor(example), example)));
    }
}

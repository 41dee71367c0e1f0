package pqrst.eval.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.Example;

/**
 * What one method made of a corpus.
 *
 * @param <R> the truth about a record
 * @param <O> the method's output for a record
 * @param <S> the scores of one record, or of many pooled
 */
public record Evaluation<R, O, S>(List<Result<R, O, S>> records, S pooled) {
    /** One record. {@code seconds} is the method's run time, reading the samples included. */
    public record Result<R, O, S>(Example<R> example, O output, S scores, double seconds) {}

    public Evaluation {
        records = List.copyOf(records);
    }

    /** Runs {@code method} on each record in turn, scores its output and pools the scores. */
    public static <R, O, S> Evaluation<R, O, S> of(
            Corpus<R> corpus,
            Function<Example<R>, O> method,
            BiFunction<Example<R>, O, S> score,
            Function<List<S>, S> pool) {
        List<Result<R, O, S>> records = new ArrayList<>();
        for (Example<R> example : corpus.examples()) {
            long start = System.nanoTime();
            O output = method.apply(example);
            double seconds = (System.nanoTime() - start) / 1e9;
            records.add(new Result<>(example, output, score.apply(example, output), seconds));
        }
        return new Evaluation<>(
                records, pool.apply(records.stream().map(Result::scores).toList()));
    }
}

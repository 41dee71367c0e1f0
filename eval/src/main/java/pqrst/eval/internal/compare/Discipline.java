package pqrst.eval.internal.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import pqrst.Lead;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.CorpusSpec;
import pqrst.datasets.internal.corpus.Example;
import pqrst.eval.internal.html.Page;
import pqrst.internal.Task;

/**
 * What a comparison needs to know about one task.
 *
 * @param <R> the truth about a record
 * @param <O> a method's output for a record
 * @param <S> the scores of one record, or of many pooled
 */
interface Discipline<R, O, S> {
    /** A further way to score the same outputs, such as one lead of two. */
    record View<R, O, S>(String scope, BiFunction<Example<R>, O, S> score) {}

    Task task();

    /** Such as {@code Wave delineation}. */
    String title();

    Corpus<R> load(CorpusSpec spec);

    /** The leads that a method works on. */
    List<Lead> leadsUsed(Example<R> example);

    /** What another tool made of a record; empty if it left no file. */
    default Optional<O> saved(Example<R> example, List<String> annotators) {
        return Optional.empty();
    }

    /** By the reference, in beats a minute; NaN if it marks no beats. */
    default double heartRate(R reference) {
        return Double.NaN;
    }

    S score(TestSet test, Example<R> example, O output);

    S pool(List<S> scores);

    default List<View<R, O, S>> views(Cohort<R> cohort) {
        return List.of();
    }

    /** All that goes into the score file. */
    List<Metric<S>> metrics();

    /** The task's overall F1. */
    Metric<S> f1();

    /** What ranks the methods on these records. */
    default Metric<S> headline(List<Example<R>> examples) {
        return f1();
    }

    /** The columns of the tables that put methods side by side. */
    List<Metric<S>> summary();

    /** What those columns mean. */
    String summaryCaption();

    List<Metric<S>> perRecord();

    /** A sentence on the method that did best. */
    String remark(Standing leader);

    /** What a reader needs to know to understand a row of the summary. */
    default List<String> notes(Round<R, O, S> round) {
        return List.of();
    }

    void addScores(Page page, Round<R, O, S> round);

    void addErrors(Page page, Round<R, O, S> round);

    void addWorstRecords(Page page, Round<R, O, S> round);

    /** How the scores are defined, a paragraph each. */
    List<String> definitions();
}

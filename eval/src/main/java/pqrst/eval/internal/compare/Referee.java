package pqrst.eval.internal.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pqrst.InputException;
import pqrst.Lead;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.Example;
import pqrst.eval.internal.compare.Round.Trial;
import pqrst.eval.internal.html.Series;
import pqrst.eval.internal.score.Evaluation;
import pqrst.eval.internal.score.Evaluation.Result;
import pqrst.internal.Progress;

/** Runs every competitor on the same samples, and scores them all alike. */
final class Referee<R, O, S> {
    /** A longer record stays on disk, and its run time includes reading it. */
    private static final long MOST_SAMPLES_IN_MEMORY = 8_000_000;

    private final Discipline<R, O, S> discipline;
    private final Progress progress;
    private final long total;
    /** In order of appearance, which gives each its colour. */
    private final List<Side> sides = new ArrayList<>();

    private final Set<Side> warm = new HashSet<>();
    private long done;

    Referee(Discipline<R, O, S> discipline, List<Cohort<R>> cohorts, Progress progress) {
        this.discipline = discipline;
        this.progress = progress;
        total = cohorts.stream()
                .mapToLong(cohort -> cohort.conditions().size()
                        * cohort.examples().stream().mapToLong(this::samples).sum())
                .sum();
    }

    Round<R, O, S> run(Cohort<R> cohort, List<Competitor<R, O>> methods) {
        List<Competitor<R, O>> everybody = new ArrayList<>(methods);
        for (TestSet.Annotations tool : cohort.test().annotations()) {
            everybody.add(new Competitor<>(
                    new Side(tool.name(), null, true), example -> discipline.saved(example, tool.annotators())));
        }
        Set<String> faults = new LinkedHashSet<>();
        List<Trial<R, O, S>> clean = trials(cohort, Condition.CLEAN, everybody, faults);
        if (clean.isEmpty()) {
            throw new InputException(
                    faults.isEmpty()
                            ? cohort.name() + ": no record has an answer to score"
                            : faults.iterator().next());
        }
        List<Standing> standings = new ArrayList<>();
        for (Trial<R, O, S> trial : clean) {
            standings.add(whole(trial, Condition.CLEAN));
            standings.addAll(parts(cohort, trial));
        }
        for (Condition noisy : cohort.noisyConditions()) {
            trials(cohort, noisy, methods, faults).forEach(trial -> standings.add(whole(trial, noisy)));
        }
        List<Example<R>> scored = clean.get(0).evaluation().records().stream()
                .map(Result::example)
                .toList();
        return new Round<>(
                cohort, discipline.headline(scored), discipline.perRecord(), clean, standings, List.copyOf(faults));
    }

    /** A record that anybody cannot use is left out for all, so that nobody gains by refusing a hard one. */
    private List<Trial<R, O, S>> trials(
            Cohort<R> cohort, Condition condition, List<Competitor<R, O>> competitors, Set<String> faults) {
        Map<Side, List<Result<R, O, S>>> results = new LinkedHashMap<>();
        competitors.forEach(competitor -> results.put(competitor.side(), new ArrayList<>()));
        for (Example<R> example : cohort.examples()) {
            progress.update(done, total, example.id() + " " + condition.phrase());
            try {
                Example<R> shown = shown(example, condition);
                Map<Side, Result<R, O, S>> answers = new HashMap<>();
                for (Competitor<R, O> competitor : competitors) {
                    attempt(cohort.test(), competitor, example, shown)
                            .ifPresent(result -> answers.put(competitor.side(), result));
                }
                answers.forEach(
                        (side, result) -> requireNonNull(results.get(side)).add(result));
            } catch (InputException fault) {
                faults.add(example.id() + " is left out: " + fault.getMessage());
            }
            done += samples(example);
        }
        return results.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> trial(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Optional<Result<R, O, S>> attempt(
            TestSet test, Competitor<R, O> competitor, Example<R> example, Example<R> shown) {
        if (!competitor.side().saved() && warm.add(competitor.side())) {
            // The first call loads classes and compiles code, which is no part of a method's speed.
            var unused = competitor.answer().apply(shown);
        }
        long start = System.nanoTime();
        Optional<O> answer = competitor.answer().apply(shown);
        double seconds = (System.nanoTime() - start) / 1e9;
        return answer.map(output -> new Result<>(example, output, discipline.score(test, example, output), seconds));
    }

    private Trial<R, O, S> trial(Side side, List<Result<R, O, S>> results) {
        if (!sides.contains(side)) {
            sides.add(side);
        }
        S pooled = discipline.pool(results.stream().map(Result::scores).toList());
        return new Trial<>(side, new Series(side.label(), sides.indexOf(side)), new Evaluation<>(results, pooled));
    }

    private Standing whole(Trial<R, O, S> trial, Condition condition) {
        return standing(
                trial.side(), condition, Standing.WHOLE, trial.evaluation().records(), Result::scores);
    }

    private List<Standing> parts(Cohort<R> cohort, Trial<R, O, S> trial) {
        List<Result<R, O, S>> results = trial.evaluation().records();
        List<Standing> parts = new ArrayList<>();
        for (Discipline.View<R, O, S> view : discipline.views(cohort)) {
            parts.add(standing(
                    trial.side(),
                    Condition.CLEAN,
                    view.scope(),
                    results,
                    result -> view.score().apply(result.example(), result.output())));
        }
        subsets(cohort).forEach((name, includes) -> {
            List<Result<R, O, S>> some = results.stream()
                    .filter(result -> includes.test(result.example()))
                    .toList();
            if (!some.isEmpty()) {
                parts.add(standing(trial.side(), Condition.CLEAN, name, some, Result::scores));
            }
        });
        return parts;
    }

    /** Each of several pooled corpora, and the subsets that the config names. */
    private Map<String, Predicate<Example<R>>> subsets(Cohort<R> cohort) {
        Map<String, Predicate<Example<R>>> subsets = new LinkedHashMap<>();
        for (Corpus<R> corpus : cohort.corpora()) {
            if (cohort.examples(corpus).size() < cohort.examples().size()) {
                Set<String> ids = corpus.examples().stream().map(Example::id).collect(Collectors.toSet());
                subsets.merge(corpus.name(), example -> ids.contains(example.id()), Predicate::or);
            }
        }
        for (TestSet.Subset subset : cohort.test().subsets()) {
            Double slowest = subset.minHeartRate();
            subsets.put(
                    subset.name(),
                    example -> subset.names(example)
                            && (slowest == null || discipline.heartRate(example.reference()) >= slowest));
        }
        return subsets;
    }

    private Standing standing(
            Side side,
            Condition condition,
            String scope,
            List<Result<R, O, S>> results,
            Function<Result<R, O, S>, S> score) {
        double signalSeconds = results.stream()
                .flatMap(result -> discipline.leadsUsed(result.example()).stream())
                .mapToDouble(Lead::durationSeconds)
                .sum();
        double runSeconds = results.stream().mapToDouble(Result::seconds).sum();
        return new Standing(
                side,
                condition,
                scope,
                results.stream().map(result -> result.example().id()).toList(),
                new Bootstrap(results.stream().map(score).toList(), discipline::pool, discipline.metrics()),
                side.saved() || !scope.equals(Standing.WHOLE) ? Double.NaN : 3600 * runSeconds / signalSeconds);
    }

    /** Reads once for all competitors, outside their run time. */
    private Example<R> shown(Example<R> example, Condition condition) {
        return condition.noise().isEmpty() && samples(example) > MOST_SAMPLES_IN_MEMORY
                ? example
                : condition.applyTo(example, discipline.leadsUsed(example));
    }

    private long samples(Example<R> example) {
        return example.recording().leads().stream().mapToLong(Lead::length).sum();
    }
}

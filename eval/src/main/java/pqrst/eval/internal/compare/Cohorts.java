package pqrst.eval.internal.compare;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import pqrst.InputException;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.CorpusSpec;
import pqrst.datasets.internal.corpus.Example;
import pqrst.datasets.internal.corpus.Split;
import pqrst.datasets.internal.noise.Noise;
import pqrst.internal.BadValue;
import pqrst.internal.Task;
import pqrst.internal.UsageException;

/** Finds the records of every test, and refuses a section that cannot be run. */
final class Cohorts<R> {
    private final Discipline<R, ?, ?> discipline;
    private final Split split;
    private final List<Cohort<R>> cohorts = new ArrayList<>();
    private final Set<String> missing = new LinkedHashSet<>();

    Cohorts(Comparison section, Discipline<R, ?, ?> discipline) {
        this.discipline = discipline;
        split = section.scoredSplit();
        Keys.requireSome("tests", section.tests());
        for (int i = 0; i < section.tests().size(); i++) {
            refuseKeysOfOtherTasks("tests." + i + ".", section.tests().get(i));
        }
        for (int i = 0; i < section.tests().size(); i++) {
            add("tests." + i + ".", section.tests().get(i), section.methods());
        }
        if (cohorts.isEmpty()) {
            throw new InputException(missing.iterator().next());
        }
        select(Selection.of(split));
    }

    List<String> missing() {
        return List.copyOf(missing);
    }

    /** Some may have no record, but not all. */
    List<Cohort<R>> select(Selection selection) {
        List<Cohort<R>> chosen =
                cohorts.stream().map(cohort -> cohort.only(selection)).toList();
        if (chosen.stream().allMatch(cohort -> cohort.examples().isEmpty())) {
            throw new BadValue(
                    "split",
                    "leaves nothing to score: no record is in " + selection.phrase() + "; 'all' takes every record");
        }
        return chosen;
    }

    private void refuseKeysOfOtherTasks(String key, TestSet test) {
        Task task = discipline.task();
        refuseIf(task != Task.WAVES && !test.leads().isEmpty(), key + "leads");
        refuseIf(task != Task.BEATS && test.skipSeconds() != null, key + "skip_seconds");
        refuseIf(task == Task.LABELS && !test.annotations().isEmpty(), key + "annotations");
        for (int i = 0; i < test.subsets().size(); i++) {
            refuseIf(
                    task == Task.LABELS && test.subsets().get(i).minHeartRate() != null,
                    key + "subsets." + i + ".min_heart_rate");
        }
    }

    private void refuseIf(boolean wrong, String key) {
        if (wrong) {
            throw new BadValue(
                    key, "does not apply to the task " + discipline.task().word());
        }
    }

    private void add(String key, TestSet test, List<String> methods) {
        List<Corpus<R>> corpora = new ArrayList<>();
        for (int i = 0; i < test.data().size(); i++) {
            CorpusSpec spec = test.data().get(i);
            read(key + "data." + i, () -> discipline.load(spec))
                    .map(corpus -> test.testOnly().contains(spec.corpus()) ? allForTesting(corpus) : corpus)
                    .ifPresent(corpora::add);
        }
        if (corpora.isEmpty()) {
            return;
        }
        String name = Objects.requireNonNullElseGet(
                test.name(), () -> corpora.stream().map(Corpus::title).collect(joining(" and ")));
        if (cohorts.stream().anyMatch(other -> other.name().equals(name))) {
            throw new BadValue(key + "name", "is needed to tell this test from the other one called " + name);
        }
        Cohort<R> cohort = new Cohort<>(test, name, corpora, Selection.of(Split.ALL), conditions(key, test));
        Keys.requireDistinct(
                key + "data", cohort.examples().stream().map(Example::id).toList());
        checkAnnotations(key, cohort, methods);
        cohorts.add(cohort);
    }

    private Corpus<R> allForTesting(Corpus<R> corpus) {
        List<Example<R>> examples = corpus.examples().stream()
                .map(each -> new Example<>(
                        each.id(), each.patient(), Split.TEST, each.recording(), each.reference(), each.base()))
                .toList();
        return new Corpus<>(corpus.name(), corpus.title(), corpus.credit(), corpus.fullSize(), examples);
    }

    private List<Condition> conditions(String key, TestSet test) {
        List<Condition> conditions = new ArrayList<>(List.of(Condition.CLEAN));
        TestSet.AddedNoise noise = test.noise();
        if (noise != null) {
            for (Noise.Kind record : noise.records()) {
                read(key + "noise.records", () -> Condition.noisy(record, noise.snrDb(), split))
                        .ifPresent(conditions::addAll);
            }
        }
        return conditions;
    }

    private void checkAnnotations(String key, Cohort<R> cohort, List<String> methods) {
        for (int i = 0; i < cohort.test().annotations().size(); i++) {
            TestSet.Annotations tool = cohort.test().annotations().get(i);
            String at = key + "annotations." + i;
            if (methods.contains(tool.name())) {
                throw new BadValue(at + ".name", "is already the name of a method");
            }
            if (discipline.task() == Task.BEATS && tool.annotators().size() > 1) {
                throw new BadValue(at + ".annotators", "must be one extension, since beats are scored on one lead");
            }
            if (cohort.examples().stream().noneMatch(example -> SavedAnnotations.exist(example, tool.annotators()))) {
                missing.add(cohort.name() + ": no record has the annotation files ."
                        + String.join(" and .", tool.annotators()) + " beside it, so " + tool.name()
                        + " is not scored");
            }
        }
    }

    /** A wrong name is the config's fault. Data that is not there only leaves a hole in the comparison. */
    private <T> Optional<T> read(String key, Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (UsageException wrong) {
            throw new BadValue(key, "cannot be used: " + wrong.getMessage());
        } catch (InputException absent) {
            missing.add(String.valueOf(absent.getMessage()));
            return Optional.empty();
        }
    }
}

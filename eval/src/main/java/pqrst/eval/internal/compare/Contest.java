package pqrst.eval.internal.compare;

import java.util.List;
import java.util.function.BiFunction;
import pqrst.BeatDetector;
import pqrst.Classifier;
import pqrst.Delineator;
import pqrst.internal.Progress;

/** A comparison whose corpora have been found and whose keys have been checked, ready for methods of type {@code M}. */
public final class Contest<M extends AutoCloseable> {
    private final List<String> missing;
    private final BiFunction<List<Entrant<M>>, Progress, Outcome> run;

    private Contest(List<String> missing, BiFunction<List<Entrant<M>>, Progress, Outcome> run) {
        this.missing = missing;
        this.run = run;
    }

    /** Like its two siblings, throws {@link BadValue} with the dotted key of whatever is wrong in the section. */
    public static Contest<Delineator> ofWaves(Comparison section) {
        return of(section, new WaveDiscipline(), WaveDiscipline::competitors);
    }

    public static Contest<BeatDetector> ofBeats(Comparison section) {
        return of(section, new BeatDiscipline(), (entrant, test) -> BeatDiscipline.competitors(entrant));
    }

    public static Contest<Classifier> ofLabels(Comparison section) {
        return of(section, new LabelDiscipline(), (entrant, test) -> LabelDiscipline.competitors(entrant));
    }

    /** Why some corpora could not be read. The comparison can run without them. */
    public List<String> missing() {
        return missing;
    }

    /** The first entrant is the one under study. */
    public Outcome run(List<Entrant<M>> entrants, Progress progress) {
        return run.apply(entrants, progress);
    }

    private static <M extends AutoCloseable, R, O, S> Contest<M> of(
            Comparison section,
            Discipline<R, O, S> discipline,
            BiFunction<Entrant<M>, TestSet, List<Competitor<R, O>>> competitors) {
        Cohorts<R> cohorts = new Cohorts<>(section, discipline);
        return new Contest<>(cohorts.missing(), (entrants, progress) -> {
            Selection selection = Selection.of(section.scoredSplit(), entrants);
            List<Cohort<R>> chosen = cohorts.select(selection);
            Referee<R, O, S> referee = new Referee<>(discipline, chosen, progress);
            List<Round<R, O, S>> rounds = chosen.stream()
                    .filter(cohort -> !cohort.examples().isEmpty())
                    .map(cohort -> referee.run(
                            cohort,
                            entrants.stream()
                                    .flatMap(entrant -> competitors.apply(entrant, cohort.test()).stream())
                                    .toList()))
                    .toList();
            Caveats caveats = new Caveats(selection, cohorts.missing(), chosen, rounds, entrants);
            return new Outcome(new Report<>(discipline, selection, rounds, entrants, caveats), rounds, caveats);
        });
    }
}

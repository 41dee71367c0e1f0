package pqrst.eval.internal.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pqrst.datasets.internal.corpus.Example;
import pqrst.datasets.internal.corpus.PublicCorpus;

/** What a reader must know before trusting the scores. */
final class Caveats {
    private static final int MOST_FAULTS_SHOWN = 10;

    private final List<String> faults = new ArrayList<>();
    private final List<String> exposures = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    /** The tests and methods whose scores are flattered. */
    private final Set<List<String>> marked = new HashSet<>();

    Caveats(
            Selection selection,
            List<String> missing,
            List<? extends Cohort<?>> cohorts,
            List<? extends Round<?, ?, ?>> rounds,
            List<? extends Entrant<?>> entrants) {
        faults.addAll(missing);
        for (Cohort<?> cohort : cohorts) {
            if (cohort.examples().isEmpty()) {
                notes.add(cohort.name() + " is left out: it has no record in " + selection.phrase() + ".");
            }
        }
        for (Round<?, ?, ?> round : rounds) {
            faults.addAll(round.faults());
            entrants.forEach(entrant -> examine(round, entrant));
            noteEmptyParts(round, selection);
        }
    }

    /** Why data could not be used. */
    List<String> faults() {
        return faults;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(exposures);
        faults.stream().limit(MOST_FAULTS_SHOWN).forEach(warnings::add);
        if (faults.size() > MOST_FAULTS_SHOWN) {
            warnings.add((faults.size() - MOST_FAULTS_SHOWN) + " more could not be used either.");
        }
        return warnings;
    }

    List<String> notes() {
        return notes;
    }

    /** A side's label, with an asterisk if a warning is about its scores in this test. */
    String label(Round<?, ?, ?> round, Side side) {
        return side.label() + (marked.contains(List.of(round.name(), side.method())) ? "*" : "");
    }

    private void examine(Round<?, ?, ?> round, Entrant<?> entrant) {
        List<String> seen = round.examples().stream()
                .filter(entrant::wasTrainedOn)
                .map(Example::id)
                .toList();
        if (!seen.isEmpty()) {
            expose(
                    round,
                    entrant,
                    "was trained or tuned on the patients of " + seen.size() + " of the "
                            + Words.count(round.examples().size(), "record") + " scored in " + round.name() + " ("
                            + Words.some(seen) + "), so its scores there (*) are too good.");
        }
        examineCopies(round, entrant, PublicCorpus.CPSC2019, PublicCorpus.CPSC2019_FILTERED);
        examineCopies(round, entrant, PublicCorpus.CPSC2019_FILTERED, PublicCorpus.CPSC2019);
        if (round.cohort().hasStressRecords() && entrant.hasHeard("em")) {
            expose(
                    round,
                    entrant,
                    "was trained with the noise record em, from which the stress records of " + round.name()
                            + " were made: it has heard the noise behind its scores there (*).");
        }
        List<String> heard = round.noisyConditions().stream()
                .map(Condition::noise)
                .distinct()
                .filter(entrant::hasHeard)
                .toList();
        if (!heard.isEmpty()) {
            exposures.add(entrant.name() + " was trained with the first half of the noise " + Words.list(heard)
                    + ". What is added to " + round.name() + " is the "
                    + (round.noisyConditions().get(0).usesTestNoise()
                            ? "second half of the same recordings."
                            : "very same half."));
        }
    }

    /** One copy of a database is renumbered, so names cannot show a shared patient; but counts can. */
    private void examineCopies(Round<?, ?, ?> round, Entrant<?> entrant, PublicCorpus scored, PublicCorpus other) {
        long learned = entrant.patientsLearnedFrom(other);
        round.cohort().find(scored).filter(corpus -> learned > 0).ifPresent(corpus -> {
            String fact = "was trained on " + other.title() + ", which holds the records of " + scored.title()
                    + " under other names";
            if (learned + corpus.examples().size() > scored.fullSize()) {
                expose(
                        round,
                        entrant,
                        fact + ". Some are certainly at hand here, so its scores in " + round.name()
                                + " (*) are too good.");
            } else {
                notes.add(entrant.name() + " " + fact + ": whether a scored one is among them cannot be checked.");
            }
        });
    }

    private void expose(Round<?, ?, ?> round, Entrant<?> entrant, String predicate) {
        marked.add(List.of(round.name(), entrant.name()));
        exposures.add(entrant.name() + " " + predicate);
    }

    private void noteEmptyParts(Round<?, ?, ?> round, Selection selection) {
        List<String> present = Stream.concat(
                        round.parts().stream(),
                        round.trials().stream().map(trial -> trial.side().method()))
                .toList();
        TestSet test = round.cohort().test();
        Stream.concat(
                        test.subsets().stream().map(TestSet.Subset::name),
                        test.annotations().stream().map(TestSet.Annotations::name))
                .filter(name -> !present.contains(name))
                .forEach(name ->
                        notes.add(round.name() + " has no record for “" + name + "” in " + selection.phrase() + "."));
    }
}

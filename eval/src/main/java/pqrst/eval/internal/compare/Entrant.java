package pqrst.eval.internal.compare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pqrst.datasets.internal.corpus.Example;
import pqrst.datasets.internal.corpus.PublicCorpus;
import pqrst.eval.internal.Contender;
import pqrst.eval.internal.LearningCurve;

/**
 * A method in a comparison. After cross-validation it is several models, each of which answers for the patients that
 * it was not trained on.
 *
 * @param curves how each model was trained; empty if that is not known
 */
public record Entrant<M extends AutoCloseable>(String name, List<Fold<M>> folds, List<LearningCurve> curves) {
    /** One model; {@code heldOut} is empty if it answers for everybody. */
    public record Fold<M extends AutoCloseable>(Contender<M> contender, Set<String> heldOut) {}

    public Entrant {
        folds = List.copyOf(folds);
        curves = List.copyOf(curves);
    }

    public static <M extends AutoCloseable> Entrant<M> of(String name, Contender<M> contender) {
        return new Entrant<>(name, List.of(new Fold<>(contender, Set.of())), List.of());
    }

    boolean isCrossValidated() {
        return folds.stream().anyMatch(fold -> !fold.heldOut.isEmpty());
    }

    Optional<Contender<M>> answering(Example<?> example) {
        return folds.stream()
                .filter(fold -> fold.heldOut.isEmpty() || fold.heldOut.contains(example.patient()))
                .map(Fold::contender)
                .findFirst();
    }

    M methodFor(Example<?> example) {
        return answering(example).orElseThrow().method();
    }

    boolean wasTrainedOn(Example<?> example) {
        return answering(example).orElseThrow().trainedOn().contains(example.patient());
    }

    long patientsLearnedFrom(PublicCorpus corpus) {
        return folds.stream()
                .flatMap(fold -> fold.contender.trainedOn().stream())
                .filter(patient -> patient.startsWith(corpus.key() + "/"))
                .distinct()
                .count();
    }

    boolean hasHeard(String noise) {
        return folds.stream().anyMatch(fold -> fold.contender.heardNoise().contains(noise));
    }
}

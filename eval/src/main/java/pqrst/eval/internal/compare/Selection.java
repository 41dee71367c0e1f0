package pqrst.eval.internal.compare;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import pqrst.datasets.internal.corpus.Example;
import pqrst.datasets.internal.corpus.Split;

/**
 * Which records are scored.
 *
 * @param word for the score files
 * @param phrase completes "scored on"
 */
record Selection(String word, String phrase, Predicate<Example<?>> includes) {
    static Selection of(Split split) {
        String word = split.name().toLowerCase(Locale.ROOT);
        return split == Split.ALL
                ? new Selection(word, "all records", example -> true)
                : new Selection(word, "the " + word + " split", example -> example.split() == split);
    }

    /** A cross-validated entrant decides for everybody, so that all are scored on the same records. */
    static Selection of(Split split, List<? extends Entrant<?>> entrants) {
        return entrants.stream()
                .filter(Entrant::isCrossValidated)
                .findFirst()
                .map(entrant -> new Selection(
                        "folds",
                        "the held-out records of " + entrant.folds().size() + " folds",
                        example -> entrant.answering(example).isPresent()))
                .orElseGet(() -> of(split));
    }
}

package pqrst.datasets.internal.corpus;

import java.util.List;
import java.util.function.Function;

/**
 * The records of one database that are on this machine. Samples are read on demand.
 *
 * @param name as configs spell it
 * @param title as reports spell it
 * @param credit who made and labelled it, and its licence
 * @param fullSize how many records the whole database has
 */
public record Corpus<R>(String name, String title, String credit, int fullSize, List<Example<R>> examples) {
    public Corpus {
        examples = List.copyOf(examples);
    }

    /** This corpus with only the records of one split. */
    public Corpus<R> only(Split split) {
        return new Corpus<>(
                name,
                title,
                credit,
                fullSize,
                examples.stream()
                        .filter(example -> split == Split.ALL || example.split() == split)
                        .toList());
    }

    /** The same records with another truth about each. */
    <S> Corpus<S> withReferences(Function<Example<R>, S> change) {
        return new Corpus<>(
                name,
                title,
                credit,
                fullSize,
                examples.stream()
                        .map(example -> example.with(change.apply(example)))
                        .toList());
    }
}

package pqrst.datasets.internal.corpus;

import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import pqrst.internal.UsageException;

/**
 * Opens corpora by name. Each method throws a {@link UsageException} for a name that its task does not have, and an
 * {@link InputException} for data that are missing or damaged.
 */
public final class Corpora {
    private static final Map<String, Function<CorpusSpec, Corpus<WaveReference>>> WAVES = Map.of(
            "ludb", spec -> WaveCorpora.read(Shelf.ludb(spec), spec.annotator()),
            "qtdb", WaveCorpora::qtdb,
            "folder", spec -> WaveCorpora.read(Shelf.folder(spec), spec.annotator()));

    private Corpora() {}

    public static Corpus<WaveReference> waves(CorpusSpec spec) {
        return open(WAVES, spec, "waves");
    }

    private static <R> Corpus<R> open(
            Map<String, Function<CorpusSpec, Corpus<R>>> readers, CorpusSpec spec, String truth) {
        Function<CorpusSpec, Corpus<R>> reader = readers.get(spec.corpus());
        if (reader == null) {
            throw new UsageException("no corpus named " + spec.corpus() + " has " + truth + "; choose from "
                    + String.join(", ", new TreeSet<>(readers.keySet())));
        }
        return reader.apply(spec);
    }
}

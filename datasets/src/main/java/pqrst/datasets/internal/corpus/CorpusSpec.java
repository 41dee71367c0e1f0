package pqrst.datasets.internal.corpus;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a config names data.
 *
 * @param corpus a known name such as {@code ludb} or {@code simulated}, or {@code folder} for the user's own records
 * @param path where it lies; by default under {@code $PQRST_DATA}
 * @param annotator the extension of the reference annotations; by default the corpus's own
 * @param records how many records to simulate
 * @param exclude names of records to leave out
 */
public record CorpusSpec(
        String corpus,
        @Nullable Path path,
        @Nullable String annotator,
        @Nullable Integer records,
        List<String> exclude) {
    public CorpusSpec {
        exclude = List.copyOf(exclude);
    }

    public static CorpusSpec of(String corpus) {
        return new CorpusSpec(corpus, null, null, null, List.of());
    }
}

package pqrst.datasets.internal.corpus;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pqrst.Recording;

/**
 * A recording with the truth about it.
 *
 * @param id unique across corpora, such as {@code ludb/5}
 * @param patient the same for all records of one person, across corpora too: {@code qtdb/sel100} is {@code mitdb/100}
 * @param base the record's path without an extension, beside which other annotators' files lie; null if simulated
 */
public record Example<R>(
        String id,
        String patient,
        Split split,
        Recording recording,
        R reference,
        @Nullable Path base) {
    <S> Example<S> with(S otherReference) {
        return new Example<>(id, patient, split, recording, otherReference, base);
    }
}

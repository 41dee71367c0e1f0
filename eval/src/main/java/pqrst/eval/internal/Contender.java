package pqrst.eval.internal;

import java.util.Set;

/**
 * A method under test, with its provenance.
 *
 * @param description one line for the report, such as a model's file, size and hash
 * @param trainedOn the patients that it was trained or tuned on, spelled as {@code Example.patient()} spells them
 * @param heardNoise the noise records that it was augmented with, such as {@code em}
 */
public record Contender<T extends AutoCloseable>(
        String name, T method, String description, Set<String> trainedOn, Set<String> heardNoise) {
    public Contender {
        trainedOn = Set.copyOf(trainedOn);
        heardNoise = Set.copyOf(heardNoise);
    }

    /** A method that learned from no record. */
    public static <T extends AutoCloseable> Contender<T> untrained(String name, T method, String description) {
        return new Contender<>(name, method, description, Set.of(), Set.of());
    }
}

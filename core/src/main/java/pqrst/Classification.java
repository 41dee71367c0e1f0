package pqrst;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * What a classifier makes of a recording.
 *
 * @param label the one chosen class
 * @param probabilities from 0 to 1 for every class; several can be present at once, so they need not sum to 1
 * @param reason why the label was chosen; empty if the method cannot say
 */
public record Classification(Label label, Map<Label, Double> probabilities, String reason) {
    public Classification {
        if (probabilities.size() != Label.values().length) {
            throw new IllegalArgumentException("every class needs a probability, not only " + probabilities.keySet());
        }
        probabilities = Collections.unmodifiableMap(new EnumMap<>(probabilities));
    }

    public double probability(Label of) {
        return Objects.requireNonNull(probabilities.get(of));
    }
}

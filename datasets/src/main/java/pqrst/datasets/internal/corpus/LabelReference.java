package pqrst.datasets.internal.corpus;

import java.util.List;
import java.util.Optional;
import pqrst.Label;

/** The classes of a recording, at least one, with its first label first. */
public record LabelReference(List<Label> labels) {
    public LabelReference {
        if (labels.isEmpty()) {
            throw new IllegalArgumentException("a labelled record needs a label");
        }
        labels = List.copyOf(labels);
    }

    /** Empty if there are no labels. A label that is repeated counts once. */
    static Optional<LabelReference> of(List<Label> labels) {
        return labels.isEmpty()
                ? Optional.empty()
                : Optional.of(new LabelReference(labels.stream().distinct().toList()));
    }
}

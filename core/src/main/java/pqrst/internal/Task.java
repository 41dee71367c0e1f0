package pqrst.internal;

import java.util.Locale;

/** What a method finds. Each task has one interface and one evaluator. */
public enum Task {
    WAVES,
    BEATS,
    LABELS;

    /** As configs and model cards spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

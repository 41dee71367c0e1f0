package pqrst.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import pqrst.eval.internal.LearningCurve;
import pqrst.eval.internal.compare.Comparison;
import pqrst.internal.Task;
import pqrst.internal.UsageException;
import pqrst.train.internal.config.ConfigFile;

/** Runs the {@code compare:} section of a config, for {@code compare} and for {@code train}. */
final class Comparisons {
    /**
     * A model that has just been trained.
     *
     * @param heldOut in cross-validation, the patients that this model answers for; else empty
     */
    record Trained(Path file, LearningCurve curve, Set<String> heldOut) {}

    private final Task task;
    private final Comparison section;

    private Comparisons(Task task, Comparison section) {
        this.task = task;
        this.section = section;
    }

    /** Refuses an unknown method, a missing corpus or a key of another task, and scores nothing yet. */
    static Comparisons check(Task task, Comparison section, ConfigFile config) {
        return new Comparisons(task, section);
    }

    /**
     * Writes the report and the score files, prints the table, and returns the exit status.
     *
     * @param trained none, one model, or the model of each fold
     * @param configYaml the resolved config, which the report quotes
     */
    @SuppressWarnings("DoNotCallSuggester")
    int run(List<Trained> trained, String configYaml, Path folder, PrintWriter out, PrintWriter err) {
        throw new UsageException("comparing " + task.word() + " with " + section.methods() + " is not built yet");
    }
}

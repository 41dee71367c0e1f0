package pqrst.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import pqrst.BeatDetector;
import pqrst.Classifier;
import pqrst.Delineator;
import pqrst.InputException;
import pqrst.eval.internal.Contender;
import pqrst.eval.internal.LearningCurve;
import pqrst.eval.internal.compare.Comparison;
import pqrst.eval.internal.compare.Contest;
import pqrst.eval.internal.compare.Entrant;
import pqrst.eval.internal.compare.Outcome;
import pqrst.internal.BadValue;
import pqrst.internal.Progress;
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

    /** A contest, with the way from a name to a method of its task. */
    private record Field<M extends AutoCloseable>(
            Contest<M> contest, Function<String, Contender<M>> open, Consumer<M> close) {}

    private static final String TRAINED = "trained";

    private final Comparison section;
    private final ConfigFile config;
    private final Field<?> field;

    /** Finds the corpora. Some may be missing, but not all. */
    Comparisons(Task task, Comparison section, ConfigFile config) {
        this.section = section;
        this.config = config;
        field = blamingTheConfig(config, () -> switch (task) {
            case WAVES -> new Field<>(Contest.ofWaves(section), Methods::delineator, Delineator::close);
            case BEATS -> new Field<>(Contest.ofBeats(section), Methods::detector, BeatDetector::close);
            case LABELS -> new Field<>(Contest.ofLabels(section), Methods::classifier, Classifier::close);
        });
    }

    /** Refuses an unknown method, a missing corpus or a key of another task, and scores nothing yet. */
    static Comparisons check(Task task, Comparison section, ConfigFile config) {
        Comparisons checked = new Comparisons(task, section, config);
        List<String> missing = checked.field.contest.missing();
        if (!missing.isEmpty()) {
            throw new InputException(missing.get(0));
        }
        checked.withEntrants(checked.field, List.of(), entrants -> entrants.size());
        return checked;
    }

    /**
     * Writes the report and the score files, prints the table, and returns the exit status.
     *
     * @param trained none, one model, or the model of each fold
     * @param configYaml the resolved config, which the report quotes
     */
    int run(List<Trained> trained, String configYaml, Path folder, PrintWriter out, PrintWriter err) {
        Outcome outcome;
        try (ProgressBar bar = new ProgressBar(err)) {
            outcome = blamingTheConfig(config, () -> compare(field, trained, bar));
        }
        out.print(outcome.plainText());
        out.flush();
        outcome.warnings().forEach(warning -> err.println("pqrst: warning: " + warning));
        outcome.write(folder, configYaml);
        err.println("Report: " + folder.resolve(Outcome.REPORT));
        return outcome.isComplete() ? 0 : Main.BAD_INPUT;
    }

    private <M extends AutoCloseable> Outcome compare(Field<M> typed, List<Trained> trained, Progress progress) {
        return withEntrants(typed, trained, entrants -> typed.contest.run(entrants, progress));
    }

    /** Opens every method for as long as {@code work} takes. */
    private <M extends AutoCloseable, T> T withEntrants(
            Field<M> typed, List<Trained> trained, Function<List<Entrant<M>>, T> work) {
        List<M> opened = new ArrayList<>();
        Function<String, Contender<M>> open = typed.open.andThen(contender -> {
            opened.add(contender.method());
            return contender;
        });
        try {
            List<Entrant<M>> entrants = new ArrayList<>();
            if (!trained.isEmpty()) {
                entrants.add(new Entrant<>(
                        TRAINED,
                        trained.stream()
                                .map(model -> new Entrant.Fold<>(open.apply(model.file.toString()), model.heldOut))
                                .toList(),
                        trained.stream().map(Trained::curve).toList()));
            }
            for (int i = 0; i < section.methods().size(); i++) {
                entrants.add(entrant(i, open));
            }
            return work.apply(entrants);
        } finally {
            opened.forEach(typed.close);
        }
    }

    /** A model file is looked for like any other path of a config. */
    private <M extends AutoCloseable> Entrant<M> entrant(int position, Function<String, Contender<M>> open) {
        String key = "compare.methods." + position;
        String name = section.methods().get(position);
        try {
            boolean file = name.toLowerCase(Locale.ROOT).endsWith(".pt");
            return Entrant.of(name, open.apply(file ? config.path(key).toString() : name));
        } catch (UsageException unknown) {
            throw config.refuse(key, String.valueOf(unknown.getMessage()));
        }
    }

    private static <T> T blamingTheConfig(ConfigFile config, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadValue bad) {
            String key = "compare." + bad.component();
            throw config.refuse(key, "'" + key + "' " + bad.fault());
        }
    }
}

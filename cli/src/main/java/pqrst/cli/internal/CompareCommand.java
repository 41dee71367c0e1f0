package pqrst.cli.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pqrst.InputException;
import pqrst.datasets.internal.FileNames;
import pqrst.eval.internal.compare.Comparison;
import pqrst.internal.BadValue;
import pqrst.internal.Task;
import pqrst.train.internal.config.ConfigFile;
import pqrst.train.internal.config.ConfigWriter;

@Command(
        name = "compare",
        description = {
            "Scores methods side by side on annotated records.",
            "Prints the table, and writes report.html, scores.csv and records.csv."
        },
        footer = {
            "%nExamples:",
            "  pqrst compare configs/compare-delineation.yaml",
            "  pqrst compare configs/compare-beats.yaml --set compare.split=validation",
            "  pqrst compare configs/compare-beats.yaml --set compare.methods.0=my/model.pt"
        })
final class CompareCommand implements Callable<Integer> {
    record Config(Task task, Comparison compare) {
        Config {
            if (compare.methods().isEmpty()
                    && compare.tests().stream()
                            .anyMatch(test -> test.annotations().isEmpty())) {
                throw new BadValue("compare.methods", "needs a method to score");
            }
        }
    }

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "CONFIG", description = "A YAML file with a task and a compare: section.")
    Path file;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write; by default a new folder under runs.")
    @Nullable
    Path out;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Overrides one value of the config.")
    List<String> overrides = new ArrayList<>();

    @Override
    public Integer call() {
        ConfigFile written = ConfigFile.load(file, overrides);
        Config config = written.bind(Config.class, "{}");
        Comparisons comparisons = new Comparisons(config.task, config.compare, written);
        Path folder = Objects.requireNonNullElseGet(out, this::unusedFolder);
        requireWritable(folder);
        return comparisons.run(
                List.of(),
                ConfigWriter.yaml(config),
                folder,
                spec.commandLine().getOut(),
                spec.commandLine().getErr());
    }

    private Path unusedFolder() {
        String name = FileNames.stem(file);
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> Path.of("runs", number == 1 ? name : name + "-" + number))
                .filter(folder -> !Files.exists(folder))
                .findFirst()
                .orElseThrow();
    }

    /** Says so before the work, and makes no folder for a comparison that then fails. */
    private static void requireWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException(existing, "is not a folder that can be written to; choose another with --out");
        }
    }
}

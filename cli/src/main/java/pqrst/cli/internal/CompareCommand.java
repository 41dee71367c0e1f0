package pqrst.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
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

    @Mixin
    RunOptions options;

    @Override
    public Integer call() {
        ConfigFile written = options.config(file);
        Config config = written.bind(Config.class, "{}");
        Comparisons comparisons = new Comparisons(config.task, config.compare, written);
        Path folder = options.reportFolder(FileNames.stem(file));
        return comparisons.run(
                List.of(),
                ConfigWriter.yaml(config),
                folder,
                spec.commandLine().getOut(),
                spec.commandLine().getErr());
    }
}

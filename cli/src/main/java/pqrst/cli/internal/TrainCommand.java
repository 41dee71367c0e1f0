package pqrst.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pqrst.datasets.internal.FileNames;
import pqrst.datasets.internal.corpus.CorpusSpec;
import pqrst.train.internal.Experiment;
import pqrst.train.internal.RunFolder;
import pqrst.train.internal.config.ConfigFile;
import pqrst.train.internal.config.ConfigWriter;
import pqrst.train.internal.config.TrainConfig;

@Command(
        name = "train",
        description = "Train a network from a YAML config, and compare it with other methods.",
        footer = "%nIt writes model.pt, config.yaml, history.csv, report.html and scores.csv.")
final class TrainCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "CONFIG", description = "The experiment, such as configs/quickstart.yaml.")
    Path configPath;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: a new folder under runs/.")
    @Nullable
    Path out;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override a key, as in training.steps=100.")
    List<String> overrides = new ArrayList<>();

    @Option(names = "--resume", description = "Go on from the last checkpoint of a run that was stopped.")
    boolean resume;

    @Override
    public Integer call() {
        ConfigFile file = ConfigFile.load(configPath, overrides);
        TrainConfig config = TrainConfig.from(file);
        String name = FileNames.stem(configPath);
        Path folder = out == null ? RunFolder.numbered(Path.of("runs", name), resume) : RunFolder.named(out, resume);
        Experiment<?> experiment = Experiment.of(config, file);
        List<CorpusSpec> corpora =
                config.data().stream().map(TrainConfig.Data::spec).toList();
        Comparisons comparisons =
                Comparisons.check(config.task(), config.compare().orTesting(corpora), file);
        PrintWriter err = spec.commandLine().getErr();
        List<Comparisons.Trained> trained;
        try (ProgressBar bar = new ProgressBar(err)) {
            trained = experiment.train(folder, bar, bar::println).stream()
                    .map(result -> new Comparisons.Trained(result.model(), result.curve(), result.heldOut()))
                    .toList();
        }
        return comparisons.run(
                trained, ConfigWriter.yaml(config), folder, spec.commandLine().getOut(), err);
    }
}

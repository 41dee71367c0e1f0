package pqrst.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pqrst.datasets.internal.FileNames;
import pqrst.datasets.internal.corpus.CorpusSpec;
import pqrst.train.internal.Experiment;
import pqrst.train.internal.config.ConfigFile;
import pqrst.train.internal.config.ConfigWriter;
import pqrst.train.internal.config.TrainConfig;

@Command(
        name = "train",
        description = "Trains a network from a YAML config, and compares it with other methods.",
        footer = {
            "%nIt writes model.pt, config.yaml, history.csv, report.html and scores.csv.",
            "%nExample:",
            "  pqrst train configs/quickstart.yaml --set training.steps=100"
        })
final class TrainCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "CONFIG", description = "The experiment, such as configs/quickstart.yaml.")
    Path configPath;

    @Mixin
    RunOptions options;

    @Option(names = "--resume", description = "Goes on from the last checkpoint of a run that was stopped.")
    boolean resume;

    @Override
    public Integer call() {
        ConfigFile file = options.config(configPath);
        TrainConfig config = TrainConfig.from(file);
        Path folder = options.trainingFolder(FileNames.stem(configPath), resume);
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

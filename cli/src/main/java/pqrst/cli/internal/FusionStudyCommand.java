package pqrst.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pqrst.BeatDetector;
import pqrst.eval.internal.Contender;
import pqrst.eval.internal.fusion.FusionConfig;
import pqrst.eval.internal.fusion.FusionStudy;
import pqrst.train.internal.config.ConfigFile;
import pqrst.train.internal.config.ConfigWriter;

@Command(
        name = "fusion",
        description = {
            "Scores single leads against their fusion, after Ledezma et al.",
            "Prints the table, and writes report.html, scores.csv and the learned weights for --weights."
        },
        footer = "%nWith no CONFIG it needs the corpora ludb, mitdb and nstdb.")
final class FusionStudyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "CONFIG", arity = "0..1", description = "Changes to the experiment, in YAML.")
    private @Nullable Path changes;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException {
        ConfigFile written = options.config(changes);
        FusionConfig config = written.bind(FusionConfig.class, defaults());
        Path folder = options.reportFolder("fusion");
        List<Contender<BeatDetector>> methods = new ArrayList<>();
        try {
            for (String name : config.methods()) {
                methods.add(Methods.detector(
                        name.endsWith(".pt")
                                ? written.path("methods." + methods.size()).toString()
                                : name));
            }
            FusionStudy study = new FusionStudy(config);
            String table;
            try (ProgressBar progress = new ProgressBar(spec.commandLine().getErr())) {
                table = study.run(methods, ConfigWriter.yaml(config), folder, progress);
            }
            spec.commandLine().getOut().print(table);
            spec.commandLine().getErr().println("Wrote " + folder.resolve("report.html"));
            return 0;
        } finally {
            methods.forEach(method -> method.method().close());
        }
    }

    private static String defaults() throws IOException {
        try (InputStream in =
                Objects.requireNonNull(FusionStudyCommand.class.getResourceAsStream("study-fusion.yaml"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}

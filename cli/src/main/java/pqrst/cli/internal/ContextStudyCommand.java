package pqrst.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pqrst.BeatDetector;
import pqrst.baselines.internal.auto.AutoDetector;
import pqrst.baselines.internal.auto.AutoRules;
import pqrst.baselines.internal.auto.RuleLearner;
import pqrst.datasets.internal.corpus.Corpora;
import pqrst.eval.internal.Contender;
import pqrst.eval.internal.contexts.ContextConfig;
import pqrst.eval.internal.contexts.ContextReport;
import pqrst.eval.internal.contexts.ContextStudy;
import pqrst.eval.internal.contexts.NoisyLessons;
import pqrst.internal.AtomicFiles;
import pqrst.internal.BeatTransform;
import pqrst.internal.Progress;
import pqrst.internal.UsageException;
import pqrst.train.internal.config.ConfigFile;
import pqrst.train.internal.config.ConfigWriter;

@Command(
        name = "contexts",
        description = "Shows which beat detector wins for which kind of beat and noise (Portet et al. 2005).",
        footer = "%nIt needs the corpora mitdb and nstdb, and writes report.html and scores.csv.")
final class ContextStudyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "CONFIG", arity = "0..1", description = "Changes to the experiment, in YAML.")
    private @Nullable Path changes;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() {
        ConfigFile file = options.config(changes);
        ContextConfig config = file.bind(ContextConfig.class, ContextConfig.DEFAULTS);
        Path folder = options.reportFolder("contexts");
        List<Contender<BeatDetector>> methods = new ArrayList<>();
        try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr())) {
            open(file, "detectors", config.detectors(), methods);
            requireTransforms(file, methods);
            open(file, "challengers", config.challengers(), methods);
            ContextStudy study = new ContextStudy(config);
            if (!config.learnAutoFrom().isEmpty()) {
                AutoRules rules = learn(config, bar);
                AtomicFiles.writeText(folder.resolve(AutoRules.FILE_NAME), rules.text());
                methods.replaceAll(method -> method.method() instanceof AutoDetector ? Methods.auto(rules) : method);
            }
            ContextReport report = study.run(methods, bar);
            report.write(folder, ConfigWriter.yaml(config));
            report.warnings().forEach(warning -> bar.println("pqrst: warning: " + warning));
            bar.println("Wrote " + folder.resolve("report.html"));
            spec.commandLine().getOut().print(report.plainText());
        } finally {
            methods.forEach(method -> method.method().close());
        }
        return 0;
    }

    /** A model file is looked for like any other path of a config. */
    private static void open(ConfigFile file, String key, List<String> names, List<Contender<BeatDetector>> into) {
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            try {
                Contender<BeatDetector> found = Methods.detector(
                        name.endsWith(".pt") ? file.path(key + "." + i).toString() : name);
                into.add(new Contender<>(
                        name, found.method(), found.description(), found.trainedOn(), found.heardNoise()));
            } catch (UsageException unknown) {
                throw file.refuse(key + "." + i, String.valueOf(unknown.getMessage()));
            }
        }
    }

    private static void requireTransforms(ConfigFile file, List<Contender<BeatDetector>> detectors) {
        for (Contender<BeatDetector> detector : detectors) {
            if (!(detector.method() instanceof BeatTransform)) {
                throw file.refuse(
                        "detectors",
                        detector.name() + " has no transform to lay a threshold on; name it under 'challengers'");
            }
        }
    }

    private static AutoRules learn(ContextConfig config, Progress progress) {
        RuleLearner learner = new RuleLearner();
        NoisyLessons lessons = new NoisyLessons(config.seed(), learner::add);
        config.learnAutoFrom().stream().map(Corpora::beats).toList().forEach(corpus -> lessons.teach(corpus, progress));
        return learner.learn(NoisyLessons.NOISE);
    }
}

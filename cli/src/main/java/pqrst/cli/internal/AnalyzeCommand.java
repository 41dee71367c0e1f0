package pqrst.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import pqrst.BeatDetector;
import pqrst.Beats;
import pqrst.Classification;
import pqrst.Classifier;
import pqrst.Delineator;
import pqrst.Fusion;
import pqrst.InputException;
import pqrst.Lead;
import pqrst.Recording;
import pqrst.SignalQuality;
import pqrst.Waves;
import pqrst.eval.internal.analysis.Analysis;
import pqrst.eval.internal.analysis.LeadFindings;
import pqrst.internal.Task;
import pqrst.internal.Text;
import pqrst.internal.UsageException;

@Command(
        name = "analyze",
        description = "Measures a recording, and writes report.html, beats.csv and summary.json.",
        sortOptions = false)
final class AnalyzeCommand implements Callable<Integer> {
    /** Two limb leads and V1 to V6 give all twelve. */
    private static final int LEADS_TO_CLASSIFY = 8;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write; several recordings each get a folder in it. Default: analysis/RECORD.")
    private @Nullable Path out;

    @Option(
            names = "--lead",
            paramLabel = "NAME",
            description = "Use only this lead, or several with commas between them. Default: every ECG lead.")
    private List<String> leadNames = new ArrayList<>();

    @Option(names = "--detector", paramLabel = "NAME", description = "A method of 'detect'. Default: cnn.")
    private String detectorName = "cnn";

    @Option(names = "--delineator", paramLabel = "NAME", description = "A method of 'delineate'. Default: unet.")
    private String delineatorName = "unet";

    @Option(names = "--classifier", paramLabel = "NAME", description = "A method of 'classify'. Default: cnn.")
    private String classifierName = "cnn";

    @Mixin
    private FusionOptions fusionOptions;

    @Mixin
    private Inputs inputs;

    private @Nullable Classifier classifier;

    @Override
    public Integer call() {
        Path root = out == null ? Path.of("analysis") : out;
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw new UsageException(root + " is a file; --out needs a folder");
        }
        Fusion fusion = fusionOptions.fusion().orElseGet(Fusion::optimal);
        boolean direct = out != null && inputs.single();
        try (BeatDetector detector = Methods.detector(detectorName).method();
                Delineator delineator = Methods.delineator(delineatorName).method()) {
            Batch batch = new Batch(inputs, spec);
            batch.run(job -> {
                Path folder = direct ? root : root.resolve(job.outputName());
                batch.protectInputsFrom(folder.resolve(AnalysisFiles.BEATS));
                Analysis analysis = analyze(job, detector, fusion, delineator);
                analysis.warnings().forEach(job::warn);
                AnalysisFiles.write(analysis, folder);
                job.hideProgress();
                spec.commandLine().getOut().println(headline(analysis) + folder.resolve(AnalysisFiles.REPORT));
                spec.commandLine().getOut().flush();
            });
            return batch.status();
        } finally {
            if (classifier != null) {
                classifier.close();
            }
        }
    }

    private Analysis analyze(Batch.Job job, BeatDetector detector, Fusion fusion, Delineator delineator) {
        List<String> warnings = new ArrayList<>();
        List<Lead> leads = ofOneGrid(LeadChoice.of(job.recording, leadNames), warnings);
        List<Lead> watched = job.watch(leads, 0, 0.25, "beats");
        Beats beats = leads.size() == 1 ? detector.detect(watched.get(0)) : fusion.detect(detector, watched);
        List<Waves> waves = delineator.delineate(job.watch(leads, 0.25, 0.8, "waves"));
        List<SignalQuality> qualities = job.watch(leads, 0.8, 0.9, "quality").stream()
                .map(SignalQuality::of)
                .toList();

        List<Lead> measured = job.watch(leads, 0.9, 1, "intervals");
        List<LeadFindings> findings = new ArrayList<>();
        GapWarnings gaps = new GapWarnings();
        for (int i = 0; i < leads.size(); i++) {
            findings.add(LeadFindings.of(measured.get(i), beats, waves.get(i), qualities.get(i)));
            gaps.add(leads.get(i).name(), leads.get(i), waves.get(i).gaps(), beats.size(), "beats");
        }
        warnings.addAll(gaps.lines());

        Optional<Classification> classes = classify(new Recording(job.recording.name(), leads), warnings);
        Map<Task, String> methods = new LinkedHashMap<>();
        methods.put(Task.BEATS, detectorName);
        methods.put(Task.WAVES, delineatorName);
        classes.ifPresent(unused -> methods.put(Task.LABELS, classifierName));
        return Analysis.of(job.recording.name(), findings, beats, classes, methods, warnings);
    }

    /** One series of beats serves all leads, so they must share their samples' times. */
    private static List<Lead> ofOneGrid(List<Lead> leads, List<String> warnings) {
        Lead first = leads.get(0);
        Predicate<Lead> fits = lead -> lead.rateHz() == first.rateHz() && lead.length() == first.length();
        leads.stream()
                .filter(fits.negate())
                .forEach(lead ->
                        warnings.add("lead " + lead.name() + " is left out, as its rate or length differs from that of "
                                + first.name() + "; choose it with --lead"));
        return leads.stream().filter(fits).toList();
    }

    private Optional<Classification> classify(Recording recording, List<String> warnings) {
        if (recording.leads().size() < LEADS_TO_CLASSIFY) {
            return Optional.empty();
        }
        if (classifier == null) {
            classifier = Methods.classifier(classifierName).method();
        }
        try {
            return Optional.of(classifier.classify(recording));
        } catch (InputException e) {
            warnings.add("not classified: "
                    + String.valueOf(e.getMessage()).replaceFirst("^" + Pattern.quote(recording.name() + ": "), ""));
            return Optional.empty();
        }
    }

    private static String headline(Analysis analysis) {
        String rate = Text.fixed(analysis.beats().meanHeartRate(), 0);
        return analysis.record() + ": " + analysis.beats().size() + " beats"
                + (rate.isEmpty() ? "" : ", " + rate + " a minute") + "; see ";
    }
}

package pqrst.cli.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import pqrst.internal.Task;
import pqrst.internal.Text;
import pqrst.models.internal.ModelCard;
import pqrst.models.internal.ModelFile;

@Command(name = "model", description = "Looks into a model file.")
final class ModelCommand {
    @Spec
    CommandSpec spec;

    @Command(
            name = "info",
            description = "Shows a model's card: what it takes and gives, and how it was made. The model is not run.")
    void info(
            @Parameters(
                            paramLabel = "FILE.pt|NAME",
                            description = "A file, or a shipped model: waves (or unet), beats (or cnn), labels.")
                    String name,
            @Option(names = "--json", description = "Print the whole card as JSON, with every record trained on.")
                    boolean json) {
        ModelFile model = switch (name) {
            case "waves", "unet" -> ModelFile.shipped(Task.WAVES);
            case "beats", "cnn" -> ModelFile.shipped(Task.BEATS);
            case "labels" -> ModelFile.shipped(Task.LABELS);
            default -> Methods.modelFile(name, List.of("waves", "unet", "beats", "cnn", "labels"));
        };
        spec.commandLine().getOut().println(json ? model.card().toJson() : describe(model));
    }

    private static String describe(ModelFile model) {
        ModelCard card = model.card();
        ModelCard.Input input = card.input();
        ModelCard.Provenance training = card.training();
        return String.join(
                "\n",
                "model:       " + model.summary(),
                "format:      version " + card.formatVersion(),
                "task:        " + card.task(),
                "input:       float32 [batch, leads, samples] at " + Text.plain(input.rateHz()) + " Hz",
                "leads:       " + (input.leads().isEmpty() ? "any" : String.join(", ", input.leads())),
                "unit:        " + input.unit(),
                "output:      " + card.output().shape() + ": " + card.output().meaning(),
                "channels:    " + String.join(", ", card.output().channels()),
                "thresholds:  " + list(card.thresholds(), Text::plain),
                "trained on:  " + byCorpus(training.records()),
                "validated:   " + byCorpus(training.validationRecords()),
                "real noise:  " + (training.noise().isEmpty() ? "none" : String.join(", ", training.noise())),
                "kept step:   " + training.step(),
                "validation:  " + list(training.validationScores(), score -> Text.fixed(score, 3)),
                "software:    " + list(card.software(), version -> version),
                "config:",
                training.config().indent(2).stripTrailing());
    }

    private static String byCorpus(List<String> records) {
        Map<String, Long> counts = records.stream()
                .collect(Collectors.groupingBy(id -> id.replaceFirst("/.*", ""), TreeMap::new, Collectors.counting()));
        return list(counts, count -> "(" + count + " records)");
    }

    private static <V> String list(Map<String, V> entries, Function<V, String> format) {
        return entries.entrySet().stream()
                .map(entry -> entry.getKey() + " " + format.apply(entry.getValue()))
                .collect(joining(", "));
    }
}

package pqrst.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import pqrst.BeatDetector;
import pqrst.Classifier;
import pqrst.Delineator;
import pqrst.baselines.Detectors;
import pqrst.baselines.RuleClassifier;
import pqrst.baselines.WaveletDelineator;
import pqrst.baselines.internal.auto.AutoDetector;
import pqrst.baselines.internal.auto.AutoRules;
import pqrst.eval.internal.Contender;
import pqrst.infer.internal.NeuralClassifier;
import pqrst.infer.internal.NeuralDelineator;
import pqrst.infer.internal.NeuralDetector;
import pqrst.internal.Task;
import pqrst.internal.Text;
import pqrst.internal.UsageException;
import pqrst.models.internal.ModelCard;
import pqrst.models.internal.ModelFile;

/** The one place that maps the names of methods to their implementations. The caller closes what it gets. */
final class Methods {
    private static final List<String> DETECTORS =
            List.of("cnn", "pan-tompkins", "pan-tompkins-no-search-back", "gritzali", "af2", "df2", "auto");

    private Methods() {}

    static Contender<BeatDetector> detector(String name) {
        return switch (name) {
            case "cnn" -> network(name, ModelFile.shipped(Task.BEATS), NeuralDetector::new);
            case "pan-tompkins" -> Contender.untrained(name, Detectors.panTompkins(), "Pan and Tompkins 1985");
            case "pan-tompkins-no-search-back" ->
                Contender.untrained(
                        name, Detectors.panTompkinsWithoutSearchBack(), "Pan and Tompkins 1985, without search-back");
            case "gritzali" -> Contender.untrained(name, Detectors.gritzali(), "Gritzali's length transform");
            case "af2" -> Contender.untrained(name, Detectors.af2(), "Fraden and Neuman's amplitude and slope");
            case "df2" -> Contender.untrained(name, Detectors.df2(), "Okada's digital filter");
            case "auto" -> auto(AutoRules.shipped());
            default -> network(name, modelFile(name, DETECTORS), NeuralDetector::new);
        };
    }

    static Contender<BeatDetector> auto(AutoRules rules) {
        return new Contender<>(
                "auto",
                new AutoDetector(rules),
                "classical detectors, chosen by context",
                rules.patients(),
                rules.noise());
    }

    static Contender<Delineator> delineator(String name) {
        return switch (name) {
            case "unet" -> network(name, ModelFile.shipped(Task.WAVES), NeuralDelineator::new);
            case "dwt" ->
                Contender.untrained(name, new WaveletDelineator(), "wavelet delineation after Kalyakulina et al. 2020");
            default -> network(name, modelFile(name, List.of("unet", "dwt")), NeuralDelineator::new);
        };
    }

    static Contender<Classifier> classifier(String name) {
        return switch (name) {
            case "cnn" -> network(name, ModelFile.shipped(Task.LABELS), NeuralClassifier::new);
            case "rules" ->
                Contender.untrained(name, new RuleClassifier(), "textbook criteria over classical measurements");
            default -> network(name, modelFile(name, List.of("cnn", "rules")), NeuralClassifier::new);
        };
    }

    static boolean isNetwork(String name) {
        return name.equals("cnn") || name.equals("unet") || name.endsWith(".pt");
    }

    /** Reads a model file, unless the name looks more like a slip for one of the {@code known} names. */
    static ModelFile modelFile(String name, List<String> known) {
        if (name.contains(".") || name.contains("/") || Files.isRegularFile(Path.of(name))) {
            return ModelFile.read(Path.of(name));
        }
        throw new UsageException("unknown method '" + name + "'; the nearest is '"
                + Text.nearest(name, known).orElseThrow() + "'. Use " + String.join(", ", known) + " or a .pt file");
    }

    private static <T extends AutoCloseable> Contender<T> network(
            String name, ModelFile model, Function<ModelFile, T> load) {
        ModelCard.Provenance training = model.card().training();
        // Hashing goes first, while the engine may still be loading.
        String summary = model.summary();
        return new Contender<>(
                name, load.apply(model), summary, Set.copyOf(training.patients()), Set.copyOf(training.noise()));
    }
}

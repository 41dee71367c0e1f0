package pqrst.cli.internal;

import pqrst.BeatDetector;
import pqrst.Classifier;
import pqrst.Delineator;
import pqrst.baselines.Detectors;
import pqrst.baselines.RuleClassifier;
import pqrst.baselines.WaveletDelineator;
import pqrst.eval.internal.Contender;
import pqrst.internal.UsageException;

/** The one place that maps the names of methods to their implementations. The caller closes what it gets. */
final class Methods {
    private Methods() {}

    static Contender<BeatDetector> detector(String name) {
        return switch (name) {
            case "pan-tompkins" -> Contender.untrained(name, Detectors.panTompkins(), "Pan and Tompkins 1985");
            case "pan-tompkins-no-search-back" ->
                Contender.untrained(
                        name, Detectors.panTompkinsWithoutSearchBack(), "Pan and Tompkins 1985, without search-back");
            case "gritzali" -> Contender.untrained(name, Detectors.gritzali(), "Gritzali's length transform");
            case "af2" -> Contender.untrained(name, Detectors.af2(), "Fraden and Neuman's amplitude and slope");
            case "df2" -> Contender.untrained(name, Detectors.df2(), "Okada's digital filter");
            case "auto" -> Contender.untrained(name, Detectors.auto(), "classical detectors, chosen by context");
            default -> throw new UsageException("unknown method " + name);
        };
    }

    static Contender<Delineator> delineator(String name) {
        return switch (name) {
            case "dwt" ->
                Contender.untrained(name, new WaveletDelineator(), "wavelet delineation after Kalyakulina et al. 2020");
            default -> throw new UsageException("unknown method " + name);
        };
    }

    static Contender<Classifier> classifier(String name) {
        return switch (name) {
            case "rules" ->
                Contender.untrained(name, new RuleClassifier(), "textbook criteria over classical measurements");
            default -> throw new UsageException("unknown method " + name);
        };
    }
}

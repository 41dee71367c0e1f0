package pqrst.eval.internal.contexts;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import pqrst.BeatDetector;
import pqrst.datasets.internal.corpus.BeatReference;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.Example;
import pqrst.eval.internal.Contender;
import pqrst.eval.internal.html.Series;
import pqrst.eval.internal.score.Tally;

/**
 * All that the study measured, and on what.
 *
 * @param stressTallies for each method, one for each of {@link #stressRecords()}
 */
record Results(
        ContextConfig config,
        List<Contender<BeatDetector>> methods,
        Corpus<BeatReference> mitdb,
        List<Corpus<BeatReference>> stress,
        Signals signals,
        Scores roc,
        Scores fewest,
        Scores own,
        Map<String, List<Tally>> stressTallies) {
    Scores scores(Scoring scoring) {
        return switch (scoring) {
            case ROC -> roc;
            case FEWEST -> fewest;
            case OWN -> own;
        };
    }

    List<String> detectors() {
        return config.detectors();
    }

    List<Example<BeatReference>> stressRecords() {
        return stress.stream().flatMap(corpus -> corpus.examples().stream()).toList();
    }

    Tally stressTotal(String method) {
        return Tally.pool(Objects.requireNonNull(stressTallies.get(method)));
    }

    Series series(String method) {
        return new Series(method, own.methods().indexOf(method));
    }
}

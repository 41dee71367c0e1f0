package pqrst.eval.internal.score;

import static java.util.stream.Collectors.toMap;

import pqrst.BeatDetector;
import pqrst.Beats;
import pqrst.Lead;
import pqrst.datasets.internal.corpus.BeatReference;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.Example;

/** Scores beats by ANSI/AAMI EC57 and, in ten-second records, by the rules of CPSC 2019 as well. */
public final class BeatEvaluator {
    public static final double TOLERANCE_MS = 150;

    private BeatEvaluator() {}

    /** Runs the detector on the first ECG lead of each record, and scores the whole record. */
    public static Evaluation<BeatReference, Beats, BeatScores> evaluate(
            BeatDetector detector, Corpus<BeatReference> corpus) {
        return Evaluation.of(
                corpus,
                example -> detector.detect(lead(example)),
                (example, found) -> score(example, found, 0),
                BeatScores::pool);
    }

    /** The lead that detectors are scored on. */
    public static Lead lead(Example<BeatReference> example) {
        return example.recording().ecgLeads().get(0);
    }

    /** Whether the rules of CPSC 2019 apply. */
    public static boolean isTenSeconds(Example<BeatReference> example) {
        return Math.abs(lead(example).durationSeconds() - 10) < 0.05;
    }

    /** The EC57 scores leave out the first {@code skipSeconds}. */
    public static BeatScores score(Example<BeatReference> example, Beats found, double skipSeconds) {
        Beats reference = example.reference().beats();
        String symbols = example.reference().symbols();
        BeatMatch match = BeatMatch.ec57(reference, found, skipSeconds);
        return new BeatScores(
                match.tally(),
                symbols.chars()
                        .distinct()
                        .mapToObj(symbol -> (char) symbol)
                        .collect(
                                toMap(symbol -> symbol, symbol -> match.among(beat -> symbols.charAt(beat) == symbol))),
                isTenSeconds(example) ? Cpsc2019.score(reference, found) : Cpsc2019.NOT_SCORED);
    }
}

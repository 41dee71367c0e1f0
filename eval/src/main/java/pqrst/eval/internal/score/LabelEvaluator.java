package pqrst.eval.internal.score;

import pqrst.Classification;
import pqrst.Classifier;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.LabelReference;

/** Scores one label a record, by the rules of CPSC 2018. */
public final class LabelEvaluator {
    private LabelEvaluator() {}

    public static Evaluation<LabelReference, Classification, LabelScores> evaluate(
            Classifier classifier, Corpus<LabelReference> corpus) {
        return Evaluation.of(
                corpus,
                example -> classifier.classify(example.recording()),
                (example, answer) -> LabelScores.of(example.reference(), answer.label()),
                LabelScores::pool);
    }
}

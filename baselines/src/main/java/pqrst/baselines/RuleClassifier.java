package pqrst.baselines;

import pqrst.Classification;
import pqrst.Classifier;
import pqrst.Recording;

/** Textbook criteria. */
public final class RuleClassifier implements Classifier {
    @Override
    public Classification classify(Recording recording) {
        throw new UnsupportedOperationException("not built yet");
    }
}

package pqrst.train.internal.recipe;

import ai.djl.ndarray.NDArray;
import ai.djl.nn.Activation;

/** Losses for each element, which a recipe then weighs and sums. */
final class Losses {
    private Losses() {}

    /** The cross-entropy of a sigmoid against a target from 0 to 1. */
    static NDArray binary(NDArray logits, NDArray target) {
        return Activation.softPlus(logits).sub(logits.mul(target));
    }

    /** Minus the logarithm of the probability of any of the classes that {@code allowed} marks along an axis. */
    static NDArray anyOf(NDArray logits, NDArray allowed, int axis) {
        return logits.softmax(axis)
                .mul(allowed)
                .sum(new int[] {axis})
                .add(1e-12f)
                .log()
                .neg();
    }
}

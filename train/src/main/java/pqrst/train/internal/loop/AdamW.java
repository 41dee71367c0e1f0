package pqrst.train.internal.loop;

import java.util.List;
import java.util.function.Supplier;
import pqrst.models.internal.Tensor;

/**
 * Adam with decoupled weight decay (Loshchilov and Hutter 2019), over gradients clipped by their joint norm. DJL's own
 * keeps its moments to itself, so a run could not be resumed, and its clipping leaves negative gradients alone.
 *
 * @param means the running mean of each trained tensor's gradient, updated in place
 * @param squares the running mean of its square
 */
record AdamW(List<float[]> means, List<float[]> squares) {
    private static final float BETA1 = 0.9f;
    private static final float BETA2 = 0.99f;
    private static final float EPSILON = 1e-8f;

    static AdamW atRest(List<Tensor> trained) {
        Supplier<List<float[]>> zeros = () -> trained.stream()
                .map(tensor -> new float[tensor.values().length])
                .toList();
        return new AdamW(zeros.get(), zeros.get());
    }

    /** Scales the gradients down to a joint norm of at most {@code limit}, and returns the norm before. */
    static double clip(List<float[]> gradients, double limit) {
        double sum = 0;
        for (float[] gradient : gradients) {
            for (float value : gradient) {
                sum += (double) value * value;
            }
        }
        double norm = Math.sqrt(sum);
        float scale = (float) Math.min(1, limit / norm);
        for (float[] gradient : gradients) {
            for (int i = 0; i < gradient.length; i++) {
                gradient[i] *= scale;
            }
        }
        return norm;
    }

    /** What to add to the {@code index}th trained tensor at a step, which counts from 1. */
    float[] change(int index, float[] gradient, int step, double learningRate) {
        float[] mean = means.get(index);
        float[] square = squares.get(index);
        float size = (float) (-learningRate / (1 - Math.pow(BETA1, step)));
        float unbias = (float) (1 / (1 - Math.pow(BETA2, step)));
        float[] change = new float[gradient.length];
        for (int i = 0; i < gradient.length; i++) {
            mean[i] = BETA1 * mean[i] + (1 - BETA1) * gradient[i];
            square[i] = BETA2 * square[i] + (1 - BETA2) * gradient[i] * gradient[i];
            change[i] = size * mean[i] / ((float) Math.sqrt(unbias * square[i]) + EPSILON);
        }
        return change;
    }
}

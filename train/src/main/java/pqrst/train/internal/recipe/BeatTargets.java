package pqrst.train.internal.recipe;

import java.util.function.IntPredicate;

/**
 * What the CNN should say at each step of a window.
 *
 * @param beat near 1 close to a beat and 0 away from one
 * @param offset from the step to the nearest beat, in steps
 * @param known 0 where nothing is marked
 */
record BeatTargets(float[] beat, float[] offset, float[] known) {
    /** The target has a flat top, so that doubt about a beat's time is not taken for doubt about the beat. */
    private static final double REACH_SECONDS = 0.055;

    /** {@code beats} are points of the window, to a fraction. */
    static BeatTargets of(double[] beats, IntPredicate knownAt, int points, int stride, double rateHz) {
        int steps = (points + stride - 1) / stride;
        BeatTargets targets = new BeatTargets(new float[steps], new float[steps], new float[steps]);
        double reach = Math.max(stride, REACH_SECONDS * rateHz);
        for (double beat : beats) {
            int last = Math.min(steps - 1, (int) ((beat + 2 * reach) / stride));
            for (int step = Math.max(0, (int) ((beat - 2 * reach) / stride)); step <= last; step++) {
                float nearness = (float) Math.exp(-Math.pow((beat - step * stride) / reach, 4));
                if (nearness > targets.beat[step]) {
                    targets.beat[step] = nearness;
                    targets.offset[step] = (float) (beat / stride - step);
                }
            }
        }
        for (int step = 0; step < steps; step++) {
            targets.known[step] = knownAt.test(step * stride) ? 1 : 0;
        }
        return targets;
    }
}

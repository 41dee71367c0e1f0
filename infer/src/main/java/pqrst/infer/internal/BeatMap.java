package pqrst.infer.internal;

import java.util.ArrayList;
import java.util.List;

/** The CNN's output for one lead: a probability for each step, then an offset for each. Positions are input points. */
record BeatMap(float[] output, int stride) {
    /** A beat as the network sees it. */
    record Candidate(double position, double probability) {}

    /** The steps around a top that vote on its position. */
    private static final int VOTERS = 1;

    int steps() {
        return output.length / 2;
    }

    double probabilityAt(double position) {
        int step = Math.min(steps() - 1, (int) (position / stride));
        int next = Math.min(steps() - 1, step + 1);
        return output[step] + (output[next] - output[step]) * (position / stride - step);
    }

    /** The steps in {@code [from, to)} that reach the threshold and top all others within {@code apart}. */
    List<Candidate> candidates(int from, int to, double threshold, double apart) {
        List<Candidate> found = new ArrayList<>();
        for (int step = Math.max(0, from / stride); step < steps() && step * stride < to; step++) {
            if (output[step] >= threshold && tops(step, (int) (apart / stride))) {
                found.add(new Candidate(position(step), output[step]));
            }
        }
        return found;
    }

    private boolean tops(int step, int reach) {
        for (int other = Math.max(0, step - reach); other <= Math.min(steps() - 1, step + reach); other++) {
            if (output[other] > output[step] || (other < step && output[other] == output[step])) {
                return false;
            }
        }
        return true;
    }

    private double position(int top) {
        double sum = 0;
        double weight = 0;
        for (int step = Math.max(0, top - VOTERS); step <= Math.min(steps() - 1, top + VOTERS); step++) {
            sum += output[step] * (step + output[steps() + step]);
            weight += output[step];
        }
        return stride * sum / weight;
    }
}

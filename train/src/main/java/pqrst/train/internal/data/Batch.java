package pqrst.train.internal.data;

import java.util.Arrays;
import java.util.List;

/** What one step learns from: the arguments of the network's training method, and those of the loss. */
public record Batch(List<Values> inputs, List<Values> targets) {
    /** A float32 tensor in row-major order. */
    public record Values(float[] values, long... shape) {
        public static Values zeros(long... shape) {
            return new Values(new float[Math.toIntExact(Arrays.stream(shape).reduce(1, Math::multiplyExact))], shape);
        }

        /** Sets the {@code index}th run of values that is as long as {@code row}. */
        public void put(int index, float[] row) {
            System.arraycopy(row, 0, values, index * row.length, row.length);
        }
    }
}

package pqrst.internal;

import java.util.function.IntPredicate;

/** Binary search over anything that has an index. */
public final class Search {
    private Search() {}

    /** The first index below {@code size} that passes, or {@code size}. Every later index must pass too. */
    public static int first(int size, IntPredicate passes) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}

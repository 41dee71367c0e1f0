package pqrst.internal.scan;

import java.util.List;
import pqrst.Gap;
import pqrst.internal.Search;

/** Lists of gaps that ascend and do not overlap. */
public final class Gaps {
    private Gaps() {}

    /** Whether any gap holds a sample from {@code first} to {@code last}, both included. */
    public static boolean overlap(List<Gap> gaps, long first, long last) {
        int next = Search.first(gaps.size(), i -> gaps.get(i).to() > first);
        return next < gaps.size() && gaps.get(next).from() <= last;
    }

    /** Adds a gap that starts where the last one ends or later, and joins the two if they touch and are alike. */
    public static void append(List<Gap> gaps, Gap gap) {
        int last = gaps.size() - 1;
        if (last >= 0 && gaps.get(last).to() == gap.from() && gaps.get(last).cause() == gap.cause()) {
            gaps.set(last, new Gap(gaps.get(last).from(), gap.to(), gap.cause()));
        } else {
            gaps.add(gap);
        }
    }
}

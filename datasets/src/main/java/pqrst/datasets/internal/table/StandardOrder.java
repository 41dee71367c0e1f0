package pqrst.datasets.internal.table;

import java.util.List;
import pqrst.internal.LeadNames;

/** Recognises twelve nameless signals as the standard leads, by the sums that tie the six limb leads together. */
final class StandardOrder {
    /** III, aVR, aVL and aVF as mixes of I and II. */
    private static final double[][] MIXES = {{-1, 1}, {-0.5, -0.5}, {1, -0.5}, {-0.5, 1}};

    private static final int ROWS_LOOKED_AT = 5000;
    private static final double MAX_UNEXPLAINED = 0.1;

    private StandardOrder() {}

    static boolean holds(List<Column> signals) {
        if (signals.size() != LeadNames.STANDARD.size()
                || signals.stream().anyMatch(signal -> !signal.name().isEmpty())) {
            return false;
        }
        for (int mix = 0; mix < MIXES.length; mix++) {
            double unexplained = 0;
            double total = 0;
            for (int row = 4; row < Math.min(ROWS_LOOKED_AT, signals.get(0).length()); row++) {
                double one = change(signals.get(0), row);
                double two = change(signals.get(1), row);
                double error = change(signals.get(2 + mix), row) - MIXES[mix][0] * one - MIXES[mix][1] * two;
                if (Double.isFinite(error)) {
                    unexplained += error * error;
                    total += (one * one + two * two) / 2;
                }
            }
            if (!(unexplained < MAX_UNEXPLAINED * total)) {
                return false;
            }
        }
        return true;
    }

    /** Changes are compared, as each lead may have an offset of its own. */
    private static double change(Column signal, int row) {
        return signal.at(row) - signal.at(row - 4);
    }
}

package pqrst.datasets.internal.corpus;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Splits patients by a hash of their names, so that a patient keeps their side when others come or go. */
final class Splits {
    private static final double HELD_OUT_SHARE = 0.1;

    private Splits() {}

    /** A tenth for validation and a tenth for the test. */
    static Function<String, Split> of(Collection<String> patients) {
        return of(patients, List.of(Split.VALIDATION, Split.TEST));
    }

    /** A tenth for each of {@code heldOut}. Of very few patients each still gets one, if training keeps one too. */
    static Function<String, Split> of(Collection<String> patients, List<Split> heldOut) {
        Map<String, Split> splits = new HashMap<>();
        Deque<String> training = new ArrayDeque<>();
        for (String patient : patients.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Splits::draw))
                .toList()) {
            double draw = draw(patient);
            Split split = draw < HELD_OUT_SHARE ? Split.VALIDATION : Split.TEST;
            if (draw < 2 * HELD_OUT_SHARE && heldOut.contains(split)) {
                splits.put(patient, split);
            } else {
                training.add(patient);
            }
        }
        if (training.isEmpty() && !patients.isEmpty()) {
            splits.remove(Collections.max(patients, Comparator.comparingDouble(Splits::draw)));
        }
        for (Split split : heldOut) {
            if (!splits.containsValue(split) && training.size() > 1) {
                splits.put(training.remove(), split);
            }
        }
        return patient -> splits.getOrDefault(patient, Split.TRAIN);
    }

    /** From 0 to 1. Java specifies String.hashCode for good; MurmurHash3's finaliser spreads similar names. */
    private static double draw(String patient) {
        int hash = patient.hashCode();
        hash = (hash ^ (hash >>> 16)) * 0x85ebca6b;
        hash = (hash ^ (hash >>> 13)) * 0xc2b2ae35;
        return Integer.toUnsignedLong(hash ^ (hash >>> 16)) / 0x1p32;
    }
}

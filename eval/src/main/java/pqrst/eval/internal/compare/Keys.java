package pqrst.eval.internal.compare;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pqrst.internal.BadValue;

/** Checks that several parts of the config share. */
final class Keys {
    private Keys() {}

    static void requireSome(String key, List<?> values) {
        if (values.isEmpty()) {
            throw new BadValue(key, "needs a value");
        }
    }

    static void requireDistinct(String key, List<?> values) {
        Set<Object> seen = new HashSet<>();
        for (Object value : values) {
            if (!seen.add(value)) {
                throw new BadValue(key, "names " + value + " twice");
            }
        }
    }
}

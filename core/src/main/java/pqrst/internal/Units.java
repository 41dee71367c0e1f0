package pqrst.internal;

import java.util.Locale;
import java.util.OptionalDouble;

/** Units of voltage. */
public final class Units {
    private Units() {}

    /** How many millivolts one {@code unit} is; empty if it is no known voltage. */
    public static OptionalDouble millivoltsPer(String unit) {
        return switch (unit.strip().toLowerCase(Locale.ROOT)) {
            case "v" -> OptionalDouble.of(1e3);
            case "mv" -> OptionalDouble.of(1);
            case "uv", "µv", "μv" -> OptionalDouble.of(1e-3); // the micro sign and the Greek letter
            case "nv" -> OptionalDouble.of(1e-6);
            default -> OptionalDouble.empty();
        };
    }
}

package pqrst.internal.measure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import pqrst.internal.LeadNames;

/** The textbook's limits for ST elevation, at the point where {@link Levels#stLevel} measures. */
public final class StLimits {
    /** Two leads that look at the same wall. A shift counts only if both show it. */
    public record Neighbours(String first, String second) {}

    public static final List<Neighbours> CONTIGUOUS = List.of(
            new Neighbours("I", "aVL"),
            new Neighbours("II", "aVF"),
            new Neighbours("III", "aVF"),
            new Neighbours("V1", "V2"),
            new Neighbours("V2", "V3"),
            new Neighbours("V3", "V4"),
            new Neighbours("V4", "V5"),
            new Neighbours("V5", "V6"));

    private StLimits() {}

    /** Healthy hearts have a raised ST segment over the septum. */
    public static double elevationMv(String lead) {
        return switch (lead) {
            case "V1", "V2", "V3" -> 0.25;
            case "V4" -> 0.175;
            default -> 0.1;
        };
    }

    /** The highest elevation that two neighbours share, as a multiple of their limits. Levels are of I to V6. */
    public static double elevation(double[] levelsMv) {
        ToDoubleFunction<String> share = lead -> levelsMv[LeadNames.STANDARD.indexOf(lead)] / elevationMv(lead);
        return CONTIGUOUS.stream()
                .mapToDouble(leads -> Math.min(share.applyAsDouble(leads.first()), share.applyAsDouble(leads.second())))
                .max()
                .orElseThrow();
    }
}

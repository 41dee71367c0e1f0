package pqrst.eval.internal.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pqrst.Beats;
import pqrst.Classification;
import pqrst.HeartRateVariability;
import pqrst.Lead;
import pqrst.internal.LeadNames;
import pqrst.internal.Task;

/**
 * All that is known about one recording.
 *
 * @param leads of one rate, in the order of the file
 * @param main the one of {@code leads} that the headline figures come from
 * @param beats fused if there are several leads
 * @param methods the name of the method used for each task
 */
public record Analysis(
        String record,
        List<LeadFindings> leads,
        LeadFindings main,
        Beats beats,
        HeartRateVariability variability,
        Extremes extremes,
        Optional<Classification> classification,
        Map<Task, String> methods,
        List<String> warnings) {
    /** How much clearer another lead must be to replace the customary one. */
    private static final double CLEARER = 0.2;

    public static Analysis of(
            String record,
            List<LeadFindings> leads,
            Beats beats,
            Optional<Classification> classification,
            Map<Task, String> methods,
            List<String> warnings) {
        LeadFindings main = mainOf(leads);
        return new Analysis(
                record,
                leads,
                main,
                beats,
                main.measured().variability(),
                Extremes.of(beats, main.quality()),
                classification,
                methods,
                warnings);
    }

    /** Lead II, or else the first, unless another is much clearer. */
    private static LeadFindings mainOf(List<LeadFindings> leads) {
        LeadFindings customary =
                named(leads, "II").or(() -> named(leads, "MLII")).orElse(leads.get(0));
        LeadFindings clearest = Collections.max(
                leads, Comparator.comparingDouble(lead -> lead.quality().mean()));
        return clearest.quality().mean() > customary.quality().mean() + CLEARER ? clearest : customary;
    }

    static Optional<LeadFindings> named(List<LeadFindings> leads, String name) {
        List<Lead> plain = leads.stream().map(LeadFindings::lead).toList();
        return LeadNames.find(plain, name).map(lead -> leads.get(plain.indexOf(lead)));
    }

    public double seconds() {
        return main.lead().durationSeconds();
    }
}

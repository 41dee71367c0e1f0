package pqrst.eval.internal.fusion;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pqrst.internal.Csv;
import pqrst.internal.Text;

/** {@code scores.csv}: a row for each single lead, for each rule over all leads, and for each rule over each subset. */
final class FusionScores {
    private static final String HEADER =
            "experiment,method,rule,lead_count,leads,tp,fp,fn,se_percent,ppv_percent,der_percent\n";

    private FusionScores() {}

    static String csv(List<List<Outcome>> outcomes) {
        StringBuilder csv = new StringBuilder(HEADER);
        outcomes.stream().flatMap(List::stream).forEach(outcome -> {
            List<Integer> all =
                    IntStream.range(0, outcome.leads().size()).boxed().toList();
            all.forEach(lead -> csv.append(row(outcome, "single", List.of(lead), outcome.lead(lead))));
            outcome.fused().keySet().forEach(rule -> csv.append(row(outcome, rule.key, all, outcome.pooled(rule))));
            outcome.subsets().forEach((rule, counts) -> {
                for (int i = 0; i < counts.size(); i++) {
                    csv.append(row(outcome, rule.key, outcome.setup().subsets().get(i), counts.get(i)));
                }
            });
        });
        return csv.toString();
    }

    private static String row(Outcome outcome, String rule, List<Integer> leads, Counts counts) {
        return Stream.of(
                        Csv.field(outcome.setup().name()),
                        Csv.field(outcome.method().name()),
                        rule,
                        String.valueOf(leads.size()),
                        Csv.field(leads.stream()
                                .map(outcome.setup().leadNames()::get)
                                .collect(Collectors.joining("+"))),
                        String.valueOf(counts.hits()),
                        String.valueOf(counts.falseAlarms()),
                        String.valueOf(counts.misses()),
                        Text.fixed(counts.sensitivity(), 3),
                        Text.fixed(counts.predictivity(), 3),
                        Text.fixed(counts.errorRate(), 3))
                .collect(Collectors.joining(",", "", "\n"));
    }
}

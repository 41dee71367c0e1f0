package pqrst.eval.internal.compare;

import static pqrst.eval.internal.compare.BeatMetrics.EC57;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pqrst.Beats;
import pqrst.datasets.internal.corpus.BeatReference;
import pqrst.eval.internal.html.Axis;
import pqrst.eval.internal.html.Chart;
import pqrst.eval.internal.html.Page;
import pqrst.eval.internal.html.Table;
import pqrst.eval.internal.score.BeatScores;
import pqrst.internal.Text;

/** The tables and charts of one test of beat detectors. */
record BeatFigures(Round<BeatReference, Beats, BeatScores> round) {
    /** A noise stress record is named after its ratio: 119e06 has 6 dB, and 119e_6 has -6 dB. */
    private static final Pattern STRESS_RECORD = Pattern.compile("\\d+e([_\\d]\\d)");

    void addScores(Page page) {
        List<Metric<BeatScores>> columns =
                List.of(EC57.references(), EC57.missed(), EC57.invented(), EC57.f1(), BeatMetrics.DER);
        Table counts =
                new Table(Stream.concat(Stream.of("Method"), columns.stream().map(Metric::heading))
                        .toList());
        for (Standing standing : round.overall()) {
            counts.row(
                    standing.side().label(),
                    columns.stream()
                            .map(metric -> Cells.of(standing, metric, round.overall()))
                            .toList());
        }
        double skipped = round.cohort().test().skippedSeconds();
        page.table(
                round.caption() + ": beats by EC57"
                        + (skipped > 0 ? ", without the first " + Text.plain(skipped) + " s of each record." : "."),
                counts);
        addBeatTypes(page);
        if (round.cohort().hasStressRecords()) {
            page.figure(
                    round.name() + ": F1 against the signal-to-noise ratio at which the records were made.",
                    stressChart());
        }
    }

    void addErrors(Page page) {
        List<BlandAltman> plots = round.trials().stream().map(BlandAltman::new).toList();
        double reach = plots.stream().mapToDouble(BlandAltman::reach).max().orElseThrow();
        page.figure(
                round.caption() + ". Bland-Altman plots of the heart rate (from 5.5 to 9.5 s in a ten-second record, "
                        + "else in each 10 s), with the bias and the 95% limits of agreement. Last: the timing error "
                        + "of the beats found. What lies beyond an axis is drawn at its edge.",
                Stream.concat(plots.stream().map(plot -> plot.chart(reach)), Stream.of(timing()))
                        .toList());
    }

    private void addBeatTypes(Page page) {
        List<Standing> peers = round.overall();
        Standing first = peers.get(0);
        List<TallyMetrics<BeatScores>> types = BeatMetrics.byType().stream()
                .filter(type -> first.value(type.references()) > 0)
                .sorted(Comparator.comparingDouble(type -> -first.value(type.references())))
                .toList();
        if (types.size() < 2) {
            return;
        }
        Table table = new Table(Stream.concat(
                        Stream.of("Beat type", "Beats"),
                        peers.stream().map(standing -> standing.side().label()))
                .toList());
        for (TallyMetrics<BeatScores> type : types) {
            table.row(
                    type.item(),
                    Stream.concat(
                                    Stream.of(Cells.of(first, type.references(), List.of())),
                                    peers.stream().map(standing -> Cells.of(standing, type.sensitivity(), peers)))
                            .toList());
        }
        page.table(round.caption() + ": Se by beat type, in %.", table);
    }

    private Chart stressChart() {
        Chart chart = new Chart(
                "", Chart.Width.FULL, Axis.of("SNR, dB"), Axis.of("F1, %").range(Double.NaN, 100));
        for (var trial : round.trials()) {
            SortedMap<Double, List<BeatScores>> byRatio = new TreeMap<>();
            for (var result : trial.evaluation().records()) {
                Matcher name =
                        STRESS_RECORD.matcher(result.example().recording().name());
                if (name.matches()) {
                    byRatio.computeIfAbsent(Double.valueOf(name.group(1).replace('_', '-')), db -> new ArrayList<>())
                            .add(result.scores());
                }
            }
            chart.line(
                    trial.series(),
                    byRatio.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                    byRatio.values().stream()
                            .map(BeatScores::pool)
                            .mapToDouble(EC57.f1()::valueOf)
                            .toArray());
        }
        return chart;
    }

    /** Each bin is a whole number of samples wide, so that the histogram has no teeth. */
    private Chart timing() {
        double sampleMs = 1000
                / round.examples().stream()
                        .mapToDouble(example -> example.reference().beats().rateHz())
                        .min()
                        .orElseThrow();
        double binMs = sampleMs * Math.ceil(2.5 / sampleMs);
        int bins = 2 * (int) (40 / binMs) + 1;
        double from = -bins * binMs / 2 + sampleMs / 100;
        Chart chart = new Chart(
                "Timing",
                Chart.Width.THIRD,
                Axis.of("Error, ms").range(from, from + bins * binMs),
                Axis.of("Beats, %"));
        for (var trial : round.trials()) {
            chart.histogram(
                    trial.series(),
                    trial.evaluation().pooled().ec57().errorsMs().values(),
                    from,
                    from + bins * binMs,
                    bins);
        }
        return chart;
    }
}

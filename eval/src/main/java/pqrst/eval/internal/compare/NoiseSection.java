package pqrst.eval.internal.compare;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import pqrst.eval.internal.html.Axis;
import pqrst.eval.internal.html.Cell;
import pqrst.eval.internal.html.Chart;
import pqrst.eval.internal.html.Estimate;
import pqrst.eval.internal.html.Page;
import pqrst.eval.internal.html.Table;

/** How the scores of one test fall as noise is added. */
record NoiseSection(Round<?, ?, ?> round, Metric<?> metric) {
    void addTo(Page page) {
        page.table(
                round.caption() + ", with added noise. Small print: the change from the "
                        + "records as they are, with its 95% interval.",
                table());
        if (round.noisyConditions().size() > noises().size()) {
            page.figure(
                    round.caption() + ": " + metric.inSentence() + " against the signal-to-noise ratio.",
                    noises().stream().map(this::chart).toList());
        }
    }

    Table table() {
        List<Standing> methods = methods();
        Table table = new Table(Stream.concat(
                        Stream.of(round.name() + ": " + metric.heading()),
                        methods.stream().map(clean -> clean.side().label()))
                .toList());
        table.row(
                "no noise added",
                methods.stream().map(clean -> Cells.of(clean, metric, methods)).toList());
        for (Condition condition : round.noisyConditions()) {
            table.row(
                    condition.phrase(),
                    methods.stream().map(clean -> cell(clean, condition)).toList());
        }
        return table;
    }

    private Cell cell(Standing clean, Condition condition) {
        return round.standing(clean.side(), condition)
                .map(noisy -> {
                    Estimate change = noisy.minus(clean, metric);
                    String interval = metric.formatInterval(change);
                    return Cells.of(noisy, metric, round.standings(condition, Standing.WHOLE))
                            .withNote(
                                    metric.format(change.value()) + (interval.isEmpty() ? "" : " (" + interval + ")"));
                })
                .orElse(Cell.number(""));
    }

    private Chart chart(String noise) {
        List<Condition> rising = conditions(noise).stream()
                .sorted(Comparator.comparingDouble(Condition::snrDb))
                .toList();
        Chart chart = new Chart(
                noise,
                switch (noises().size()) {
                    case 1 -> Chart.Width.FULL;
                    case 2 -> Chart.Width.HALF;
                    default -> Chart.Width.THIRD;
                },
                Axis.of("SNR, dB"),
                Axis.of(metric.heading()));
        for (Standing clean : methods()) {
            chart.line(
                    round.series(clean.side()),
                    rising.stream().mapToDouble(Condition::snrDb).toArray(),
                    rising.stream()
                            .mapToDouble(condition -> round.standing(clean.side(), condition)
                                    .map(noisy -> noisy.value(metric))
                                    .orElse(Double.NaN))
                            .toArray());
        }
        return chart;
    }

    private List<Standing> methods() {
        return round.overall().stream()
                .filter(standing -> !standing.side().saved())
                .toList();
    }

    private List<Condition> conditions(String noise) {
        return round.noisyConditions().stream()
                .filter(condition -> condition.noise().equals(noise))
                .toList();
    }

    private List<String> noises() {
        return round.noisyConditions().stream().map(Condition::noise).distinct().toList();
    }
}

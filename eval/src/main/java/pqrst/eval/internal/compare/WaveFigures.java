package pqrst.eval.internal.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pqrst.Lead;
import pqrst.Waves;
import pqrst.datasets.internal.corpus.WaveReference;
import pqrst.eval.internal.html.Axis;
import pqrst.eval.internal.html.Cell;
import pqrst.eval.internal.html.Chart;
import pqrst.eval.internal.html.Estimate;
import pqrst.eval.internal.html.Page;
import pqrst.eval.internal.html.Series;
import pqrst.eval.internal.html.Table;
import pqrst.eval.internal.score.Evaluation.Result;
import pqrst.eval.internal.score.Fiducial;
import pqrst.eval.internal.score.Interval;
import pqrst.eval.internal.score.WaveEvaluator;
import pqrst.eval.internal.score.WaveScores;

/** The tables and charts of one delineation test. */
record WaveFigures(Round<WaveReference, List<Waves>, WaveScores> round) {
    private static final Series CSE_LIMIT = new Series("CSE limit", -1);
    private static final double SHOWN_ERROR_MS = 60;
    /** Bins that hold a whole number of samples at 250, 500 and 1000 Hz, so that the histogram has no teeth. */
    private static final double BIN_MS = 4;

    void addScores(Page page) {
        List<String> boundaries =
                WaveMetrics.BOUNDARIES.stream().map(Fiducial::title).toList();
        Axis across = Axis.categories("", boundaries);
        Chart found =
                new Chart("Found", Chart.Width.HALF, across, Axis.of("F1, %").range(Double.NaN, 100));
        Chart placed = new Chart("Placed", Chart.Width.HALF, across, Axis.of("sd of the error, ms"));
        for (Standing standing : round.complete()) {
            Series series = round.series(standing.side());
            found.dots(
                    series,
                    atBoundaries(
                            point -> standing.estimate(WaveMetrics.at(point).f1())));
            placed.bars(series, atBoundaries(point -> standing.estimate(WaveMetrics.sd(point))));
        }
        placed.bars(CSE_LIMIT, atBoundaries(point -> Estimate.exactly(point.cseLimitMs())));
        page.figure(
                round.caption() + ": how reliably each boundary is found, and how exactly, with 95% intervals.",
                found,
                placed);
        page.table(
                round.caption() + ", point by point. Errors are found minus reference. † Beyond the CSE limit.",
                points(Standing.WHOLE));
        if (round.parts().contains(WaveDiscipline.BETTER_LEAD)) {
            round.parts().stream().limit(3).forEach(part -> page.foldedTable("Point by point: " + part, points(part)));
        }
        page.table(
                round.caption() + ": mean ± sd of the error of each interval, in ms, and in how many beats it was "
                        + "measured.",
                intervals());
        addLeads(page);
    }

    void addErrors(Page page) {
        page.figure(
                round.caption() + ": the error at each boundary. The outer bins take in what lies beyond them.",
                WaveMetrics.BOUNDARIES.stream()
                        .sorted(Comparator.comparing(point -> point.title().endsWith("offset")))
                        .map(this::histogram)
                        .toList());
    }

    private Chart histogram(Fiducial point) {
        double edge = SHOWN_ERROR_MS + BIN_MS / 2 + 0.01;
        Chart chart = new Chart(
                        point.title(), Chart.Width.THIRD, Axis.of("Error, ms").range(-edge, edge), Axis.of("Points, %"))
                .height(200);
        Set<String> methods = new HashSet<>();
        for (var trial : round.trials()) {
            double[] errors = trial.evaluation().pooled().at(point).errorsMs().values();
            // One outline for each method: more cannot be told apart.
            if (errors.length > 0 && methods.add(trial.side().method())) {
                chart.histogram(trial.series(), errors, -edge + 0.02, edge, (int) (2 * edge / BIN_MS));
            }
        }
        return chart;
    }

    /** The layout of papers on delineation: a column for each point, and a block of rows for each method. */
    private Table points(String scope) {
        List<Fiducial> points = List.of(Fiducial.values());
        List<Standing> peers = round.standings(Condition.CLEAN, scope);
        Table table = new Table(Stream.concat(Stream.of(""), points.stream().map(Fiducial::title))
                .toList());
        for (Standing standing : peers) {
            table.group(standing.side().label()
                    + (round.isComplete(standing)
                            ? ""
                            : ", on " + Words.count(standing.records().size(), "record")));
            addRow(table, standing, peers, TallyMetrics::sensitivity);
            addRow(table, standing, peers, TallyMetrics::positivePredictivity);
            addRow(table, standing, peers, TallyMetrics::f1);
            table.row(
                    "Error, ms",
                    points.stream()
                            .map(point -> Cells.meanAndSd(
                                    standing, WaveMetrics.at(point).mean(), WaveMetrics.sd(point), peers))
                            .toList());
        }
        table.group("Reference");
        addRow(table, peers.get(0), List.of(), TallyMetrics::references);
        return table.row(
                "CSE limit",
                points.stream().map(point -> Cell.number(point.cseLimitMs(), 1)).toList());
    }

    private static void addRow(
            Table table,
            Standing standing,
            List<Standing> peers,
            Function<TallyMetrics<WaveScores>, Metric<WaveScores>> which) {
        List<Metric<WaveScores>> metrics =
                Arrays.stream(Fiducial.values()).map(WaveMetrics::at).map(which).toList();
        table.row(
                metrics.get(0).heading(),
                metrics.stream()
                        .map(metric -> Cells.of(standing, metric, peers))
                        .toList());
    }

    private Table intervals() {
        Table table = new Table("Method", "PR", "Beats", "QRS", "Beats", "QT", "Beats");
        for (Standing standing : round.overall()) {
            table.row(
                    standing.side().label(),
                    Arrays.stream(Interval.values())
                            .flatMap(interval -> Stream.of(
                                    Cells.meanAndSd(
                                            standing,
                                            WaveMetrics.mean(interval),
                                            WaveMetrics.sd(interval),
                                            round.overall()),
                                    Cells.of(standing, WaveMetrics.count(interval), List.of())))
                            .toList());
        }
        return table;
    }

    /** Where every record has the same leads and there are more than two, as in LUDB. */
    private void addLeads(Page page) {
        List<List<String>> layouts = round.examples().stream()
                .map(example ->
                        example.recording().leads().stream().map(Lead::name).toList())
                .distinct()
                .toList();
        if (layouts.size() > 1 || layouts.get(0).size() <= 2) {
            return;
        }
        List<String> names = layouts.get(0);
        Table table =
                new Table(Stream.concat(Stream.of("Method"), names.stream()).toList());
        for (var trial : round.trials()) {
            table.row(
                    trial.side().label(),
                    IntStream.range(0, names.size())
                            .mapToObj(lead ->
                                    Cell.number(meanF1(trial.evaluation().records(), lead), 2))
                            .toList());
        }
        page.table(round.caption() + ": mean F1 in each lead, in %.", table);
    }

    private static double meanF1(List<Result<WaveReference, List<Waves>, WaveScores>> results, int lead) {
        return WaveMetrics.MEAN_F1.valueOf(WaveScores.pool(results.stream()
                .map(result -> WaveEvaluator.scoreLead(result.example().reference(), result.output(), lead))
                .toList()));
    }

    private static List<Estimate> atBoundaries(Function<Fiducial, Estimate> estimate) {
        return WaveMetrics.BOUNDARIES.stream().map(estimate).toList();
    }
}

package pqrst.eval.internal.compare;

import java.io.StringWriter;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import pqrst.eval.internal.html.Estimate;
import pqrst.eval.internal.score.Evaluation.Result;
import pqrst.internal.AtomicFiles;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.columns.numbers.NumberColumnFormatter;
import tech.tablesaw.io.csv.CsvWriteOptions;

/** Writes scores as long tables, one number a row, so that every task has the same columns. */
final class ScoreFiles {
    private record Score(
            Round<?, ?, ?> round, Standing standing, String item, String metric, String unit, Estimate is) {}

    private record RecordScore(Round<?, ?, ?> round, Side side, String id, Metric<?> metric, double value) {}

    private ScoreFiles() {}

    static void writePooled(Path file, List<? extends Round<?, ?, ?>> rounds) {
        List<Score> rows = rounds.stream()
                .flatMap(round -> round.standings().stream().flatMap(standing -> scores(round, standing)))
                .filter(row -> !Double.isNaN(row.is.value()))
                .toList();
        write(
                file,
                text("test", rows, row -> row.round.name()),
                text("split", rows, row -> row.round.cohort().selection().word()),
                text("method", rows, row -> row.standing.side().method()),
                text("leads", rows, row -> row.standing.side().leadsWord()),
                text("noise", rows, row -> row.standing.condition().noise()),
                number("snr_db", rows, row -> row.standing.condition().snrDb()),
                text("scope", rows, row -> row.standing.scope()),
                number("records", rows, row -> row.standing.records().size()),
                text("item", rows, Score::item),
                text("metric", rows, Score::metric),
                text("unit", rows, Score::unit),
                number("value", rows, row -> row.is.value()),
                number("ci_low", rows, row -> row.is.low()),
                number("ci_high", rows, row -> row.is.high()));
    }

    static void writePerRecord(Path file, List<? extends Round<?, ?, ?>> rounds) {
        List<RecordScore> rows = rounds.stream()
                .flatMap(round -> recordScores(round).stream())
                .filter(row -> !Double.isNaN(row.value))
                .toList();
        write(
                file,
                text("test", rows, row -> row.round.name()),
                text("method", rows, row -> row.side.method()),
                text("leads", rows, row -> row.side.leadsWord()),
                text("record", rows, RecordScore::id),
                text("metric", rows, row -> row.metric.name()),
                text("unit", rows, row -> row.metric.kind().unit),
                number("value", rows, RecordScore::value));
    }

    private static Stream<Score> scores(Round<?, ?, ?> round, Standing standing) {
        return Stream.concat(
                standing.scores().metrics().stream()
                        .map(metric -> new Score(
                                round,
                                standing,
                                metric.item(),
                                metric.name(),
                                metric.kind().unit,
                                standing.estimate(metric))),
                Stream.of(new Score(
                        round, standing, "", "run_time", "s/h", Estimate.exactly(standing.secondsPerHour()))));
    }

    private static <R, O, S> List<RecordScore> recordScores(Round<R, O, S> round) {
        List<RecordScore> rows = new ArrayList<>();
        for (Round.Trial<R, O, S> trial : round.trials()) {
            for (Result<R, O, S> result : trial.evaluation().records()) {
                for (Metric<S> metric : round.perRecord()) {
                    rows.add(new RecordScore(
                            round, trial.side(), result.example().id(), metric, metric.valueOf(result.scores())));
                }
            }
        }
        return rows;
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    private static <T> StringColumn text(String name, List<T> rows, Function<T, String> value) {
        return StringColumn.create(name, rows.stream().map(value).map(text -> text.replaceFirst("^\\s*[=+@-]", "'$0")));
    }

    private static <T> DoubleColumn number(String name, List<T> rows, ToDoubleFunction<T> value) {
        DoubleColumn column = DoubleColumn.create(name, rows.stream().mapToDouble(value));
        column.setPrintFormatter(
                new NumberColumnFormatter(new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT))));
        return column;
    }

    private static void write(Path file, Column<?>... columns) {
        StringWriter csv = new StringWriter();
        Table.create(columns)
                .write()
                .csv(CsvWriteOptions.builder(csv)
                        .usePrintFormatters(true)
                        .lineEnd("\n")
                        .build());
        AtomicFiles.writeText(file, csv.toString());
    }
}

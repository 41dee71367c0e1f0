package pqrst.eval.internal.compare;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import pqrst.Classification;
import pqrst.Label;
import pqrst.Lead;
import pqrst.Recording;
import pqrst.datasets.internal.corpus.Example;
import pqrst.datasets.internal.corpus.LabelReference;
import pqrst.eval.internal.html.Axis;
import pqrst.eval.internal.html.Cell;
import pqrst.eval.internal.html.Chart;
import pqrst.eval.internal.html.EcgPaper;
import pqrst.eval.internal.html.HeatMap;
import pqrst.eval.internal.html.Page;
import pqrst.eval.internal.html.Strip;
import pqrst.eval.internal.html.Table;
import pqrst.eval.internal.score.Evaluation.Result;
import pqrst.eval.internal.score.LabelScores;
import pqrst.internal.Text;
import pqrst.internal.TwelveLeads;

/** The tables, charts and drawn mistakes of one test of classifiers. */
record LabelFigures(Round<LabelReference, Classification, LabelScores> round) {
    private static final List<Label> CLASSES = List.of(Label.values());
    private static final List<String> NAMES =
            CLASSES.stream().map(Label::abbreviation).toList();

    void addScores(Page page) {
        Chart chart = new Chart(
                "", Chart.Width.FULL, Axis.categories("", NAMES), Axis.of("F1").range(0, 1));
        Table table =
                new Table(Stream.concat(Stream.of("Method"), NAMES.stream()).toList());
        List<Metric<LabelScores>> metrics =
                CLASSES.stream().map(LabelDiscipline::f1).toList();
        for (Standing standing : round.overall()) {
            chart.bars(
                    round.series(standing.side()),
                    metrics.stream().map(standing::estimate).toList());
            table.row(
                    standing.side().label(),
                    metrics.stream()
                            .map(metric -> Cells.withInterval(standing, metric, round.overall()))
                            .toList());
        }
        table.row(
                "Records with the label",
                CLASSES.stream().map(this::recordsWith).toList());
        String caption = round.caption() + ": F1 of each class, with 95% intervals.";
        page.figure(caption, chart).table(caption, table);
    }

    void addConfusion(Page page) {
        page.figure(
                round.caption() + ": confusion matrices, shaded by the share of each row. A record with several "
                        + "labels is in the row of the answer if that is one of them, so rows differ between methods.",
                round.trials().stream()
                        .map(trial -> confusion(
                                trial.side().label(), trial.evaluation().pooled()))
                        .toList());
    }

    void addMistakes(Page page) {
        var failures = round.worst(LabelFigures::overconfidence);
        if (failures.isEmpty()) {
            page.paragraph("No method made a mistake.");
        }
        for (var failure : failures) {
            Example<LabelReference> example = failure.result().example();
            List<String> labels = example.reference().labels().stream()
                    .map(Label::abbreviation)
                    .toList();
            String answers = round.trials().stream()
                    .flatMap(trial ->
                            trial.resultFor(example).map(result -> answer(trial.side(), result.output())).stream())
                    .collect(joining(" "));
            page.figure(
                    example.id() + " is labelled " + Words.list(labels)
                            + ", and is among the most confident mistakes of "
                            + failure.side().label() + ". " + answers,
                    paper(example.recording()));
        }
    }

    private Cell recordsWith(Label label) {
        return Cell.number(Long.toString(round.examples().stream()
                .filter(example -> example.reference().labels().contains(label))
                .count()));
    }

    private static HeatMap confusion(String title, LabelScores scores) {
        return new HeatMap(
                title, Axis.categories("Reference", NAMES), Axis.categories("Answer", NAMES), (row, column) -> {
                    int count = scores.count(CLASSES.get(row), CLASSES.get(column));
                    return new HeatMap.Square(
                            (double) count / scores.references(CLASSES.get(row)),
                            count == 0 ? "" : Integer.toString(count));
                });
    }

    /** 0 for a right answer; else the larger, the more the method preferred its answer to any true label. */
    private static double overconfidence(Result<LabelReference, Classification, LabelScores> result) {
        Classification answer = result.output();
        List<Label> truth = result.example().reference().labels();
        double inTruth = truth.stream().mapToDouble(answer::probability).max().orElseThrow();
        return truth.contains(answer.label()) ? 0 : 2 + answer.probability(answer.label()) - inTruth;
    }

    private static String answer(Side side, Classification answer) {
        return side.label() + " says " + answer.label().abbreviation() + " ("
                + Text.fixed(answer.probability(answer.label()), 2) + ")"
                + (answer.reason().isEmpty()
                        ? ""
                        : ", because “" + answer.reason().replaceFirst("\\.$", "") + "”") + ".";
    }

    /** The rhythm strip goes on for up to a minute, since a single premature beat can decide the label. */
    private static EcgPaper paper(Recording recording) {
        List<Lead> leads = TwelveLeads.of(recording);
        EcgPaper paper = EcgPaper.twelveLeads(0, (lead, from, to) -> Strip.of(leads.get(lead), from, to));
        Lead rhythm = leads.get(1);
        for (int from = 10; from + 1 < Math.min(60, rhythm.durationSeconds()); from += 10) {
            paper.row(Strip.of(rhythm, from, from + 10));
        }
        return paper.rowHeight(25);
    }
}

package pqrst.eval.internal.compare;

import java.util.List;
import java.util.stream.Stream;
import pqrst.eval.internal.html.Cell;
import pqrst.eval.internal.html.Page;
import pqrst.eval.internal.html.Table;

/** Lays out the report of any task: the verdict, the scores behind it, the errors behind those, and the sources. */
record Report<R, O, S>(
        Discipline<R, O, S> discipline,
        Selection selection,
        List<Round<R, O, S>> rounds,
        List<? extends Entrant<?>> entrants,
        Caveats caveats) {
    /** More records than this are only in the file of per-record scores. */
    private static final int MOST_RECORDS_LISTED = 200;

    private static final String TIME = " Time: seconds for an hour of one lead.";

    String plainText() {
        Scoreboard board = scoreboard();
        rounds.forEach(round -> board.addOverall(round).addParts(round));
        StringBuilder text = new StringBuilder(discipline.title() + ", scored on " + selection.phrase() + "\n\n");
        text.append(board.table().plainText());
        noiseSections().forEach(noise -> text.append('\n').append(noise.table().plainText()));
        text.append('\n').append((discipline.summaryCaption() + TIME).replace(". ", ".\n"));
        notes().forEach(note -> text.append('\n').append(note));
        return text.append('\n').toString();
    }

    Page page(String configYaml) {
        Page page = new Page(discipline.title(), subtitle());
        addVerdict(page);
        page.section("Scores");
        rounds.forEach(round -> addScores(page, round));
        if (!noiseSections().isEmpty()) {
            page.section("Added noise").paragraph(Condition.DEFINITION);
            noiseSections().forEach(noise -> noise.addTo(page));
        }
        addTraining(page);
        page.section("Errors");
        rounds.forEach(round -> discipline.addErrors(page, round));
        page.section("Worst records");
        rounds.forEach(round -> discipline.addWorstRecords(page.subsection(round.name()), round));
        SourcesSection.addTo(page.section("Methods and data"), entrants, rounds);
        addDefinitions(page.section("Definitions"));
        return page.listing("The config", configYaml);
    }

    private String subtitle() {
        List<String> methods = rounds.stream()
                .flatMap(round -> round.trials().stream())
                .map(trial -> trial.side().method())
                .distinct()
                .toList();
        return methods.get(0)
                + (methods.size() == 1 ? "" : " against " + Words.list(methods.subList(1, methods.size())))
                + ", scored on " + selection.phrase();
    }

    private void addVerdict(Page page) {
        page.verdict(rounds.stream()
                .map(round -> new Verdict(round, caveats).inWords(discipline::remark))
                .toList());
        caveats.warnings().forEach(page::warning);
        Scoreboard board = scoreboard();
        rounds.forEach(board::addOverall);
        page.table(
                "The methods side by side, with the best in bold and 95% intervals in small print. "
                        + discipline.summaryCaption() + TIME,
                board.table());
        notes().forEach(page::note);
    }

    private void addScores(Page page, Round<R, O, S> round) {
        discipline.addScores(page.subsection(round.name()), round);
        if (!round.parts().isEmpty()) {
            page.table(
                    round.name() + " in parts, with the columns of Table 1.",
                    scoreboard().addParts(round).table());
        }
        if (round.examples().size() <= MOST_RECORDS_LISTED) {
            page.foldedTable("Each record of " + round.name(), eachRecord(round));
        }
    }

    private Table eachRecord(Round<R, O, S> round) {
        List<Metric<S>> columns = round.perRecord().stream()
                .filter(metric -> !Double.isNaN(round.overall().get(0).value(metric)))
                .toList();
        Table table =
                new Table(Stream.concat(Stream.of("Record"), columns.stream().map(Metric::heading))
                        .toList());
        for (Round.Trial<R, O, S> trial : round.trials()) {
            table.group(trial.side().label());
            trial.evaluation()
                    .records()
                    .forEach(result -> table.row(
                            result.example().id(),
                            columns.stream()
                                    .map(metric -> Cell.number(metric.format(metric.valueOf(result.scores()))))
                                    .toList()));
        }
        return table;
    }

    private void addTraining(Page page) {
        List<? extends Entrant<?>> trained =
                entrants.stream().filter(entrant -> !entrant.curves().isEmpty()).toList();
        if (!trained.isEmpty()) {
            page.section("Training");
            trained.forEach(entrant -> TrainingSection.addTo(page, entrant.name(), entrant.curves()));
        }
    }

    private void addDefinitions(Page page) {
        discipline.definitions().forEach(page::paragraph);
        page.paragraph("Intervals run from the 2.5th to the 97.5th percentile of " + Bootstrap.RESAMPLES
                + " resamples of the records, and need " + Bootstrap.FEWEST_RECORDS + " records or more. Every method "
                + "gets the same resamples, so the interval of a difference is paired. They treat records as "
                + "independent, and say nothing of how a second training run would differ.");
        page.paragraph("Run time is wall-clock time after one call to warm up, with the samples in memory, on "
                + Words.count(Runtime.getRuntime().availableProcessors(), "processor") + " ("
                + System.getProperty("os.arch") + ", Java " + Runtime.version().feature() + ").");
    }

    private Stream<String> notes() {
        return Stream.concat(
                rounds.stream().flatMap(round -> discipline.notes(round).stream()), caveats.notes().stream());
    }

    private Scoreboard scoreboard() {
        return new Scoreboard(discipline.summary(), caveats);
    }

    private List<NoiseSection> noiseSections() {
        return rounds.stream()
                .filter(round -> !round.noisyConditions().isEmpty())
                .map(round -> new NoiseSection(round, discipline.f1()))
                .toList();
    }
}

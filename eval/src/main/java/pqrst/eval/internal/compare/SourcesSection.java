package pqrst.eval.internal.compare;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.Example;
import pqrst.eval.internal.Contender;
import pqrst.eval.internal.html.Cell;
import pqrst.eval.internal.html.Page;
import pqrst.eval.internal.html.Table;

/** Names the methods and the data. */
final class SourcesSection {
    private SourcesSection() {}

    static void addTo(Page page, List<? extends Entrant<?>> entrants, List<? extends Round<?, ?, ?>> rounds) {
        page.table("The methods.", methods(entrants, rounds));
        page.table(
                "The data: how many records were scored, how many were at hand in all splits, and how many the full database has.",
                data(rounds));
    }

    private static Table methods(List<? extends Entrant<?>> entrants, List<? extends Round<?, ?, ?>> rounds) {
        Table table = new Table("Method", "What it is", "Patients learned from", "Noise heard");
        for (Entrant<?> entrant : entrants) {
            for (int fold = 0; fold < entrant.folds().size(); fold++) {
                Contender<?> contender = entrant.folds().get(fold).contender();
                table.row(
                        Cell.text(entrant.name() + (entrant.isCrossValidated() ? ", fold " + (fold + 1) : "")),
                        Cell.text(contender.description()),
                        Cell.number(contender.trainedOn().size(), 0),
                        Cell.text(contender.heardNoise().stream().sorted().collect(joining(", "))));
            }
        }
        rounds.stream()
                .flatMap(round -> round.cohort().test().annotations().stream())
                .distinct()
                .forEach(tool -> table.row(
                        Cell.text(tool.name()),
                        Cell.text("saved in the annotation files ." + String.join(" and .", tool.annotators())),
                        Cell.number(""),
                        Cell.text("")));
        return table;
    }

    private static Table data(List<? extends Round<?, ?, ?>> rounds) {
        Table table = new Table("Test", "Corpus", "Scored", "At hand", "In full", "Credit and licence");
        for (Round<?, ?, ?> round : rounds) {
            Set<String> scored = round.examples().stream().map(Example::id).collect(Collectors.toSet());
            for (Corpus<?> corpus : round.cohort().corpora()) {
                long count = corpus.examples().stream()
                        .filter(example -> scored.contains(example.id()))
                        .count();
                table.row(
                        Cell.text(round.name()),
                        Cell.text(corpus.title()),
                        Cell.number(Long.toString(count)),
                        Cell.number(corpus.examples().size(), 0),
                        Cell.number(corpus.fullSize(), 0),
                        Cell.text(corpus.credit()));
            }
        }
        return table;
    }
}

package pqrst.eval.internal.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pqrst.eval.internal.html.Cell;
import pqrst.eval.internal.html.Table;

/** A table of methods side by side, in groups. A column that nobody has a value for is left out. */
final class Scoreboard {
    private record Group(String heading, Round<?, ?, ?> round, List<Standing> standings) {}

    private final List<? extends Metric<?>> candidates;
    private final Caveats caveats;
    private final List<Group> groups = new ArrayList<>();

    Scoreboard(List<? extends Metric<?>> columns, Caveats caveats) {
        candidates = columns;
        this.caveats = caveats;
    }

    Scoreboard addOverall(Round<?, ?, ?> round) {
        groups.add(new Group(round.name(), round, round.overall()));
        return this;
    }

    Scoreboard addParts(Round<?, ?, ?> round) {
        for (String part : round.parts()) {
            groups.add(new Group(round.name() + ": " + part, round, round.standings(Condition.CLEAN, part)));
        }
        return this;
    }

    Table table() {
        List<? extends Metric<?>> columns = candidates.stream()
                .filter(metric -> standings().anyMatch(standing -> !Double.isNaN(standing.value(metric))))
                .toList();
        boolean timed = standings().anyMatch(standing -> !Double.isNaN(standing.secondsPerHour()));
        List<String> headers = new ArrayList<>(List.of("Method", "Records"));
        columns.forEach(metric -> headers.add(metric.title()));
        if (timed) {
            headers.add("Time");
        }
        Table table = new Table(headers);
        for (Group group : groups) {
            table.group(group.heading);
            for (Standing standing : group.standings) {
                List<Cell> cells = new ArrayList<>();
                cells.add(Cell.number(standing.records().size(), 0));
                columns.forEach(metric -> cells.add(Cells.withInterval(standing, metric, group.standings)));
                if (timed) {
                    cells.add(Cell.number(twoDigits(standing.secondsPerHour())));
                }
                table.row(caveats.label(group.round, standing.side()), cells);
            }
        }
        return table;
    }

    private Stream<Standing> standings() {
        return groups.stream().flatMap(group -> group.standings.stream());
    }

    private static String twoDigits(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(2)).toPlainString()
                : "";
    }
}

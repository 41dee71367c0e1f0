package pqrst.eval.internal.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pqrst.eval.internal.html.Estimate;

/** Says in words who did best in a test, by how much, and whether the records are enough to tell. */
final class Verdict {
    private final Round<?, ?, ?> round;
    private final Caveats caveats;
    private final Metric<?> headline;
    /** Best first. A tool that answered only some of the records is not ranked. */
    private final List<Standing> ranking;

    Verdict(Round<?, ?, ?> round, Caveats caveats) {
        this.round = round;
        this.caveats = caveats;
        headline = round.headline();
        ranking = round.complete().stream()
                .filter(standing -> !Double.isNaN(standing.value(headline)))
                .sorted(Comparator.comparingDouble(standing -> -standing.value(headline)))
                .toList();
    }

    /** {@code remark} adds a sentence on the leader. */
    String inWords(Function<Standing, String> remark) {
        if (ranking.isEmpty()) {
            return round.caption() + ": the reference holds nothing to score.";
        }
        Standing leader = ranking.get(0);
        Estimate score = leader.estimate(headline);
        String interval = headline.formatInterval(score);
        return round.caption() + ": " + label(leader) + " scores " + headline.format(score.value())
                + headline.kind().unit + " in " + headline.inSentence()
                + (interval.isEmpty() ? "" : " (95% interval " + interval + ")")
                + rival(leader).map(rival -> margin(leader, rival)).orElse("") + ". " + remark.apply(leader)
                + underNoise(leader);
    }

    /** The method under study if it lost, and else the runner-up. */
    private Optional<Standing> rival(Standing leader) {
        String underStudy = round.trials().get(0).side().method();
        return ranking.stream()
                .filter(other -> !other.side().method().equals(leader.side().method()))
                .min(Comparator.comparing(other -> !other.side().method().equals(underStudy)));
    }

    private String margin(Standing leader, Standing rival) {
        Estimate lead = leader.minus(rival, headline);
        if (lead.value() == 0) {
            return ", level with " + label(rival);
        }
        String ahead = ", " + amount(lead) + " ahead of " + label(rival);
        if (Double.isNaN(lead.low())) {
            return ahead + "; the records are too few for an interval";
        }
        return lead.low() > 0 ? ahead : ahead + ", which may be chance";
    }

    private String underNoise(Standing leader) {
        return round.noisyConditions().stream()
                .flatMap(condition -> round.standing(leader.side(), condition).stream())
                .min(Comparator.comparingDouble(noisy -> noisy.value(headline)))
                .filter(worst -> worst.value(headline) < leader.value(headline))
                .map(worst -> " Added noise costs it at most " + amount(leader.minus(worst, headline)) + ", "
                        + worst.condition().phrase() + ".")
                .orElse("");
    }

    private String amount(Estimate difference) {
        String interval = headline.formatInterval(difference);
        return headline.format(difference.value())
                + (headline.kind() == Metric.Kind.PERCENT ? " points" : "")
                + (interval.isEmpty() ? "" : " (" + interval + ")");
    }

    private String label(Standing standing) {
        return caveats.label(round, standing.side());
    }
}

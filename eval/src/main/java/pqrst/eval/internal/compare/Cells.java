package pqrst.eval.internal.compare;

import java.util.Arrays;
import java.util.List;
import pqrst.eval.internal.html.Cell;

/** Scores as cells of a table. */
final class Cells {
    private Cells() {}

    /** In bold if none of its peers is better, and flagged if it is beyond the metric's limit. */
    static Cell of(Standing standing, Metric<?> metric, List<Standing> peers) {
        return Cell.number(metric.format(standing.value(metric)))
                .bestIf(isBest(standing, metric, peers))
                .flaggedIf(standing.value(metric) > metric.limit());
    }

    static Cell withInterval(Standing standing, Metric<?> metric, List<Standing> peers) {
        return of(standing, metric, peers).withNote(metric.formatInterval(standing.estimate(metric)));
    }

    /** Such as {@code 1.2 ± 8.5}, ranked and flagged by the sd. */
    static Cell meanAndSd(Standing standing, Metric<?> mean, Metric<?> sd, List<Standing> peers) {
        double spread = standing.value(sd);
        return Cell.number(Double.isNaN(spread) ? "" : mean.format(standing.value(mean)) + " ± " + sd.format(spread))
                .bestIf(isBest(standing, sd, peers))
                .flaggedIf(spread > sd.limit());
    }

    /** Only among those that were scored on as many records as any, and only if somebody is worse. */
    private static boolean isBest(Standing standing, Metric<?> metric, List<Standing> peers) {
        int most = peers.stream().mapToInt(peer -> peer.records().size()).max().orElse(0);
        double[] margins = peers.stream()
                .filter(peer -> peer.records().size() == most)
                .mapToDouble(peer -> metric.kind().sense * (standing.value(metric) - peer.value(metric)))
                .toArray();
        return standing.records().size() == most
                && Arrays.stream(margins).noneMatch(margin -> margin < 0)
                && Arrays.stream(margins).anyMatch(margin -> margin > 0);
    }
}

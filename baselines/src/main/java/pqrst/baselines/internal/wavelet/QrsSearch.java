package pqrst.baselines.internal.wavelet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pqrst.internal.Search;
import pqrst.internal.dsp.Stats;

/** Finds the QRS complexes in each lead alone, and lets the leads vote on them. */
final class QrsSearch {
    private static final int REFRACTORY = Grid.ms(200);
    private static final double PROMINENCE = 0.35;
    private static final double SEARCH_BACK_PROMINENCE = 0.12;
    private static final double PAUSE_RR = 1.6;
    private static final int T_REACH = Grid.ms(420);
    private static final int P_REACH = Grid.ms(300);
    private static final double SHADOW = 0.65;
    private static final int SAME_BEAT = Grid.ms(100);

    /** Below a half, so that one of two clear leads is enough. */
    private static final double QUORUM = 0.4;

    /** A summit of a lead's envelope; its prominence is 0 at the local floor and 1 at a typical complex. */
    private record Summit(int at, double height, double prominence) {}

    private record Sighting(int lead, int at, double clarity) {}

    private record Beat(int at, double share) {}

    private QrsSearch() {}

    /** The middle of each complex, ascending. */
    static int[] beats(List<Trace> traces) {
        List<Sighting> sightings = new ArrayList<>();
        for (int lead = 0; lead < traces.size(); lead++) {
            for (Summit summit : complexes(traces.get(lead))) {
                sightings.add(new Sighting(lead, summit.at(), traces.get(lead).clarity(summit.at())));
            }
        }
        sightings.sort(Comparator.comparingInt(Sighting::at));
        List<Beat> beats = new ArrayList<>();
        for (int from = 0, to = 0; from < sightings.size(); from = to) {
            to = endOfGroup(sightings, from);
            Beat beat = vote(sightings.subList(from, to), traces);
            if (beat.share() >= QUORUM) {
                addOrReplace(beats, beat);
            }
        }
        return beats.stream().mapToInt(Beat::at).toArray();
    }

    private static int endOfGroup(List<Sighting> sightings, int from) {
        int to = from + 1;
        while (to < sightings.size()
                && sightings.get(to).at() - sightings.get(to - 1).at() <= SAME_BEAT
                && sightings.get(to).at() - sightings.get(from).at() <= REFRACTORY) {
            to++;
        }
        return to;
    }

    /** A lead's vote weighs as much as the lead is clear, so that noise in one cannot put a beat into the others. */
    private static Beat vote(List<Sighting> group, List<Trace> traces) {
        double inFavour = group.stream().mapToDouble(Sighting::clarity).sum();
        int at = (int) Math.round(
                group.stream().mapToDouble(each -> each.clarity() * each.at()).sum() / inFavour);
        double against = IntStream.range(0, traces.size())
                .filter(lead -> group.stream().noneMatch(each -> each.lead() == lead))
                .mapToDouble(lead -> traces.get(lead).clarity(at))
                .sum();
        return new Beat(at, inFavour / (inFavour + against));
    }

    private static void addOrReplace(List<Beat> beats, Beat beat) {
        int last = beats.size() - 1;
        if (last < 0 || beat.at() - beats.get(last).at() >= REFRACTORY) {
            beats.add(beat);
        } else if (beat.share() > beats.get(last).share()) {
            beats.set(last, beat);
        }
    }

    private static List<Summit> complexes(Trace trace) {
        List<Summit> all = summits(trace);
        List<Summit> candidates = IntStream.range(0, all.size())
                .filter(i -> !overshadowed(all, i))
                .mapToObj(all::get)
                .toList();
        List<Summit> sure = candidates.stream()
                .filter(summit -> summit.prominence() >= PROMINENCE)
                .toList();
        List<Summit> found = new ArrayList<>(sure);
        for (int i = 1; i < sure.size(); i++) {
            searchBack(candidates, sure, i).ifPresent(found::add);
        }
        return found;
    }

    /** The best faint candidate in the interval that ends at a beat, if that interval is long enough to hide one. */
    private static Optional<Summit> searchBack(List<Summit> candidates, List<Summit> sure, int beat) {
        int from = sure.get(beat - 1).at();
        int to = sure.get(beat).at();
        double usual = Stats.median(IntStream.range(Math.max(1, beat - 3), Math.min(sure.size(), beat + 4))
                .mapToDouble(i -> sure.get(i).at() - sure.get(i - 1).at())
                .toArray());
        if (to - from < PAUSE_RR * usual) {
            return Optional.empty();
        }
        int first = Search.first(candidates.size(), i -> candidates.get(i).at() > from + usual / 2);
        return candidates.subList(first, candidates.size()).stream()
                .takeWhile(summit -> summit.at() < to - usual / 2)
                .max(Comparator.comparingDouble(Summit::prominence));
    }

    /** Whether a summit is the T wave of a much steeper one before it, or the P wave of one after it. */
    private static boolean overshadowed(List<Summit> summits, int index) {
        Summit summit = summits.get(index);
        return summits.subList(Math.max(0, index - 2), Math.min(summits.size(), index + 2)).stream()
                .anyMatch(other -> summit.height() < SHADOW * other.height()
                        && summit.at() - other.at() <= T_REACH
                        && other.at() - summit.at() <= P_REACH);
    }

    private static List<Summit> summits(Trace trace) {
        float[] envelope = trace.envelope();
        List<Summit> summits = new ArrayList<>();
        for (int at = 0; at < envelope.length; at++) {
            if (highestAround(envelope, at) && trace.clarity(at) > 0) {
                double floor = trace.floor(at);
                double span = trace.level(at) - floor;
                if (span > 0 && envelope[at] - floor >= SEARCH_BACK_PROMINENCE * span) {
                    summits.add(new Summit(at, envelope[at], (envelope[at] - floor) / span));
                }
            }
        }
        return summits;
    }

    private static boolean highestAround(float[] envelope, int at) {
        int reach = REFRACTORY;
        for (int k = 1; k <= reach; k++) {
            if ((at >= k && envelope[at - k] >= envelope[at])
                    || (at + k < envelope.length && envelope[at + k] > envelope[at])) {
                return false;
            }
        }
        return true;
    }
}

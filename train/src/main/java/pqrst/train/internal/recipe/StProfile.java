package pqrst.train.internal.recipe;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pqrst.Delineator;
import pqrst.Lead;
import pqrst.internal.LeadNames;
import pqrst.internal.dsp.Stats;
import pqrst.internal.measure.Cycle;
import pqrst.internal.measure.Levels;
import pqrst.train.internal.data.Crop;
import pqrst.train.internal.data.Excerpt;

/**
 * A twelve-lead recording with its beats delineated and its ST segment measured.
 *
 * @param levelsMv the median ST level of each lead
 */
record StProfile(Excerpt excerpt, List<Cycle> cycles, double[] levelsMv) {
    /** Between them, these leads show every wave clearly, at a quarter of the cost of twelve. */
    private static final List<String> GUIDES = List.of("V5", "V2", "II");

    private static final double RISE_SECONDS = 0.025;

    /** Empty if a lead has no ST segment to measure. */
    static Optional<StProfile> measure(Excerpt excerpt, Delineator delineator) {
        List<Lead> leads = IntStream.range(0, LeadNames.STANDARD.size())
                .mapToObj(i -> Lead.of(LeadNames.STANDARD.get(i), excerpt.rateHz(), "mV", excerpt.leads()[i]))
                .toList();
        List<Lead> guides = GUIDES.stream()
                .map(name -> leads.get(LeadNames.STANDARD.indexOf(name)))
                .toList();
        List<Cycle> cycles = Cycle.all(delineator.delineate(guides).get(0));
        double[] levelsMv = leads.stream()
                .map(lead -> Levels.read(lead, 0, lead.length(), List.of()))
                .mapToDouble(levels -> Stats.median(cycles.stream()
                        .mapToDouble(levels::stLevel)
                        .filter(Double::isFinite)
                        .toArray()))
                .toArray();
        return Arrays.stream(levelsMv).allMatch(Double::isFinite)
                ? Optional.of(new StProfile(excerpt, cycles, levelsMv))
                : Optional.empty();
    }

    /** A shift's course over a window: 1 at each J point, {@code atTPeak} at T's peak, and 0 from the end of T on. */
    float[] course(Crop crop, double atTPeak) {
        float[] course = new float[crop.points()];
        for (Cycle cycle : cycles) {
            if (cycle.t().isPresent()) {
                double j = cycle.qrs().last() / cycle.rateHz();
                double peak = cycle.t().get().peak() / cycle.rateHz();
                ease(course, crop, j - RISE_SECONDS, j, 0, 1);
                ease(course, crop, j, peak, 1, atTPeak);
                ease(course, crop, peak, cycle.t().get().last() / cycle.rateHz(), atTPeak, 0);
            }
        }
        return course;
    }

    private static void ease(float[] course, Crop crop, double fromSeconds, double toSeconds, double from, double to) {
        for (int point = crop.firstFrom(fromSeconds); point < crop.firstFrom(toSeconds); point++) {
            double share = (crop.secondsAt(point) - fromSeconds) / (toSeconds - fromSeconds);
            course[point] = (float) (from + (to - from) * (1 - Math.cos(Math.PI * share)) / 2);
        }
    }
}

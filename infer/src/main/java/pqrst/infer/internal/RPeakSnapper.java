package pqrst.infer.internal;

import java.util.Comparator;
import java.util.Optional;
import pqrst.internal.dsp.Extremum;

/**
 * Moves the network's estimate of a beat onto a deflection of the signal, which is far steadier. Of two that are about
 * as good it takes the one that points the way the beats before did, so that the mark does not hop between R and S.
 */
public final class RPeakSnapper {
    private static final double REACH_SECONDS = 0.06;
    private static final double SMOOTHING_SECONDS = 0.007;

    /** A deflection is measured against the signal this near it, so that a sharp one beats a broad one. */
    private static final double BASELINE_SECONDS = 0.04;

    /** A deflection this far from the estimate must be e times as large to win. */
    private static final double DOUBT_SECONDS = 0.06;

    /** What an unbroken habit adds to the logarithm of a deflection's size. */
    private static final double LOYALTY = 0.3;

    private static final double MEMORY_BEATS = 4;

    private final double rateHz;
    private final Extremum.Finder finder;

    /** The running mean of the directions chosen: 1 up, -1 down. */
    private double habit;

    public RPeakSnapper(double rateHz) {
        this.rateHz = rateHz;
        finder = new Extremum.Finder(SMOOTHING_SECONDS * rateHz);
    }

    /** Takes the beats of one lead in order. Both positions are in {@code samples}, to a fraction. */
    public double snap(float[] samples, double estimate) {
        int centre = (int) Math.round(estimate);
        int reach = (int) Math.round(REACH_SECONDS * rateHz);
        int flank = (int) Math.round(BASELINE_SECONDS * rateHz);
        Extremum.Baseline baseline = Extremum.Baseline.through(samples, centre - flank, centre + flank, flank / 3);
        Optional<Extremum> best = finder.between(samples, centre - reach, centre + reach, baseline).stream()
                .filter(extremum -> extremum.height() > 0)
                .max(Comparator.comparingDouble(extremum -> merit(extremum, estimate)));
        best.ifPresent(chosen -> habit += (direction(chosen) - habit) / MEMORY_BEATS);
        return best.map(Extremum::position).orElse(estimate);
    }

    private double merit(Extremum extremum, double estimate) {
        double distance = (extremum.position() - estimate) / (DOUBT_SECONDS * rateHz);
        return Math.log(extremum.height()) - distance * distance + LOYALTY * habit * direction(extremum);
    }

    private static int direction(Extremum extremum) {
        return extremum.up() ? 1 : -1;
    }
}

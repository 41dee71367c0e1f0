package pqrst.baselines.internal.auto;

import java.util.stream.IntStream;
import pqrst.internal.dsp.Filter;
import pqrst.internal.dsp.Stats;

/**
 * A few seconds of a lead, by frequency.
 *
 * @param drift the standard deviation below 1 Hz
 * @param slow 2 to 8 Hz: T waves, wide complexes and electrode motion
 * @param middle 8 to 18 Hz: most complexes
 * @param fast 18 to 40 Hz: narrow complexes and muscle noise
 */
record Bands(double drift, Band slow, Band middle, Band fast) {
    static final double RATE_HZ = 100;

    /** Nearly every piece of this length holds a beat. */
    private static final double PIECE_SECONDS = 1.5;

    private static final Filter DRIFT = Filter.lowPass(2, RATE_HZ, 1);
    private static final Filter SLOW = Filter.bandPass(2, RATE_HZ, 2, 8);
    private static final Filter MIDDLE = Filter.bandPass(2, RATE_HZ, 8, 18);
    private static final Filter FAST = Filter.bandPass(2, RATE_HZ, 18, 40);

    /**
     * The magnitudes in one band.
     *
     * @param level their median, which the beats hardly touch
     * @param usualPeak the median of the highest in each piece
     */
    record Band(double level, double usualPeak, double highestPeak) {
        static Band of(float[] samples) {
            double[] magnitudes = new double[samples.length];
            double[] peaks = new double[Math.max(1, (int) (samples.length / (PIECE_SECONDS * RATE_HZ)))];
            for (int i = 0; i < samples.length; i++) {
                magnitudes[i] = Math.abs(samples[i]);
                int piece = i * peaks.length / samples.length;
                peaks[piece] = Math.max(peaks[piece], magnitudes[i]);
            }
            return new Band(Stats.median(magnitudes), Stats.median(peaks), Stats.quantile(peaks, 1));
        }
    }

    /** From samples at {@link #RATE_HZ}. */
    static Bands of(float[] samples) {
        float[] drift = DRIFT.zeroPhase(samples);
        return new Bands(
                Stats.sd(IntStream.range(0, drift.length)
                        .mapToDouble(i -> drift[i])
                        .toArray()),
                Band.of(SLOW.zeroPhase(samples)),
                Band.of(MIDDLE.zeroPhase(samples)),
                Band.of(FAST.zeroPhase(samples)));
    }
}

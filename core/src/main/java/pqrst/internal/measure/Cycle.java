package pqrst.internal.measure;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import pqrst.Wave;
import pqrst.Waves;
import pqrst.internal.Search;
import pqrst.internal.scan.Gaps;

/** A QRS complex with the P and T waves that belong to it. An interval that cannot be measured is NaN. */
public record Cycle(double rateHz, Optional<Wave> p, Wave qrs, Optional<Wave> t) {
    /** A P wave that peaks earlier than this before the QRS peak was not conducted. */
    private static final double P_REACH_SECONDS = 0.5;

    private static final double T_REACH_SECONDS = 0.8;
    private static final double BEAT_TOLERANCE_MS = 75;

    /** One cycle for each QRS complex, in order. */
    public static List<Cycle> all(Waves waves) {
        return IntStream.range(0, waves.size())
                .filter(i -> waves.get(i).type() == Wave.Type.QRS)
                .mapToObj(i -> around(waves, i))
                .toList();
    }

    /** The cycle of a beat, which a detector may have placed a little outside its QRS complex. */
    public static Optional<Cycle> at(Waves waves, long beat) {
        return near(waves, beat, BEAT_TOLERANCE_MS);
    }

    /** The cycle whose QRS complex lies nearest to a sample, if one comes within the tolerance of it. */
    public static Optional<Cycle> near(Waves waves, long sample, double toleranceMs) {
        int after = Search.first(waves.size(), i -> waves.get(i).peak() >= sample);
        double reach = toleranceMs * waves.rateHz() / 1000;
        int nearest = -1;
        for (int i = Math.max(0, after - 2); i < Math.min(waves.size(), after + 2); i++) {
            Wave wave = waves.get(i);
            long distance = Math.max(0, Math.max(wave.first() - sample, sample - wave.last()));
            if (wave.type() == Wave.Type.QRS && distance <= reach) {
                nearest = i;
                reach = distance;
            }
        }
        return nearest < 0 ? Optional.empty() : Optional.of(around(waves, nearest));
    }

    private static Cycle around(Waves waves, int qrs) {
        return new Cycle(
                waves.rateHz(),
                neighbour(waves, qrs, -1, Wave.Type.P, P_REACH_SECONDS),
                waves.get(qrs),
                neighbour(waves, qrs, 1, Wave.Type.T, T_REACH_SECONDS));
    }

    /** The first wave of a type in one direction, unless another complex or a gap comes first. */
    private static Optional<Wave> neighbour(Waves waves, int qrs, int step, Wave.Type type, double reachSeconds) {
        long peak = waves.get(qrs).peak();
        for (int i = qrs + step; i >= 0 && i < waves.size(); i += step) {
            Wave wave = waves.get(i);
            if (wave.type() == Wave.Type.QRS
                    || Math.abs(wave.peak() - peak) > reachSeconds * waves.rateHz()
                    || Gaps.overlap(waves.gaps(), Math.min(peak, wave.first()), Math.max(peak, wave.last()))) {
                break;
            }
            if (wave.type() == type) {
                return Optional.of(wave);
            }
        }
        return Optional.empty();
    }

    public double pDurationMs() {
        return p.isPresent() ? ms(p.get().onset(), p.get().offset()) : Double.NaN;
    }

    /** From the onset of P to the onset of QRS. */
    public double prMs() {
        return p.isPresent() ? ms(p.get().onset(), qrs.onset()) : Double.NaN;
    }

    public double qrsMs() {
        return ms(qrs.onset(), qrs.offset());
    }

    /** From the onset of QRS to the offset of T. */
    public double qtMs() {
        return t.isPresent() ? ms(qrs.onset(), t.get().offset()) : Double.NaN;
    }

    private double ms(OptionalLong from, OptionalLong to) {
        return from.isPresent() && to.isPresent() && to.getAsLong() > from.getAsLong()
                ? 1000 * (to.getAsLong() - from.getAsLong()) / rateHz
                : Double.NaN;
    }
}

package pqrst;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import pqrst.internal.PackedWaves;

/** The waves of one lead in order of time, with the stretches where none could be looked for. Immutable. */
public final class Waves extends AbstractList<Wave> implements RandomAccess {
    private final double rateHz;
    private final PackedWaves waves = new PackedWaves();
    private final List<Gap> gaps;

    private Waves(double rateHz, Iterable<Wave> waves, List<Gap> gaps) {
        this.rateHz = rateHz;
        this.gaps = List.copyOf(gaps);
        if (waves instanceof PackedWaves packed) {
            this.waves.share(packed);
        } else {
            waves.forEach(this.waves::add);
        }
    }

    /** The given waves, whose peaks must not descend; {@code gaps} ascend too and do not overlap. */
    public static Waves of(double rateHz, List<Wave> waves, List<Gap> gaps) {
        return new Waves(rateHz, waves, gaps);
    }

    public double rateHz() {
        return rateHz;
    }

    public List<Gap> gaps() {
        return gaps;
    }

    @Override
    public Wave get(int index) {
        return waves.get(index);
    }

    @Override
    public int size() {
        return waves.size();
    }
}

package pqrst.eval.internal.score;

import java.util.Locale;
import java.util.OptionalLong;
import pqrst.Wave;

/** The nine points of a beat that are scored. */
public enum Fiducial {
    P_ONSET(Wave.Type.P, Part.ONSET, 10.2),
    P_PEAK(Wave.Type.P, Part.PEAK, Double.NaN),
    P_OFFSET(Wave.Type.P, Part.OFFSET, 12.7),
    QRS_ONSET(Wave.Type.QRS, Part.ONSET, 6.5),
    QRS_PEAK(Wave.Type.QRS, Part.PEAK, Double.NaN),
    QRS_OFFSET(Wave.Type.QRS, Part.OFFSET, 11.6),
    T_ONSET(Wave.Type.T, Part.ONSET, Double.NaN),
    T_PEAK(Wave.Type.T, Part.PEAK, Double.NaN),
    T_OFFSET(Wave.Type.T, Part.OFFSET, 30.6);

    private enum Part {
        ONSET,
        PEAK,
        OFFSET
    }

    private final Wave.Type wave;
    private final Part part;
    private final double cseLimitMs;

    Fiducial(Wave.Type wave, Part part, double cseLimitMs) {
        this.wave = wave;
        this.part = part;
        this.cseLimitMs = cseLimitMs;
    }

    public Wave.Type wave() {
        return wave;
    }

    public boolean isBoundary() {
        return part != Part.PEAK;
    }

    /** The largest sd that the CSE working party accepts (Eur Heart J 1985); NaN where it sets none. */
    public double cseLimitMs() {
        return cseLimitMs;
    }

    /** Such as {@code QRS onset}. */
    public String title() {
        return wave + " " + part.name().toLowerCase(Locale.ROOT);
    }

    OptionalLong of(Wave marked) {
        if (marked.type() != wave) {
            return OptionalLong.empty();
        }
        return switch (part) {
            case ONSET -> marked.onset();
            case PEAK -> OptionalLong.of(marked.peak());
            case OFFSET -> marked.offset();
        };
    }
}

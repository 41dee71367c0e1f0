package pqrst.baselines;

import pqrst.BeatDetector;
import pqrst.LiveBeatDetector;
import pqrst.baselines.internal.qrs.PanTompkins;

/** The classical beat detectors. */
@SuppressWarnings("DoNotCallSuggester")
public final class Detectors {
    private Detectors() {}

    /**
     * Pan and Tompkins 1985. On a live stream a beat is reported within 0.5 s, unless search-back finds it or it falls
     * in a learning phase.
     *
     * <p>Unlike the paper's, its filters are Butterworth filters designed for the rate, its beats lie on the R peak,
     * and it learns its levels again after an artefact or a change of gain. {@code docs/detectors.md} lists the rest.
     */
    public static LiveBeatDetector panTompkins() {
        return new PanTompkins(true);
    }

    /** {@link #panTompkins()}, except that a peak once turned down is never reported later. */
    public static LiveBeatDetector panTompkinsWithoutSearchBack() {
        return new PanTompkins(false);
    }

    public static BeatDetector gritzali() {
        throw new UnsupportedOperationException("not built yet");
    }

    public static BeatDetector af2() {
        throw new UnsupportedOperationException("not built yet");
    }

    public static BeatDetector df2() {
        throw new UnsupportedOperationException("not built yet");
    }

    public static BeatDetector auto() {
        throw new UnsupportedOperationException("not built yet");
    }
}

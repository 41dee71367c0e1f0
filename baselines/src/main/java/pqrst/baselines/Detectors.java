package pqrst.baselines;

import pqrst.BeatDetector;
import pqrst.LiveBeatDetector;
import pqrst.baselines.internal.auto.AutoDetector;
import pqrst.baselines.internal.auto.AutoRules;
import pqrst.baselines.internal.qrs.PanTompkins;
import pqrst.baselines.internal.qrs.ThresholdDetector;

/** The classical beat detectors. */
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

    /** Gritzali 1988: the length of the curve in a moving window, against a threshold that adapts. */
    public static LiveBeatDetector gritzali() {
        return ThresholdDetector.gritzali();
    }

    /** Fraden and Neuman 1980 (AF2): the slope of the rectified, clipped ECG, against a threshold that adapts. It looks ahead, so a live beat is reported within 1.5 s. */
    public static LiveBeatDetector af2() {
        return ThresholdDetector.af2();
    }

    /** Okada 1979 (DF2): a filter for sharp tips, against a threshold that adapts. */
    public static LiveBeatDetector df2() {
        return ThresholdDetector.df2();
    }

    /**
     * Estimates the noise and the shape of the beats in every five seconds, and takes the beats of each such stretch
     * from the detector above that suits it. {@code docs/contexts.md} says how its rules were learned.
     */
    public static BeatDetector auto() {
        return new AutoDetector(AutoRules.shipped());
    }
}

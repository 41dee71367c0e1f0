package pqrst.baselines;

import pqrst.BeatDetector;
import pqrst.LiveBeatDetector;

/** The classical beat detectors. */
public final class Detectors {
    private Detectors() {}

    public static LiveBeatDetector panTompkins() {
        throw new UnsupportedOperationException("not built yet");
    }

    public static LiveBeatDetector panTompkinsWithoutSearchBack() {
        throw new UnsupportedOperationException("not built yet");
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

package pqrst.baselines.internal.auto;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import pqrst.Beats;
import pqrst.Lead;
import pqrst.baselines.internal.qrs.PanTompkins;
import pqrst.baselines.internal.qrs.QrsDetector;
import pqrst.baselines.internal.qrs.ThresholdDetector;

/** The detectors that there are to choose from. */
enum Candidate {
    PAN_TOMPKINS,
    GRITZALI,
    AF2,
    DF2;

    /** As {@code --method} spells it. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Candidate named(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** What each of them finds. */
    static Map<Candidate, Beats> detectWithAll(Lead lead) {
        Map<Candidate, Beats> found = new EnumMap<>(Candidate.class);
        for (Candidate detector : values()) {
            found.put(detector, detector.detect(lead));
        }
        return found;
    }

    private Beats detect(Lead lead) {
        QrsDetector detector = switch (this) {
            case PAN_TOMPKINS -> new PanTompkins(true);
            case GRITZALI -> ThresholdDetector.gritzali();
            case AF2 -> ThresholdDetector.af2();
            case DF2 -> ThresholdDetector.df2();
        };
        return detector.detect(lead);
    }
}

package pqrst.eval.internal.score;

import java.util.ArrayList;
import java.util.List;
import pqrst.Wave;
import pqrst.Waves;

/** The waves of one beat, as the indices {@code first} to {@code last} of a lead's reference. */
record MarkedBeat(int first, int last) {
    /** Waves further apart than this belong to different beats, with unmarked ones between them. */
    private static final double LONGEST_PAUSE_SECONDS = 1;

    static List<MarkedBeat> in(Waves reference) {
        List<MarkedBeat> beats = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < reference.size(); i++) {
            if (i + 1 == reference.size() || !sameBeat(reference.get(i), reference.get(i + 1), reference.rateHz())) {
                beats.add(new MarkedBeat(first, i));
                first = i + 1;
            }
        }
        return beats;
    }

    private static boolean sameBeat(Wave wave, Wave next, double rateHz) {
        return next.type().compareTo(wave.type()) > 0 && next.first() - wave.last() <= LONGEST_PAUSE_SECONDS * rateHz;
    }
}

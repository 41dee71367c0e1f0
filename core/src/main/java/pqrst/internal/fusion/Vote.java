package pqrst.internal.fusion;

import java.util.Collections;

/** Every usable lead counts the same, and a tie is a beat. */
public final class Vote extends Rule {
    private static final double TIE_BREAK = 0.5;

    @Override
    Verdict judge(Ballot ballot) {
        return new Verdict(
                TIE_BREAK,
                Collections.nCopies(ballot.inFavour().size(), 1.0),
                Collections.nCopies(ballot.against().size(), 1.0));
    }
}

package pqrst.internal.fusion;

/** Weighs the leads of one recording or stream against each other. */
public abstract sealed class Rule permits Vote, FixedRule, AdaptiveRule {
    /** Changes nothing: a ballot is judged again when a late detection joins it. */
    abstract Verdict judge(Ballot ballot);

    /** Hears of each ballot that gave a beat, in order of time. */
    void onBeat(Ballot ballot) {}

    /** Hears of each detection that was part of no beat. */
    void onFalseAlarm(Detection detection) {}
}

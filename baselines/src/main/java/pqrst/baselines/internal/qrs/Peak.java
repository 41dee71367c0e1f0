package pqrst.baselines.internal.qrs;

/**
 * A peak of a transform, which may be a beat.
 *
 * @param at the middle of the deflection in the ECG
 */
record Peak(long at, double height) {}

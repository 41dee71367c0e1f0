package pqrst.internal.fusion;

/** A beat as the detector found it in one lead. */
record Detection(int lead, double seconds, double confidence) {}

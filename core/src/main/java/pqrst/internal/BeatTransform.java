package pqrst.internal;

import pqrst.Lead;

/** The first half of a beat detector: the function that its decision rule looks at. */
@FunctionalInterface
public interface BeatTransform {
    /** One value for each sample of the lead, large at a beat and with any delay removed. */
    float[] transform(Lead lead);
}

package pqrst.baselines.internal.rules;

/**
 * What tells one beat from the others.
 *
 * @param rrMs since the beat before; NaN for the first, and after a gap
 * @param likeness to the recording's usual complex, by {@link Shape#likeness}
 */
record Beat(double seconds, double rrMs, double qrsMs, boolean hasP, double likeness) {
    /** A complex that is less like the usual one has another origin, or is an artefact. */
    static final double ALIKE = 0.72;

    boolean isUsual() {
        return likeness >= ALIKE;
    }
}

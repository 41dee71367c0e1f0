package pqrst.datasets.internal.simulator;

/**
 * One hump of a wave. Unlike a Gaussian it is exactly 0 outside its span, so the wave has true boundaries.
 *
 * @param from where it starts, as a share of the wave; {@code top} and {@code to} likewise
 */
record Lobe(double from, double top, double to, Vector3 dipole) {
    /** Between a sine's abrupt start and its square's imperceptible one. */
    private static final double SHARPNESS = 1.6;

    static Lobe of(double from, double to, Vector3 dipole) {
        return new Lobe(from, (from + to) / 2, to, dipole);
    }

    /** From 0 to 1. */
    double height(double position) {
        double rise = position < top ? (position - from) / (top - from) : (to - position) / (to - top);
        return rise <= 0 ? 0 : Math.pow(Math.sin(rise * Math.PI / 2), SHARPNESS);
    }
}

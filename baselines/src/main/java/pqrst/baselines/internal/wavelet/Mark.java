package pqrst.baselines.internal.wavelet;

/**
 * A wave as one lead shows it, or as the leads agree on it.
 *
 * @param weight how much say it has among the leads; 0 if the lead does not show the wave
 */
record Mark(double onset, double peak, double offset, double weight) {
    static final Mark NONE = new Mark(0, 0, 0, 0);

    boolean found() {
        return weight > 0;
    }

    double width() {
        return offset - onset;
    }
}

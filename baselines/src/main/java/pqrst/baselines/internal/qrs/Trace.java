package pqrst.baselines.internal.qrs;

/** The most recent values of a signal, by position. Before position 0 the signal is zero. */
final class Trace {
    private final double[] ring;

    /** Keeps at least that many values. */
    Trace(int capacity) {
        ring = new double[2 * Integer.highestOneBit(capacity)];
    }

    void set(long position, double value) {
        ring[(int) position & (ring.length - 1)] = value;
    }

    double get(long position) {
        return ring[(int) position & (ring.length - 1)];
    }

    /** The largest magnitude from {@code first} to {@code last}, both included. */
    double largest(long first, long last) {
        double largest = 0;
        for (long i = first; i <= last; i++) {
            double magnitude = Math.abs(get(i));
            if (magnitude > largest) {
                largest = magnitude;
            }
        }
        return largest;
    }
}

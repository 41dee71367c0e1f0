package pqrst;

/** Finds heartbeats. The detectors of this library are safe to share between threads. */
@FunctionalInterface
public interface BeatDetector extends AutoCloseable {
    /**
     * The beats of a lead of any length, gain, offset and polarity.
     *
     * @throws InputException if the lead cannot be read, or its rate is out of range
     */
    Beats detect(Lead lead);

    /** Frees native memory, if the method holds any. */
    @Override
    default void close() {}
}

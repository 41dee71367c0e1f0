package pqrst;

/** Labels a twelve-lead recording. Its output is for research, and is no diagnosis. */
@FunctionalInterface
public interface Classifier extends AutoCloseable {
    /**
     * Leads are matched by name, and missing limb leads are derived where they can be.
     *
     * @throws InputException if there are too few leads, or their amplitudes cannot be those of an ECG
     */
    Classification classify(Recording recording);

    /** Frees native memory, if the method holds any. */
    @Override
    default void close() {}
}

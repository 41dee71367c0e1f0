package pqrst;

import java.util.List;

/** Finds P waves, QRS complexes and T waves. The delineators of this library are safe to share between threads. */
@FunctionalInterface
public interface Delineator extends AutoCloseable {
    /**
     * The waves of each of several simultaneous leads, in the order given. The leads inform each other, and each keeps
     * its own boundaries. A lead's waves ascend and never overlap.
     *
     * @throws InputException if a lead cannot be read, or its rate is out of range
     */
    List<Waves> delineate(List<Lead> leads);

    /** The waves of one lead, taken alone. */
    default Waves delineate(Lead lead) {
        return delineate(List.of(lead)).get(0);
    }

    /** Frees native memory, if the method holds any. */
    @Override
    default void close() {}
}

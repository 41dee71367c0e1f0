package pqrst;

/** Samples of simultaneous leads in, fused beats out, in constant memory. For one thread at a time. */
public interface MultiLeadStream {
    /**
     * Takes the next {@code count} samples of every lead, as {@code [lead][sample]}; a missing sample is NaN. How they
     * are divided between calls does not change the beats.
     */
    void push(float[][] samples, int offset, int count);

    /** Ends the signal, and reports the beats that were still pending. */
    void finish();
}

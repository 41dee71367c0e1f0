package pqrst;

/** Samples of one lead in, beats out, in constant memory. For one thread at a time. */
public interface BeatStream {
    /** Takes each beat as it is found. */
    @FunctionalInterface
    interface Listener {
        /** A beat's R peak, in samples from the first one pushed, with its confidence from 0 to 1. */
        void onBeat(long sample, double confidence);
    }

    /** Takes the next {@code count} samples. How they are divided between calls does not change the beats. */
    void push(float[] samples, int offset, int count);

    /** Ends the signal, and reports the beats that were still pending. */
    void finish();
}

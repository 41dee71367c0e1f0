package pqrst.baselines.internal.qrs;

/** The rate that a detector works at: the recording's, divided by a whole factor. */
record Rate(double hz, int factor) {
    /** The lowest such rate that is at least {@code atLeastHz}, or else the recording's own. */
    static Rate of(double recordingHz, double atLeastHz) {
        int factor = Math.max(1, (int) (recordingHz / atLeastHz));
        return new Rate(recordingHz / factor, factor);
    }

    /** A duration in working samples; never less than one. */
    int samples(double seconds) {
        return (int) Math.max(1, Math.round(seconds * hz));
    }

    /** The most working samples that a stage takes at once. */
    int blockSize() {
        return samples(2);
    }

    /** Where a working position lies in the recording: in the middle of the samples that were averaged for it. */
    double toRecording(double position) {
        return position * factor + (factor - 1) / 2.0;
    }

    double fromRecording(double sample) {
        return (sample - (factor - 1) / 2.0) / factor;
    }
}

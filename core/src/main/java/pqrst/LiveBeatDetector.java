package pqrst;

/** A detector that can also work on samples as they arrive. */
public interface LiveBeatDetector extends BeatDetector {
    /**
     * Starts on one live lead. The listener is called from within {@link BeatStream#push} and {@link
     * BeatStream#finish}, with beats in ascending order.
     */
    BeatStream stream(double rateHz, BeatStream.Listener listener);
}

package pqrst.baselines.internal.qrs;

import java.util.function.Consumer;

/** Finds the peaks of a transform. Of two within the refractory period, only the higher one counts. */
final class PeakPicker {
    static final double REFRACTORY_SECONDS = 0.2;

    /** How long a peak waits for a higher one. This sets the delay of a live stream. */
    static final double WAIT_SECONDS = 0.38;

    private final Transform transform;
    private final Consumer<Peak> listener;
    private final int refractory;
    private final int wait;
    private double previous;
    private boolean rising;
    private long heldAt;
    private double heldHeight;
    private long releaseAt = Long.MAX_VALUE;

    PeakPicker(Rate rate, Transform transform, Consumer<Peak> listener) {
        this.transform = transform;
        this.listener = listener;
        refractory = rate.samples(REFRACTORY_SECONDS);
        wait = rate.samples(WAIT_SECONDS);
    }

    void next(long position, double value) {
        if (rising && value <= previous) {
            consider(position - 1, previous);
        }
        rising = value > previous;
        previous = value;
        if (position >= releaseAt) {
            release();
        }
    }

    private void consider(long position, double height) {
        if (height <= heldHeight && position - heldAt < refractory) {
            return;
        }
        long at = transform.complexAt(position);
        if (at - heldAt >= refractory) {
            release();
        }
        if (height > heldHeight) {
            heldAt = at;
            heldHeight = height;
            releaseAt = at + wait;
        }
    }

    private void release() {
        if (heldHeight > 0) {
            listener.accept(new Peak(heldAt, heldHeight));
        }
        heldHeight = 0;
        releaseAt = Long.MAX_VALUE;
    }
}

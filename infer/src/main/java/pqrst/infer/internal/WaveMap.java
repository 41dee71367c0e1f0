package pqrst.infer.internal;

import pqrst.Wave;
import pqrst.models.internal.net.Networks;

/** One lead's part of the U-Net's output, {@code [channels, length]} from {@code offset} on. */
record WaveMap(float[] output, int offset, int length) {
    private static final int PEAK = Networks.WAVE_CHANNELS.indexOf("peak");

    static int channel(Wave.Type type) {
        return Networks.WAVE_CHANNELS.indexOf(type.name());
    }

    float probability(int channel, int point) {
        return output[offset + channel * length + point];
    }

    /** How likely a wave's peak is near a position. */
    float peak(double position) {
        return probability(PEAK, (int) Math.max(0, Math.min(length - 1, Math.round(position))));
    }
}

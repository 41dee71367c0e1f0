package pqrst.datasets.internal.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import pqrst.Wave;
import pqrst.Waves;

/** What one lead sees of a schedule, without noise. Boundaries fall on samples, so they are exact. */
final class Tracing {
    private static final double SPIKE_SECONDS = 0.002;
    private static final Vector3 SPIKE = new Vector3(0.8, -1.6, 1.1);

    private record Span(Wave.Type type, int onset, int offset) {}

    private final double rateHz;
    private final Vector3 lead;
    private final int margin;
    private final int length;
    /** With a margin at both ends, so that a wave which the edge cuts has its true peak. */
    private final float[] signal;

    private final List<Span> spans = new ArrayList<>();

    Tracing(Simulator recipe, Vector3 lead, Schedule schedule) {
        this.lead = lead;
        rateHz = recipe.rateHz();
        margin = (int) (Schedule.MARGIN_SECONDS * rateHz);
        length = (int) Math.round(recipe.seconds() * rateHz);
        signal = new float[length + 2 * margin];
        for (Schedule.Atrial p : schedule.pWaves) {
            draw(Wave.Type.P, p.onset(), p.offset(), p.shape(), 1);
        }
        schedule.beats.forEach(this::draw);
        drawAtrialWaves(recipe.heart().rhythm(), schedule);
        spans.sort(Comparator.comparingInt(Span::onset));
    }

    float[] samples() {
        return Arrays.copyOfRange(signal, margin, margin + length);
    }

    /** The waves whose peaks lie in the recording. A peak is the sample furthest from 0. */
    Waves waves() {
        List<Wave> waves = new ArrayList<>();
        int free = Integer.MIN_VALUE;
        for (Span span : spans) {
            // At a low rate, two waves can round to the same sample.
            int onset = Math.max(span.onset(), free);
            int offset = Math.max(span.offset(), onset);
            free = offset + 1;
            if (offset < 0 || onset >= length) {
                continue;
            }
            int peak = onset;
            for (int i = onset; i <= offset; i++) {
                peak = Math.abs(signal[margin + i]) > Math.abs(signal[margin + peak]) ? i : peak;
            }
            if (inside(peak).isPresent()) {
                waves.add(new Wave(span.type(), inside(onset), peak, inside(offset), ""));
            }
        }
        return Waves.of(rateHz, waves, List.of());
    }

    private void draw(Schedule.Ventricular beat) {
        Anatomy.Complex complex = beat.complex();
        draw(Wave.Type.QRS, beat.onset(), beat.offset(), complex.qrs(), beat.gain());
        draw(Wave.Type.T, beat.tOnset(), beat.tOffset(), complex.t(), beat.gain());
        // The ST level rises in the second half of the QRS complex and fades in the second half of the T wave.
        double level = complex.st().dot(lead);
        double middle = (beat.onset() + beat.offset()) / 2;
        double tMiddle = (beat.tOnset() + beat.tOffset()) / 2;
        add(middle, beat.offset(), x -> level * ramp(x));
        add(beat.offset(), tMiddle, x -> level);
        add(tMiddle, beat.tOffset(), x -> level * ramp(1 - x));
        if (complex.symbol() == '/') {
            add(beat.onset() - Math.max(SPIKE_SECONDS, 1 / rateHz), beat.onset(), x -> SPIKE.dot(lead));
        }
    }

    private void draw(Wave.Type type, double onset, double offset, List<Lobe> lobes, double gain) {
        for (Lobe lobe : lobes) {
            double height = gain * lobe.dipole().dot(lead);
            add(onset, offset, x -> height * lobe.height(x));
        }
        spans.add(new Span(type, sample(onset), sample(offset)));
    }

    private void drawAtrialWaves(Heart.Rhythm rhythm, Schedule schedule) {
        double height = schedule.anatomy.atrialWaves.dot(lead);
        for (int i = 0; i < signal.length; i++) {
            double turn = 2 * Math.PI * (i - margin) / rateHz;
            if (rhythm == Heart.Rhythm.FLUTTER) {
                double phase = turn / schedule.flutterSeconds;
                signal[i] +=
                        (float) (height * (Math.sin(phase) + 0.35 * Math.sin(2 * phase) + 0.12 * Math.sin(3 * phase)));
            } else if (rhythm == Heart.Rhythm.FIBRILLATION) {
                double phase = 6.3 * turn + 2 * Math.sin(0.37 * turn) + Math.sin(1.13 * turn);
                signal[i] += (float)
                        (height * (0.7 + 0.3 * Math.sin(0.61 * turn)) * (Math.sin(phase) + 0.3 * Math.sin(2 * phase)));
            }
        }
    }

    /** Adds a shape, given over 0 to 1, from one time up to but not including another. */
    private void add(double from, double to, DoubleUnaryOperator shape) {
        int first = sample(from);
        int end = sample(to);
        for (int i = Math.max(first, -margin); i < Math.min(end, length + margin); i++) {
            signal[margin + i] += (float) shape.applyAsDouble((double) (i - first) / (end - first));
        }
    }

    private static double ramp(double x) {
        return (1 - Math.cos(Math.PI * x)) / 2;
    }

    private int sample(double seconds) {
        return (int) Math.round(seconds * rateHz);
    }

    private OptionalLong inside(int sample) {
        return sample >= 0 && sample < length ? OptionalLong.of(sample) : OptionalLong.empty();
    }
}

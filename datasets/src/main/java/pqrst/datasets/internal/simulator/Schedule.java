package pqrst.datasets.internal.simulator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import pqrst.datasets.internal.simulator.Anatomy.Complex;
import pqrst.datasets.internal.simulator.Heart.Rhythm;

/** When each wave of a simulated heart happens, in seconds. It reaches beyond both ends of the recording. */
final class Schedule {
    static final double MARGIN_SECONDS = 1;

    private static final double MIN_RR_SECONDS = 0.24;
    private static final double MIN_RR_FOR_ECTOPY_SECONDS = 0.4;
    private static final double MIN_COUPLING_SECONDS = 0.33;
    private static final double FLUTTER_SECONDS = 0.21;
    private static final double CLEARANCE_SECONDS = 0.012;
    private static final double BREATH_SECONDS = 4.3;

    /** A P wave. */
    record Atrial(double onset, double offset, List<Lobe> shape) {}

    /** A QRS complex and its T wave; {@code gain} follows the breath. */
    record Ventricular(double onset, double offset, double tOnset, double tOffset, Complex complex, double gain) {}

    private record Impulse(double time, Complex complex) {}

    final List<Atrial> pWaves = new ArrayList<>();
    final List<Ventricular> beats = new ArrayList<>();
    final Anatomy anatomy;
    /** The period of flutter waves, of which a whole number fit between two beats. */
    final double flutterSeconds;

    private final Heart heart;
    private final double rr;
    private final double end;
    private final RandomGenerator random;
    private final Deque<Atrial> atrialImpulses = new ArrayDeque<>();
    private final List<Impulse> impulses = new ArrayList<>();

    Schedule(Simulator recipe, Anatomy anatomy, RandomGenerator random) {
        this.anatomy = anatomy;
        this.random = random;
        heart = recipe.heart();
        rr = 60 / recipe.heartRate();
        end = recipe.seconds() + MARGIN_SECONDS;
        flutterSeconds = rr / Math.max(1, Math.rint(rr / FLUTTER_SECONDS));
        fire();
        for (int i = 1; i + 1 < impulses.size(); i++) {
            fit(impulses.get(i - 1), impulses.get(i), impulses.get(i + 1));
        }
    }

    private void fire() {
        double start = -MARGIN_SECONDS - (3 + random.nextDouble()) * rr;
        int dropEvery = random.nextInt(3, 6);
        double time = start;
        for (int cycle = 1; time < end + 4 * rr; cycle++) {
            if (heart.rhythm() == Rhythm.DROPPED_BEATS && cycle % dropEvery == 0) {
                fireAtria(time - pr(), anatomy.sinusP);
                time += interval(time);
            }
            if (conductsP()) {
                fireAtria(time - pr(), anatomy.sinusP);
            }
            impulses.add(new Impulse(time, anatomy.usual));
            time = fireEctopic(time) + interval(time);
        }
        if (heart.rhythm() == Rhythm.COMPLETE_BLOCK) {
            double pp = random.nextDouble(0.65, 0.9);
            for (int i = 0; start + i * pp < end; i++) {
                fireAtria(start + i * pp, anatomy.sinusP);
            }
        }
    }

    /** Perhaps adds an early beat after the one at {@code time}; returns the time that the next is counted from. */
    private double fireEctopic(double time) {
        double chance = random.nextDouble();
        double early = time + Math.max(MIN_COUPLING_SECONDS, rr * random.nextDouble(0.6, 0.75));
        if (rr < MIN_RR_FOR_ECTOPY_SECONDS) {
            return time;
        }
        if (chance < odds(heart.ventricularEctopy())) {
            impulses.add(new Impulse(early, anatomy.ventricular.get(random.nextDouble() < 0.8 ? 0 : 1)));
            return time + rr; // the sinus node is not reset, so the pause makes up for the early beat
        }
        if (chance > 1 - odds(heart.atrialEctopy()) && conductsP() && heart.conduction() != Heart.Conduction.PACED) {
            fireAtria(early - 0.9 * pr(), anatomy.ectopicP);
            impulses.add(new Impulse(early, anatomy.usual.marked('A')));
            return early + 0.1 * rr;
        }
        return time;
    }

    private static double odds(double share) {
        return share / (1 - share);
    }

    private double interval(double time) {
        double factor = switch (heart.rhythm()) {
            case FIBRILLATION -> random.nextDouble(0.6, 1.4);
            case FLUTTER -> 1;
            default -> 1 + Math.min(1, rr * rr) * (0.03 * breath(time) + 0.01 * random.nextGaussian());
        };
        return Math.max(MIN_RR_SECONDS, rr * factor);
    }

    private void fireAtria(double onset, List<Lobe> shape) {
        atrialImpulses.add(new Atrial(onset, onset + anatomy.pSeconds * haste(), shape));
    }

    /** Gives a beat its durations, and keeps the P waves after it that it does not hide. No two waves overlap. */
    private void fit(Impulse before, Impulse beat, Impulse next) {
        double room = next.time() - beat.time();
        double qrs = Math.min(beat.complex().qrsSeconds(), 0.45 * room);
        // Fridericia's law, on an interval that lags behind sudden changes; a wide complex adds to it.
        double qt = anatomy.qtcSeconds * Math.cbrt(0.7 * rr + 0.3 * (beat.time() - before.time()))
                + Math.max(0, qrs - 0.11);
        double tOffset = beat.time() + Math.min(qt, room - 2 * CLEARANCE_SECONDS);
        while (!atrialImpulses.isEmpty() && atrialImpulses.element().onset() < next.time()) {
            Atrial p = atrialImpulses.remove();
            if (p.onset() > beat.time() + 0.88 * qt && p.offset() < next.time() - CLEARANCE_SECONDS) {
                pWaves.add(p);
                tOffset = Math.min(tOffset, p.onset() - CLEARANCE_SECONDS);
            }
        }
        double offset = beat.time() + qrs;
        double tOnset = offset + (qrs > 0.12 ? 0.2 : 0.33) * (tOffset - offset);
        beats.add(
                new Ventricular(beat.time(), offset, tOnset, tOffset, beat.complex(), 1 + 0.05 * breath(beat.time())));
    }

    private boolean conductsP() {
        return heart.rhythm() == Rhythm.SINUS
                || heart.rhythm() == Rhythm.LONG_PR
                || heart.rhythm() == Rhythm.DROPPED_BEATS;
    }

    private double pr() {
        return anatomy.prSeconds * haste();
    }

    /** The atria and the AV node speed up at high rates. */
    private double haste() {
        return Math.min(1, Math.sqrt(rr / 0.65));
    }

    private static double breath(double time) {
        return Math.sin(2 * Math.PI * time / BREATH_SECONDS);
    }
}

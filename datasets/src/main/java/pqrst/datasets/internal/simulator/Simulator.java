package pqrst.datasets.internal.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import pqrst.Lead;
import pqrst.Recording;
import pqrst.Waves;
import pqrst.internal.BadValue;
import pqrst.internal.LeadNames;
import pqrst.internal.scan.Rates;

/**
 * The recipe of one synthetic recording. The same recipe gives the same samples; the seed also settles all that the
 * recipe leaves open, such as the heart's axis and the durations of its waves.
 *
 * @param leads names from {@link LeadNames#STANDARD}
 * @param heartRate beats a minute, before any are dropped
 * @param noiseMv roughly the RMS of wander, hum and muscle noise together
 */
public record Simulator(
        long seed, double rateHz, double seconds, List<String> leads, double heartRate, Heart heart, double noiseMv) {
    private static final double MAX_SAMPLES = 1e9;

    public Simulator {
        BadValue.requireRange("rateHz", rateHz, Rates.MIN_HZ, Rates.MAX_HZ);
        BadValue.requireRange("seconds", seconds, 0.1, MAX_SAMPLES / rateHz);
        BadValue.requireRange("heartRate", heartRate, 30, 250);
        BadValue.requireRange("noiseMv", noiseMv, 0, 10);
        if (leads.isEmpty() || !LeadNames.STANDARD.containsAll(leads)) {
            throw new BadValue("leads", "must be some of " + LeadNames.STANDARD + ", not " + leads);
        }
        leads = List.copyOf(leads);
    }

    /** Ten seconds of a healthy heart at 72 beats a minute: lead II at 500 Hz, with no noise. */
    public static Simulator healthy(long seed) {
        return new Simulator(seed, 500, 10, List.of("II"), 72, Heart.HEALTHY, 0);
    }

    /** As {@link #healthy}, but the seed also draws the heart's rate and faults, and the noise. */
    public static Simulator varied(long seed) {
        RandomGenerator random = new SplittableRandom(~seed);
        Heart heart = Heart.draw(random);
        double heartRate;
        if (heart.rhythm() == Heart.Rhythm.COMPLETE_BLOCK) {
            heartRate = random.nextDouble(30, 50);
        } else if (heart.rhythm() != Heart.Rhythm.DROPPED_BEATS && random.nextDouble() < 0.15) {
            heartRate = 30 * Math.pow(250 / 30.0, random.nextDouble());
        } else {
            heartRate = random.nextDouble(50, 115);
        }
        return healthy(seed)
                .withHeart(heart)
                .withHeartRate(heartRate)
                .withNoiseMv(0.005 * Math.pow(20, random.nextDouble()));
    }

    public Simulator withRateHz(double other) {
        return new Simulator(seed, other, seconds, leads, heartRate, heart, noiseMv);
    }

    public Simulator withSeconds(double other) {
        return new Simulator(seed, rateHz, other, leads, heartRate, heart, noiseMv);
    }

    public Simulator withLeads(List<String> other) {
        return new Simulator(seed, rateHz, seconds, other, heartRate, heart, noiseMv);
    }

    public Simulator withHeartRate(double other) {
        return new Simulator(seed, rateHz, seconds, leads, other, heart, noiseMv);
    }

    public Simulator withHeart(Heart other) {
        return new Simulator(seed, rateHz, seconds, leads, heartRate, other, noiseMv);
    }

    public Simulator withNoiseMv(double other) {
        return new Simulator(seed, rateHz, seconds, leads, heartRate, heart, other);
    }

    public Simulation run() {
        SplittableRandom random = new SplittableRandom(seed);
        Anatomy anatomy = new Anatomy(heart, random.split());
        Schedule schedule = new Schedule(this, anatomy, random.split());
        long noiseSeed = random.nextLong();
        List<Lead> signals = new ArrayList<>();
        List<Waves> waves = new ArrayList<>();
        for (String name : leads) {
            Tracing tracing = new Tracing(this, Vector3.ofLead(name), schedule);
            float[] samples = tracing.samples();
            Interference.add(
                    samples, rateHz, noiseMv, new SplittableRandom(noiseSeed + LeadNames.STANDARD.indexOf(name)));
            signals.add(Lead.of(name, rateHz, "mV", samples));
            waves.add(tracing.waves());
        }
        return Simulation.of(new Recording(Long.toString(seed), signals), waves, schedule, heart);
    }
}

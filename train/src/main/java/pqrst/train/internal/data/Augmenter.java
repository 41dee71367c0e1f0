package pqrst.train.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import pqrst.datasets.internal.noise.Noise;
import pqrst.internal.dsp.Filter;
import pqrst.train.internal.config.TrainConfig;

/** Cuts windows out of recordings and varies them. All chance comes from the generator that it is handed. */
public final class Augmenter {
    private static final double LARGEST_BLEND = 0.4;

    private final TrainConfig.Augmentation options;
    private final double rateHz;
    private final int points;
    private final Disturbances disturbances;

    /** {@code noise} holds real noise at the network's rate; where it is empty, only synthetic noise is added. */
    public Augmenter(TrainConfig config, List<Noise> noise) {
        options = config.augmentation();
        rateHz = config.network().rateHz();
        points = config.windowPoints();
        disturbances = new Disturbances(rateHz, noise);
    }

    /** A window near a time of the recording, within the excerpt if that is long enough. */
    public Crop crop(Excerpt excerpt, double nearSeconds, RandomGenerator random) {
        // The difference of two draws keeps most windows near their true speed.
        double faster = random.nextDouble();
        double step = Math.exp(options.stretch() * (faster - random.nextDouble())) / rateHz;
        double span = step * (points - 1);
        double latest = Math.max(excerpt.startSeconds(), excerpt.endSeconds() - span);
        double from = Math.max(excerpt.startSeconds(), Math.min(latest, nearSeconds - 0.75 * span));
        double to = Math.max(from, Math.min(latest, nearSeconds - 0.25 * span));
        double start = from + random.nextDouble() * (to - from);
        int recorded = (int) Math.min(points, (excerpt.endSeconds() - start) / step + 1.5);
        int dropout = chance(options.artefacts() / 2, random) ? random.nextInt(points / 2) : 0;
        int dropoutFrom = random.nextInt(1, points - dropout);
        return new Crop(start, step, points, recorded, dropoutFrom, dropoutFrom + dropout);
    }

    /** A lead within the crop, with no noise yet. */
    public float[] read(Excerpt excerpt, int lead, Crop crop, RandomGenerator random) {
        float[] window = excerpt.read(lead, crop);
        int other = random.nextInt(excerpt.leads().length);
        if (chance(options.blend(), random) && excerpt.amplitudes()[other] > 0) {
            double share = random.nextDouble(-LARGEST_BLEND, LARGEST_BLEND)
                    * excerpt.amplitudes()[lead]
                    / excerpt.amplitudes()[other];
            float[] added = excerpt.read(other, crop);
            for (int i = 0; i < points; i++) {
                window[i] += (float) (share * added[i]);
            }
        }
        return window;
    }

    /** Varies a window in place. {@code amplitude} is that of its ECG. */
    public void distort(float[] window, double amplitude, Crop crop, RandomGenerator random) {
        if (chance(options.tone(), random)) {
            changeTone(window, random);
        }
        changeGain(window, chance(options.flip(), random) ? -1 : 1, random);
        if (chance(options.noise(), random)) {
            // The power of an ECG is taken as that of a sine of the same range, as in WFDB's noise stress test.
            double snrDb = options.minSnrDb() + random.nextDouble() * (options.maxSnrDb() - options.minSnrDb());
            disturbances.addNoise(window, amplitude / Math.sqrt(8) * Math.pow(10, -snrDb / 20), random);
        }
        disturbances.addArtefacts(window, amplitude, options.artefacts(), random);
        if (crop.dropoutTo() > crop.dropoutFrom()) {
            float jump = window[crop.dropoutTo()] - window[crop.dropoutFrom()];
            Arrays.fill(window, crop.dropoutFrom(), crop.dropoutTo(), window[crop.dropoutFrom()]);
            for (int i = crop.dropoutTo(); i < points; i++) {
                window[i] -= jump;
            }
        }
    }

    /** Now and then, a lead that is flat or holds only noise. */
    public Optional<float[]> deadLead(RandomGenerator random) {
        if (!chance(options.artefacts() / 4, random)) {
            return Optional.empty();
        }
        float[] window = new float[points];
        if (random.nextInt(3) > 0) {
            disturbances.addNoise(window, 0.05, random);
        }
        return Optional.of(window);
    }

    /** The gain drifts within the window too, since a network that scales its input cannot feel a steady one. */
    private void changeGain(float[] window, int sign, RandomGenerator random) {
        double level = Math.exp(options.gain() * random.nextDouble(-1, 1)) * sign;
        double depth = options.gain() * random.nextDouble() * random.nextDouble();
        double turn = 2 * Math.PI * random.nextDouble(0.05, 0.4) / rateHz;
        float[] drift = Disturbances.sine(points, Math.min(0.8, depth), turn, random);
        float mean = Disturbances.mean(window);
        for (int i = 0; i < points; i++) {
            window[i] = (float) ((window[i] - mean) * level * (1 + drift[i]));
        }
    }

    /** Either the narrow band of a recorder with a low rate, or a gentle tilt. */
    private void changeTone(float[] window, RandomGenerator random) {
        if (random.nextBoolean()) {
            float[] dull = Filter.lowPass(4, rateHz, Math.min(0.45 * rateHz, random.nextDouble(28, 50)))
                    .zeroPhase(window);
            System.arraycopy(dull, 0, window, 0, points);
            return;
        }
        double cutoffHz = Math.min(0.4 * rateHz, Disturbances.logUniform(3, 30, random));
        float[] slow = Filter.lowPass(1, rateHz, cutoffHz).zeroPhase(window);
        float fastGain = (float) Disturbances.logUniform(0.35, 2, random);
        for (int i = 0; i < points; i++) {
            window[i] = slow[i] + fastGain * (window[i] - slow[i]);
        }
    }

    private static boolean chance(double probability, RandomGenerator random) {
        return random.nextDouble() < probability;
    }
}

package pqrst.train.internal.recipe;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pqrst.Label;
import pqrst.internal.measure.Cycle;
import pqrst.train.internal.data.Crop;

/**
 * Makes ST elevation or depression out of a normal recording. Real examples are few, and most of them have other
 * findings too, which a network would learn instead.
 *
 * @param leadsMv the height of the shift at the J point in each of the twelve leads
 * @param atTPeak its height at the T peak, as a multiple of that
 */
record StShift(Label label, double[] leadsMv, double atTPeak) {
    /** The direction of I, II, III, aVR, aVL and aVF in the frontal plane. */
    private static final double[] LIMB_DEGREES = {0, 60, 120, -150, -30, 90};

    private static final double AUGMENTED_GAIN = Math.sqrt(3) / 2;
    private static final double RISE_SECONDS = 0.025;

    static StShift random(RandomGenerator random) {
        if (random.nextBoolean()) {
            boolean inferior = random.nextInt(4) == 0;
            double limbMv = inferior ? random.nextDouble(0.08, 0.2) : random.nextDouble(0, 0.07);
            double chestMv = inferior ? random.nextDouble(0, 0.1) : random.nextDouble(0.1, 0.25);
            return new StShift(
                    Label.STE,
                    spread(limbMv, random.nextDouble(40, 100), chestMv, random.nextDouble(2, 4.5), random),
                    random.nextDouble(0.8, 2.2));
        }
        double depthMv = -random.nextDouble(0.045, 0.13);
        boolean chest = random.nextInt(4) > 0;
        double limbMv = depthMv * (chest ? random.nextDouble(0.2, 1) : 1);
        double chestMv = depthMv * (chest ? 1 : random.nextDouble(0.2, 1));
        return new StShift(
                Label.STD,
                spread(limbMv, random.nextDouble(20, 100), chestMv, random.nextDouble(4, 5.5), random),
                random.nextDouble(0.3, 2));
    }

    /** One vector in the frontal plane, so that the limb leads still add up, and a bell over V1 to V6. */
    private static double[] spread(
            double limbMv, double degrees, double chestMv, double centreLead, RandomGenerator random) {
        double width = random.nextDouble(1.2, 2.2);
        return DoubleStream.concat(
                        IntStream.range(0, 6)
                                .mapToDouble(i -> limbMv
                                        * (i < 3 ? 1 : AUGMENTED_GAIN)
                                        * Math.cos(Math.toRadians(degrees - LIMB_DEGREES[i]))),
                        IntStream.rangeClosed(1, 6)
                                .mapToDouble(v -> chestMv * Math.exp(-Math.pow((v - centreLead) / width, 2) / 2)))
                .toArray();
    }

    /** The shift's course over a window: 1 at each J point, and 0 from the end of T to the next complex. */
    float[] course(List<Cycle> cycles, Crop crop) {
        float[] course = new float[crop.points()];
        for (Cycle cycle : cycles) {
            if (cycle.t().isPresent()) {
                double j = cycle.qrs().last() / cycle.rateHz();
                double peak = cycle.t().get().peak() / cycle.rateHz();
                ease(course, crop, j - RISE_SECONDS, j, 0, 1);
                ease(course, crop, j, peak, 1, atTPeak);
                ease(course, crop, peak, cycle.t().get().last() / cycle.rateHz(), atTPeak, 0);
            }
        }
        return course;
    }

    private static void ease(float[] course, Crop crop, double fromSeconds, double toSeconds, double from, double to) {
        for (int point = crop.firstFrom(fromSeconds); point < crop.firstFrom(toSeconds); point++) {
            double share = (crop.secondsAt(point) - fromSeconds) / (toSeconds - fromSeconds);
            course[point] = (float) (from + (to - from) * (1 - Math.cos(Math.PI * share)) / 2);
        }
    }
}

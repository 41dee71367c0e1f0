package pqrst.datasets.internal.simulator;

import java.util.random.RandomGenerator;
import pqrst.internal.BadValue;

/**
 * What is wrong with a simulated heart.
 *
 * @param atrialEctopy the share of beats that come early from the atria; only in sinus rhythm
 * @param ventricularEctopy the share that come early from the ventricles. Above 150 a minute there is no room for either.
 */
public record Heart(
        Rhythm rhythm,
        Conduction conduction,
        Repolarisation repolarisation,
        double atrialEctopy,
        double ventricularEctopy) {
    public static final Heart HEALTHY = new Heart(Rhythm.SINUS, Conduction.NORMAL, Repolarisation.NORMAL, 0, 0);

    /** How the atria beat, and how the ventricles follow. */
    public enum Rhythm {
        SINUS,
        /** First-degree block. */
        LONG_PR,
        /** Second-degree block: every few P waves, one is not conducted. */
        DROPPED_BEATS,
        /** P waves and beats each keep their own time. */
        COMPLETE_BLOCK,
        /** Regular, with no P waves. */
        JUNCTIONAL,
        FIBRILLATION,
        FLUTTER
    }

    /** The shape of the usual QRS complex. */
    public enum Conduction {
        NORMAL,
        LEFT_BUNDLE_BLOCK,
        RIGHT_BUNDLE_BLOCK,
        PACED
    }

    /** The shape of the ST segment and the T wave. */
    public enum Repolarisation {
        NORMAL,
        TALL_T,
        INVERTED_T,
        BIPHASIC_T,
        ST_DEPRESSION,
        ST_ELEVATION
    }

    public Heart {
        BadValue.requireRange("atrialEctopy", atrialEctopy, 0, 0.5);
        BadValue.requireRange("ventricularEctopy", ventricularEctopy, 0, 0.5);
    }

    public Heart with(Rhythm other) {
        return new Heart(other, conduction, repolarisation, atrialEctopy, ventricularEctopy);
    }

    public Heart with(Conduction other) {
        return new Heart(rhythm, other, repolarisation, atrialEctopy, ventricularEctopy);
    }

    public Heart with(Repolarisation other) {
        return new Heart(rhythm, conduction, other, atrialEctopy, ventricularEctopy);
    }

    public Heart withEctopy(double atrial, double ventricular) {
        return new Heart(rhythm, conduction, repolarisation, atrial, ventricular);
    }

    static Heart draw(RandomGenerator random) {
        return new Heart(
                draw(Rhythm.values(), 0.55, random),
                draw(Conduction.values(), 0.7, random),
                draw(Repolarisation.values(), 0.55, random),
                random.nextDouble() < 0.2 ? random.nextDouble(0.1, 0.3) : 0,
                random.nextDouble() < 0.2 ? random.nextDouble(0.1, 0.5) : 0);
    }

    /** The first choice is the healthy one. */
    private static <T> T draw(T[] choices, double healthyShare, RandomGenerator random) {
        return choices[random.nextDouble() < healthyShare ? 0 : random.nextInt(1, choices.length)];
    }
}

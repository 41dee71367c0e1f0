package pqrst.datasets.internal.simulator;

import java.util.List;
import java.util.random.RandomGenerator;

/** The shapes and resting durations of one heart's waves. */
final class Anatomy {
    /** One kind of ventricular beat; {@code symbol} is WFDB's. */
    record Complex(char symbol, double qrsSeconds, List<Lobe> qrs, Vector3 st, List<Lobe> t) {
        Complex marked(char other) {
            return new Complex(other, qrsSeconds, qrs, st, t);
        }
    }

    final List<Lobe> sinusP;
    final List<Lobe> ectopicP;
    final double pSeconds;
    final double prSeconds;
    /** The QT interval at 60 beats a minute. */
    final double qtcSeconds;
    /** The dipole of fibrillation or flutter waves. */
    final Vector3 atrialWaves;

    final Complex usual;
    final List<Complex> ventricular;

    private final RandomGenerator random;
    private final double axis;
    private final double size;

    Anatomy(Heart heart, RandomGenerator random) {
        this.random = random;
        axis = Math.toRadians(random.nextDouble(-35, 35));
        size = random.nextDouble(0.7, 1.4);
        sinusP = List.of(Lobe.of(0, 0.75, near(0.04, 0.1, 0.05)), Lobe.of(0.25, 1, near(0.07, 0.06, -0.03)));
        ectopicP = List.of(Lobe.of(0, 0.8, near(0.02, -0.09, 0.05)), Lobe.of(0.2, 1, near(0.04, -0.05, 0.02)));
        pSeconds = random.nextDouble(0.085, 0.115);
        prSeconds = heart.rhythm() == Heart.Rhythm.LONG_PR
                ? random.nextDouble(0.25, 0.32)
                : pSeconds + random.nextDouble(0.035, 0.075);
        qtcSeconds = random.nextDouble(0.37, 0.44);
        atrialWaves = heart.rhythm() == Heart.Rhythm.FLUTTER ? near(0, -0.11, 0.05) : near(0.01, 0.04, 0.04);
        usual = switch (heart.conduction()) {
            case NORMAL -> narrow(heart.repolarisation());
            case RIGHT_BUNDLE_BLOCK -> rightBlock(heart.repolarisation());
            case LEFT_BUNDLE_BLOCK -> wide('L', near(0.5, 0.1, -0.85), near(0.7, 0, -0.6));
            case PACED -> wide('/', near(0.3, -0.9, -0.6), near(0.35, -0.55, -0.4));
        };
        ventricular = List.of(ectopicFocus(), ectopicFocus());
    }

    private Complex narrow(Heart.Repolarisation repolarisation) {
        List<Lobe> qrs = List.of(
                Lobe.of(0, 0.32, near(-0.12, -0.03, 0.2)),
                Lobe.of(0.17, 0.72, near(0.85, 0.8, -0.15)),
                Lobe.of(0.52, 1, near(-0.17, -0.13, -0.5)));
        return new Complex(
                'N',
                random.nextDouble(0.075, 0.105),
                qrs,
                st(repolarisation),
                t(repolarisation, near(0.24, 0.2, 0.12)));
    }

    private Complex rightBlock(Heart.Repolarisation repolarisation) {
        List<Lobe> qrs = List.of(
                Lobe.of(0, 0.22, near(-0.1, -0.03, 0.18)),
                Lobe.of(0.1, 0.5, near(0.8, 0.65, -0.15)),
                Lobe.of(0.42, 1, near(-0.35, -0.05, 0.55)));
        return new Complex(
                'R',
                random.nextDouble(0.125, 0.16),
                qrs,
                st(repolarisation),
                t(repolarisation, near(0.22, 0.15, -0.1)));
    }

    private Complex ectopicFocus() {
        Vector3 direction = Vector3.random(1, random);
        Vector3 early = direction.times(size * random.nextDouble(1, 1.8) / direction.size());
        return wide('V', early, early.times(0.3).plus(Vector3.random(0.3, random)));
    }

    /** What spreads slowly through the muscle also recovers in that order, so ST and T point away from the QRS. */
    private Complex wide(char symbol, Vector3 early, Vector3 late) {
        Vector3 away = early.plus(late).times(-1);
        return new Complex(
                symbol,
                random.nextDouble(0.135, 0.175),
                List.of(Lobe.of(0, 0.68, early), Lobe.of(0.35, 1, late)),
                away.times(0.04),
                t(Heart.Repolarisation.NORMAL, away.times(random.nextDouble(0.18, 0.3))));
    }

    private Vector3 st(Heart.Repolarisation repolarisation) {
        return switch (repolarisation) {
            case ST_DEPRESSION -> near(-0.12, -0.09, -0.03);
            case ST_ELEVATION -> near(0.08, 0.08, 0.16);
            default -> Vector3.ZERO;
        };
    }

    /** The second, smaller lobe keeps the wave from vanishing in a lead at right angles to the first. */
    private List<Lobe> t(Heart.Repolarisation repolarisation, Vector3 dipole) {
        Lobe aside = Lobe.of(0.1, 0.9, Vector3.random(0.1 * dipole.size(), random));
        double top = random.nextDouble(0.54, 0.64);
        return switch (repolarisation) {
            case TALL_T -> List.of(new Lobe(0, 0.52, 1, dipole.times(random.nextDouble(2.5, 4))), aside);
            case INVERTED_T -> List.of(new Lobe(0, top, 1, dipole.times(-1)), aside);
            case BIPHASIC_T ->
                List.of(Lobe.of(0, 0.62, dipole.times(-0.7)), Lobe.of(0.42, 1, dipole.times(0.5)), aside);
            default -> List.of(new Lobe(0, top, 1, dipole), aside);
        };
    }

    /** This heart's version of a textbook dipole. */
    private Vector3 near(double left, double down, double front) {
        Vector3 textbook = new Vector3(left, down, front);
        return textbook.plus(Vector3.random(0.12 * textbook.size(), random))
                .turned(axis)
                .times(size);
    }
}

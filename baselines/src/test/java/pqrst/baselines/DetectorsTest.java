package pqrst.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pqrst.BeatDetector;
import pqrst.Beats;
import pqrst.Lead;

/** What every classical detector promises. */
class DetectorsTest {
    static List<Named<BeatDetector>> detectors() {
        return List.of(
                Named.of("pan-tompkins", Detectors.panTompkins()),
                Named.of("gritzali", Detectors.gritzali()),
                Named.of("af2", Detectors.af2()),
                Named.of("df2", Detectors.df2()),
                Named.of("auto", Detectors.auto()));
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void findsEveryRPeakAtAnyRateOfSamplingAndOfTheHeart(BeatDetector detector) {
        for (double rateHz : new double[] {72, 100, 128, 239, 257.3, 360, 1000, 3600}) {
            for (double perMinute : new double[] {30, 45, 75, 130, 200, 250}) {
                assertExact(detector, new BeatTrain(rateHz, 15).beats(0.35, 14.8, perMinute, 1));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void findsTheBeatsOfAShortStrip(BeatDetector detector) {
        for (double seconds : new double[] {1, 1.5, 2.5, 4}) {
            for (double first : new double[] {0.1, 0.5, 0.75}) {
                assertExact(detector, new BeatTrain(500, seconds).beats(first, seconds - 0.05, 70, 1));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void findsNothingWhereThereIsNoSignal(BeatDetector detector) {
        for (int length : new int[] {0, 1, 2, 100, 5000}) {
            for (float value : new float[] {0, 3.5f, Float.NaN}) {
                float[] samples = new float[length];
                Arrays.fill(samples, value);
                assertThat(detector.detect(Lead.of("II", 360, "", samples)).size())
                        .isZero();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void aHugeSpikeCostsNoBeat(BeatDetector detector) {
        for (double at : new double[] {0.1, 1.1, 12.1}) {
            BeatTrain train = new BeatTrain(360, 20).beats(0.6, 20, 60, 0.3).bump(at, 0.005, 30);
            Beats beats = detector.detect(train.lead());

            assertThat(train.missedBy(beats)).as("spike at %s s", at).isEmpty();
            assertThat(train.falseIn(beats)).hasSizeLessThanOrEqualTo(1);
        }
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void recoversAfterABurstOfArtefacts(BeatDetector detector) {
        for (double from : new double[] {0, 10}) {
            BeatTrain train = new BeatTrain(360, 40).beats(0.6, 40, 60, 0.3).noise(from, from + 10, 20);

            assertThat(train.missedBy(detector.detect(train.lead()))).allMatch(t -> t > from - 0.5 && t < from + 11);
        }
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void losesNoBeatToAFlatOrMissingStretch(BeatDetector detector) {
        for (float value : new float[] {0, Float.NaN}) {
            assertExact(
                    detector,
                    new BeatTrain(360, 80)
                            .beats(5.5, 15, 60, 1)
                            .beats(60.5, 80, 60, 1)
                            .hold(0, 5, value)
                            .hold(15.1, 60, value));
        }
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void followsAChangeOfGain(BeatDetector detector) {
        assertExact(detector, new BeatTrain(360, 40).beats(0.5, 20, 60, 1).beats(20.5, 40, 60, 0.1));

        BeatTrain louder = new BeatTrain(360, 40).beats(0.5, 20, 60, 0.1).beats(20.5, 40, 60, 1);
        Beats beats = detector.detect(louder.lead());
        assertThat(louder.missedBy(beats)).isEmpty();
        assertThat(louder.falseIn(beats)).allMatch(t -> t > 20 && t < 26);
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void aPauseStaysAPause(BeatDetector detector) {
        BeatTrain blocked = new BeatTrain(360, 30).beats(0.5, 10, 60, 1).beats(17.5, 30, 60, 1);
        for (int second = 10; second < 17; second++) {
            blocked.bump(second + 0.34, 0.022, 0.12);
        }
        assertExact(detector, blocked);

        assertExact(
                detector,
                new BeatTrain(360, 140)
                        .beats(0.5, 10, 60, 1)
                        .beats(130.5, 140, 60, 1)
                        .noise(0, 140, 0.02));
    }

    private static void assertExact(BeatDetector detector, BeatTrain train) {
        Beats beats = detector.detect(train.lead());
        assertThat(train.missedBy(beats)).as("missed in %s", train.lead()).isEmpty();
        assertThat(train.falseIn(beats)).as("false in %s", train.lead()).isEmpty();
    }
}

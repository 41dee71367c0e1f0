package pqrst.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pqrst.BeatDetector;
import pqrst.Lead;
import pqrst.internal.BeatTransform;

class TransformsTest {
    static List<Named<BeatTransform>> transforms() {
        return LiveDetectorsTest.detectors().stream()
                .map(detector -> Named.of(detector.getName(), (BeatTransform) detector.getPayload()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("transforms")
    void peaksAtTheComplexWithNoDelay(BeatTransform transform) {
        for (double rateHz : new double[] {100, 360, 1000}) {
            Lead lead = new BeatTrain(rateHz, 4).beats(2, 2.5, 60, 1).lead();
            float[] function = transform.transform(lead);

            assertThat(function).hasSize((int) lead.length());
            assertThat(highest(function) / rateHz).isCloseTo(2, within(0.045));
        }
    }

    @ParameterizedTest
    @MethodSource("transforms")
    void followsTheAmplitudeAndIgnoresPolarity(BeatTransform transform) {
        float[] plain =
                transform.transform(new BeatTrain(360, 4).beats(2, 2.5, 60, 1).lead());
        float[] inverted =
                transform.transform(new BeatTrain(360, 4).beats(2, 2.5, 60, -3).lead());

        assertThat(inverted[highest(inverted)] / plain[highest(plain)]).isCloseTo(3, within(0.03f));
    }

    @Test
    void theLengthOfASlopeIsItsRisePerSample() {
        float[] function = transform(Detectors.gritzali(), 120, i -> -0.5 * i);

        assertThat(function[300]).isCloseTo(0.5f, within(1e-4f));
    }

    @Test
    void af2IgnoresWhatStaysBelowFourTenthsOfThePeak() {
        Lead lead = new BeatTrain(250, 6)
                .bump(2.2, 0.01, 1)
                .bump(2.6, 0.01, 0.3)
                .bump(3, 0.01, 0.6)
                .bump(3.4, 0.01, 1)
                .lead();
        float[] function = ((BeatTransform) Detectors.af2()).transform(lead);

        assertThat(Arrays.copyOfRange(function, 625, 675)).containsOnly(0);
        assertThat(function[highest(Arrays.copyOfRange(function, 725, 775)) + 725])
                .isPositive();
    }

    @Test
    void df2IsTheSixthRootOfThePublishedFunction() {
        // An impulse of 52 is smoothed to 13, 26, 13, and the mean of 13 samples is 4 wherever it spans all three.
        // Six samples either side of the tip it spans two and is 3. So the departures are 22, 2 × 9, 8 × -4 and 2 × -3.
        float[] function = transform(Detectors.df2(), 250, i -> i == 300 ? 52 : 0);
        double meanEnergy = (22 * 22 + 2 * 9 * 9 + 8 * 4 * 4 + 2 * 3 * 3) / 13.0;

        assertThat(Math.pow(function[300], 6) / (22 * 22 * meanEnergy * meanEnergy))
                .isCloseTo(1, within(1e-5));
    }

    @Test
    void df2IgnoresAStep() {
        assertThat(transform(Detectors.df2(), 250, i -> i < 300 ? 0 : 52)).containsOnly(0);
    }

    private static float[] transform(BeatDetector detector, double rateHz, IntToDoubleFunction signal) {
        float[] samples = new float[600];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) signal.applyAsDouble(i);
        }
        return ((BeatTransform) detector).transform(Lead.of("II", rateHz, "mV", samples));
    }

    private static int highest(float[] values) {
        return IntStream.range(0, values.length).reduce(0, (best, i) -> values[i] > values[best] ? i : best);
    }
}

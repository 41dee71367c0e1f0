package pqrst.datasets.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pqrst.Recording;
import pqrst.Wave;
import pqrst.datasets.internal.simulator.Heart.Rhythm;
import pqrst.internal.LeadNames;
import pqrst.internal.measure.Cycle;

class SimulatorTest {
    private static List<Wave> waves(Simulator recipe, Wave.Type type) {
        return recipe.run().waves().get(0).stream()
                .filter(wave -> wave.type() == type)
                .toList();
    }

    @Test
    void aSeedGivesTheSameSamplesWhateverOtherLeadsThereAre() {
        float[] alone = Simulator.varied(3).run().lead().samples();

        assertThat(Simulator.varied(3)
                        .withLeads(LeadNames.STANDARD)
                        .run()
                        .recording()
                        .lead("II")
                        .samples())
                .isEqualTo(alone);
        assertThat(Simulator.varied(4).run().lead().samples()).isNotEqualTo(alone);
    }

    /** The shipped models were trained on these seeds, so their configs reproduce them only while this holds. */
    @Test
    void seedsGiveWhatTheyAlwaysGave() {
        double sum = 0;
        for (int seed = 0; seed < 40; seed++) {
            for (float sample : Simulator.varied(seed).run().lead().samples()) {
                sum += Math.abs(sample);
            }
        }
        assertThat(sum).isCloseTo(22_031.718, within(0.01));
    }

    @Property(tries = 300, seed = "1")
    void wavesAreOrderedAndPeakAtTheirExtremum(
            @ForAll long seed,
            @ForAll @IntRange(min = 50, max = 1000) int rateHz,
            @ForAll @IntRange(min = 30, max = 250) int heartRate) {
        Simulation simulation = Simulator.varied(seed)
                .withRateHz(rateHz)
                .withHeartRate(heartRate)
                .withSeconds(5)
                .withNoiseMv(0)
                .run();
        float[] samples = simulation.lead().samples();
        long free = 0;
        assertThat(simulation.beats().size()).isPositive();
        for (Wave wave : simulation.waves().get(0)) {
            assertThat(wave.first()).isGreaterThanOrEqualTo(free);
            assertThat(LongStream.rangeClosed(wave.first(), wave.last())
                            .mapToDouble(i -> Math.abs(samples[(int) i]))
                            .max())
                    .hasValue(Math.abs(samples[(int) wave.peak()]));
            free = wave.last() + 1;
        }
    }

    @Test
    void theSignalLeavesTheBaselineExactlyAtTheBoundaries() {
        Simulation simulation =
                Simulator.healthy(1).withHeart(Heart.HEALTHY.withEctopy(0.3, 0)).run();
        float[] samples = simulation.lead().samples();
        List<Wave> waves = simulation.waves().get(0);

        assertThat(simulation.symbols()).contains("A");
        for (int i = 1; i + 2 < waves.size(); i++) {
            int onset = (int) waves.get(i).first();
            int offset = (int) waves.get(i).last();
            assertThat(samples[onset + 1]).isNotZero();
            assertThat(samples[offset - 1]).isNotZero();
            assertThat(Arrays.copyOfRange(
                            samples, offset, (int) waves.get(i + 1).first() + 1))
                    .containsOnly(0f);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 72, 150, 250})
    void beatsComeAtTheRateAskedFor(int heartRate) {
        assertThat(Simulator.healthy(2)
                        .withHeartRate(heartRate)
                        .withSeconds(60)
                        .run()
                        .beats()
                        .meanHeartRate())
                .isCloseTo(heartRate, within(0.02 * heartRate));
    }

    @Test
    void qtShortensWithTheCubeRootOfTheInterval() {
        ToDoubleFunction<Integer> qt = heartRate -> Cycle.all(Simulator.healthy(5)
                        .withHeartRate(heartRate)
                        .run()
                        .waves()
                        .get(0))
                .get(3)
                .qtMs();

        assertThat(qt.applyAsDouble(100) / qt.applyAsDouble(50)).isCloseTo(Math.cbrt(0.5), within(0.02));
    }

    @ParameterizedTest
    @CsvSource({
        "SINUS, 0.95, 1.05",
        "DROPPED_BEATS, 1.2, 1.6",
        "COMPLETE_BLOCK, 1.02, 2",
        "JUNCTIONAL, 0, 0",
        "FIBRILLATION, 0, 0",
        "FLUTTER, 0, 0"
    })
    void theRhythmSetsHowManyPWavesABeatHas(Rhythm rhythm, double fewest, double most) {
        Simulator recipe =
                Simulator.healthy(6).withSeconds(60).withHeartRate(35).withHeart(Heart.HEALTHY.with(rhythm));

        assertThat((double) waves(recipe, Wave.Type.P).size()
                        / waves(recipe, Wave.Type.QRS).size())
                .isBetween(fewest, most);
    }

    @Test
    void limbLeadsObeyEinthoven() {
        Recording ecg = Simulator.varied(7)
                .withNoiseMv(0)
                .withLeads(LeadNames.STANDARD)
                .run()
                .recording();
        float[] one = ecg.lead("I").samples();
        float[] two = ecg.lead("II").samples();
        float[] three = ecg.lead("III").samples();

        assertThat(IntStream.range(0, one.length)).allMatch(i -> Math.abs(one[i] + three[i] - two[i]) < 1e-5);
    }
}

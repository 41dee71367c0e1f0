package pqrst.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pqrst.BeatDetector;
import pqrst.Beats;
import pqrst.Lead;
import pqrst.datasets.Recordings;
import pqrst.internal.dsp.Resampler;
import pqrst.testkit.TestData;

class RealRecordsTest {
    /** Upright, inverted and biphasic complexes, a bundle-branch block, and ventricular bigeminy. */
    private static final List<String> CLEAN = List.of("100:MLII", "103:V2", "109:MLII", "119:MLII", "122:V1");

    @ParameterizedTest
    @MethodSource("pqrst.baselines.DetectorsTest#detectors")
    void givesTheSameBeatsAtAnyRateGainOffsetAndPolarity(BeatDetector detector) {
        for (String name : CLEAN) {
            float[] samples = minuteOf(name);
            Beats original = detector.detect(Lead.of(name, 360, "", samples));
            assertThat(original.size()).isGreaterThan(55);

            for (double rateHz : new double[] {128, 239, 1000, 2000}) {
                float[] resampled = new Resampler(360, rateHz).resample(samples);
                assertSame(original, detector, Lead.of(name, rateHz, "", resampled));
            }
            for (float[] gainAndOffset : new float[][] {{1e-4f, 0}, {1e4f, 0}, {-1, 0}, {1, 300}}) {
                float[] changed = new float[samples.length];
                for (int i = 0; i < samples.length; i++) {
                    changed[i] = gainAndOffset[0] * samples[i] + gainAndOffset[1];
                }
                assertSame(original, detector, Lead.of(name, 360, "", changed));
            }
        }
    }

    @Test
    void panTompkinsGivesTheSameBeatsEvenAt100Hz() {
        for (String name : CLEAN) {
            float[] samples = minuteOf(name);
            assertSame(
                    Detectors.panTompkins().detect(Lead.of(name, 360, "", samples)),
                    Detectors.panTompkins(),
                    Lead.of(name, 100, "", new Resampler(360, 100).resample(samples)));
        }
    }

    @ParameterizedTest
    @MethodSource("pqrst.baselines.DetectorsTest#detectors")
    void findsTheBeatsOfAnyOneSecondStrip(BeatDetector detector) {
        float[] samples = minuteOf("100:MLII");
        long[] all = detector.detect(Lead.of("MLII", 360, "", samples)).samples();

        for (int start = 0; start < 3600; start += 37) {
            int from = start;
            Beats strip = detector.detect(Lead.of("MLII", 360, "", Arrays.copyOfRange(samples, from, from + 360)));
            long[] found =
                    Arrays.stream(strip.samples()).map(sample -> from + sample).toArray();
            long[] whole = Arrays.stream(all)
                    .filter(sample -> sample >= from + 18 && sample < from + 342)
                    .toArray();

            assertThat(unmatched(whole, found))
                    .as("missed from sample %d", from)
                    .isEmpty();
            assertThat(unmatched(found, all)).as("false from sample %d", from).isEmpty();
        }
    }

    private static long[] unmatched(long[] these, long[] those) {
        return Arrays.stream(these)
                .filter(one -> Arrays.stream(those).noneMatch(other -> Math.abs(one - other) <= 7))
                .toArray();
    }

    private static float[] minuteOf(String recordAndLead) {
        String[] names = recordAndLead.split(":", -1);
        return Recordings.read(TestData.path("mitdb/" + names[0] + ".hea"))
                .lead(names[1])
                .samples(0, 60 * 360);
    }

    private static void assertSame(Beats original, BeatDetector detector, Lead changed) {
        Beats found = detector.detect(changed);
        assertThat(found.size()).as("%s", changed).isEqualTo(original.size());
        for (int beat = 0; beat < found.size(); beat++) {
            assertThat(found.timeSeconds(beat)).as("%s", changed).isCloseTo(original.timeSeconds(beat), within(0.02));
        }
    }
}

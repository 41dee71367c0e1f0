package pqrst;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The detections are scripted, at 1000 Hz so that a sample is a millisecond. */
class FusionTest {
    private static final int LENGTH = 20_000;

    private final Map<Lead, Beats> script = new LinkedHashMap<>();

    @Test
    void halfOfTheLeadsCarryAVote() {
        detects("I", 1000, 2000, 3000);
        detects("II", 1010, 2010);
        detects("III", 1020);
        detects("V1", 4000);
        assertThat(fuse(Fusion.vote()).samples()).containsExactly(1000, 2000);
    }

    @ParameterizedTest
    @CsvSource({"1100, 1", "1101, 0"})
    void detectionsCoincideWithinATenthOfASecond(long second, int beats) {
        detects("I", 1000);
        detects("II", second);
        detects("III");
        assertThat(fuse(Fusion.vote()).size()).isEqualTo(beats);
    }

    @Test
    void aQuarterOfASecondAfterABeatIsIgnored() {
        detects("I", 1000, 1249, 2000, 2250);
        assertThat(fuse(Fusion.vote()).samples()).containsExactly(1000, 2000, 2250);
    }

    @Test
    void aFalseAlarmJustBeforeABeatDoesNotSplitIt() {
        detects("I", 1000);
        detects("II", 1020);
        detects("III", 1030);
        detects("V1", 905);
        detects("V2");
        assertThat(fuse(Fusion.vote()).samples()).containsExactly(1000);
    }

    @Test
    void intervalsDoNotJumpWhenTheFirstLeadDropsOut() {
        detects("I", 1000, 2000, 4000);
        detects("II", 1040, 2040, 3040, 4040);
        assertThat(fuse(Fusion.vote()).samples()).containsExactly(1000, 2000, 3000, 4000);
    }

    @Test
    void aLeadHasNoSayInItsGapsAndOnlyCommonGapsRemain() {
        detects("I", List.of(new Gap(5000, 9000, Gap.Cause.FLAT)), 1000, 3000);
        detects("II", List.of(new Gap(2000, 7000, Gap.Cause.NOISE)));
        detects("III", List.of(new Gap(2500, 8000, Gap.Cause.MISSING)));
        Beats fused = fuse(Fusion.vote());
        assertThat(fused.samples()).containsExactly(3000);
        assertThat(fused.gaps()).containsExactly(new Gap(5000, 7000, Gap.Cause.FLAT));
    }

    @Test
    void leadsMayDifferInRateAndLength() {
        script.put(Lead.of("I", 1000, "mV", signal(2000, 1000)), Beats.of(1000, 1000));
        script.put(Lead.of("II", 250, "mV", signal(1000, 250, 750)), Beats.of(250, 250, 750));
        Beats fused = fuse(Fusion.optimal());
        assertThat(fused.samples()).containsExactly(1000, 3000);
        assertThat(fused.gaps()).isEmpty();
    }

    @Test
    void learnedWeightsLetOneGoodLeadOutvoteTwoBadOnes() {
        long[] truth = LongStream.range(1, 20).map(second -> 1000 * second).toArray();
        long[] halfWrong =
                Arrays.stream(truth).map(ms -> ms % 2000 == 0 ? ms : ms - 500).toArray();
        detects("I", halfWrong);
        detects("II", truth);
        detects("III", halfWrong);
        FusionWeights weights = FusionWeights.none();
        for (Map.Entry<Lead, Beats> lead : script.entrySet()) {
            weights = weights.learn(lead.getKey(), lead.getValue(), Beats.of(1000, truth));
        }
        assertThat(fuse(Fusion.vote()).samples()).containsExactly(halfWrong);
        assertThat(fuse(Fusion.optimal(weights)).samples()).containsExactly(truth);
    }

    @Property(seed = "1", tries = 25)
    void aStreamGivesTheBeatsOfTheFileInTimeHoweverItIsDivided(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int block) {
        script.clear();
        Random random = new Random(seed);
        for (String name : List.of("I", "II", "III")) {
            detects(
                    name,
                    LongStream.range(1, 24)
                            .filter(beat -> beat == 1 || random.nextInt(5) > 0)
                            .map(beat ->
                                    800 * beat + random.nextInt(40) + (beat > 1 && random.nextInt(8) == 0 ? 400 : 0))
                            .toArray());
        }
        float[][] samples = script.keySet().stream().map(Lead::samples).toArray(float[][]::new);
        for (Fusion fusion : List.of(Fusion.vote(), Fusion.optimal())) {
            List<Long> beats = new ArrayList<>();
            int[] pushed = {0};
            MultiLeadStream stream = fusion.stream(
                    new Replay(script.values().iterator(), 0),
                    1000,
                    List.of("I", "II", "III"),
                    (sample, confidence) -> {
                        assertThat(pushed[0] - sample).isLessThanOrEqualTo(550);
                        beats.add(sample);
                    });
            for (; pushed[0] < LENGTH; pushed[0] += block) {
                stream.push(samples, pushed[0], Math.min(block, LENGTH - pushed[0]));
            }
            stream.finish();
            assertThat(beats)
                    .isNotEmpty()
                    .containsExactlyElementsOf(
                            Arrays.stream(fuse(fusion).samples()).boxed().toList());
        }
    }

    @Test
    void aDetectionThatComesLateStillCounts() {
        detects("I", 1000, 6000, 8000);
        detects("II", 1000, 6000, 8000);
        detects("III", 1000, 8000);
        List<Long> beats = new ArrayList<>();
        MultiLeadStream stream = Fusion.vote().stream(
                new Replay(script.values().iterator(), 900),
                1000,
                List.of("I", "II", "III"),
                (sample, confidence) -> beats.add(sample));
        stream.push(script.keySet().stream().map(Lead::samples).toArray(float[][]::new), 0, LENGTH);
        assertThat(beats).containsExactly(1000L, 6000L, 8000L);
    }

    private Beats fuse(Fusion fusion) {
        return fusion.detect(script::get, List.copyOf(script.keySet()));
    }

    private void detects(String name, long... ms) {
        detects(name, List.of(), ms);
    }

    private void detects(String name, List<Gap> gaps, long... ms) {
        float[] confidences = new float[ms.length];
        Arrays.fill(confidences, 1);
        script.put(Lead.of(name, 1000, "mV", signal(LENGTH, ms)), Beats.of(1000, ms, confidences, gaps));
    }

    /** A spike at each detection, on a gentle ripple. */
    private static float[] signal(int length, long... spikes) {
        float[] samples = new float[length];
        for (int i = 0; i < length; i++) {
            samples[i] = (float) (0.02 * Math.sin(i / 23.0));
        }
        for (long spike : spikes) {
            for (int k = -20; k <= 20; k++) {
                samples[(int) spike + k] += 1 - Math.abs(k) / 20f;
            }
        }
        return samples;
    }

    /** Each stream reports the next lead's beats 350 ms after them; the first lead is later still by {@code lateMs}. */
    private static final class Replay implements LiveBeatDetector {
        private final Iterator<Beats> leads;
        private int lateMs;

        Replay(Iterator<Beats> leads, int lateMs) {
            this.leads = leads;
            this.lateMs = lateMs;
        }

        @Override
        public double delaySeconds() {
            return 0.5;
        }

        @Override
        public Beats detect(Lead lead) {
            return leads.next();
        }

        @Override
        public BeatStream stream(double rateHz, BeatStream.Listener listener) {
            Beats beats = leads.next();
            int delay = 350 + lateMs;
            lateMs = 0;
            return new BeatStream() {
                private long pushed;
                private int next;

                @Override
                public void push(float[] samples, int offset, int count) {
                    pushed += count;
                    while (next < beats.size() && beats.sample(next) + delay <= pushed) {
                        listener.onBeat(beats.sample(next++), 1);
                    }
                }

                @Override
                public void finish() {
                    push(new float[delay], 0, delay);
                }
            };
        }
    }
}

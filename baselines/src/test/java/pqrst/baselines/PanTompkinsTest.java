package pqrst.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pqrst.BeatStream;
import pqrst.Beats;
import pqrst.Lead;
import pqrst.LiveBeatDetector;

class PanTompkinsTest {
    private final LiveBeatDetector detector = Detectors.panTompkins();

    @Test
    void searchBackFindsABeatBelowTheFirstThreshold() {
        // 0.47 of the height is 0.22 of the energy: under the first threshold, over the second.
        BeatTrain train = new BeatTrain(360, 30)
                .beats(0.5, 15, 60, 1)
                .beats(15.5, 16, 60, 0.47)
                .beats(16.5, 30, 60, 1);

        assertThat(train.missedBy(detector.detect(train.lead()))).isEmpty();
        assertThat(train.missedBy(Detectors.panTompkinsWithoutSearchBack().detect(train.lead())))
                .containsExactly(15.5);
    }

    @Test
    void aSmallBeatHasLessConfidence() {
        Beats beats = detector.detect(new BeatTrain(360, 20)
                .beats(0.5, 10, 60, 1)
                .beats(10.5, 11, 60, 0.47)
                .beats(11.5, 20, 60, 1)
                .lead());

        assertThat(beats.confidence(9)).isGreaterThan(0.9);
        assertThat(beats.confidence(10)).isBetween(0.3, 0.7);
    }

    @Test
    void peaksInPureNoiseHaveLittleConfidence() {
        Beats beats = detector.detect(new BeatTrain(360, 60).noise(0, 60, 1).lead());

        assertThat(IntStream.range(0, beats.size())
                        .mapToDouble(beats::confidence)
                        .average()
                        .orElse(0))
                .isLessThan(0.35);
    }

    @ParameterizedTest
    @ValueSource(doubles = {35, 60, 90})
    void aTWaveAsTallAsTheRWaveIsNoBeat(double perMinute) {
        BeatTrain train = new BeatTrain(360, 30).beats(0.5, 29, perMinute, 1, 1);
        Beats beats = detector.detect(train.lead());

        assertThat(train.missedBy(beats)).isEmpty();
        assertThat(train.falseIn(beats)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"50, 60", "128, 30", "360, 75", "360, 250", "2000, 140"})
    void aLiveBeatIsReportedWithinHalfASecond(double rateHz, double perMinute) {
        float[] samples =
                new BeatTrain(rateHz, 30).beats(0.4, 29, perMinute, 1).lead().samples();
        int[] pushed = {0};
        List<Double> delays = new ArrayList<>();
        BeatStream stream = detector.stream(rateHz, (sample, confidence) -> {
            if (sample > 5 * rateHz) {
                delays.add((pushed[0] - sample) / rateHz);
            }
        });

        while (pushed[0] < samples.length) {
            stream.push(samples, pushed[0]++, 1);
        }

        assertThat(delays).hasSizeGreaterThan(10).allMatch(delay -> delay <= 0.5);
    }

    @Property(seed = "1", tries = 20)
    void aStreamGivesTheBeatsOfTheFileHoweverItIsDivided(@ForAll @IntRange(min = 1, max = 3000) int size) {
        Lead lead =
                new BeatTrain(500, 20).beats(0.3, 20, 80, 1).noise(5, 15, 0.2).lead();
        float[] samples = lead.samples();
        List<Long> live = new ArrayList<>();
        BeatStream stream = Detectors.panTompkins().stream(500, (sample, confidence) -> live.add(sample));

        for (int from = 0; from < samples.length; from += size) {
            stream.push(samples, from, Math.min(size, samples.length - from));
        }
        stream.finish();

        assertThat(live.stream().mapToLong(Long::longValue).toArray())
                .isNotEmpty()
                .isEqualTo(Detectors.panTompkins().detect(lead).samples());
    }
}

package pqrst.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pqrst.Beats;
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
}

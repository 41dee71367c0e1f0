package pqrst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeasurementsTest {
    private static Measurements of(Sketch sketch) {
        return Measurements.of(sketch.lead(), sketch.beats(), sketch.waves());
    }

    @Test
    void measuresADrawnBeat() {
        MeasuredBeat beat =
                of(Sketch.regular(500, 5, 0.64).add(1.19, 1.29, time -> -0.2)).get(1);

        assertThat(beat.rrMs()).isEqualTo(640);
        assertThat(beat.heartRate()).isEqualTo(93.75);
        assertThat(beat.pDurationMs()).isEqualTo(100);
        assertThat(beat.prMs()).isEqualTo(160);
        assertThat(beat.qrsMs()).isEqualTo(80);
        assertThat(beat.qtMs()).isEqualTo(360);
        assertThat(beat.qtcBazettMs()).isCloseTo(450, within(1e-9));
        assertThat(beat.qtcFridericiaMs()).isCloseTo(417.7, within(0.1));
        assertThat(beat.stLevelMv()).isCloseTo(-0.2, within(1e-6));
    }

    @Test
    void whatCannotBeMeasuredIsNaN() {
        Sketch sketch = new Sketch(500, 2).wave(Wave.Type.QRS, 0.96, 1.04, 1);
        Measurements measured = Measurements.of(Lead.of("II", 500, "", sketch.samples), sketch.beats(), sketch.waves());

        double none = Double.NaN;
        assertThat(measured).containsExactly(new MeasuredBeat(500, true, none, none, none, 80, none, none));
        assertThat(measured.median(MeasuredBeat::qtMs)).isNaN();
        assertThat(measured.variability().sdnnMs()).isNaN();
    }

    @Test
    void earlyBeatsOddShapesAndPausesStayOutOfTheVariability() {
        Sketch sketch = new Sketch(250, 40);
        for (int second = 1; second < 40; second++) {
            switch (second) {
                case 10 -> sketch.beat(9.6);
                case 20 -> sketch.wave(Wave.Type.QRS, 19.9, 20.1, -2);
                case 30 -> {}
                default -> sketch.beat(second);
            }
        }
        Measurements measured = of(sketch);

        assertThat(measured)
                .filteredOn(beat -> !beat.normal())
                .extracting(MeasuredBeat::sample)
                .containsExactly(2400L, 5000L);
        assertThat(measured.variability()).isEqualTo(new HeartRateVariability(32, 1000, 0, 0, 0));
    }

    @Test
    void variabilityOfACaseWorkedOnPaper() {
        HeartRateVariability variability = HeartRateVariability.of(800, 850, 790, Double.NaN, 960);

        assertThat(variability.intervals()).isEqualTo(4);
        assertThat(variability.meanNnMs()).isEqualTo(850);
        assertThat(variability.sdnnMs()).isCloseTo(Math.sqrt(18_200 / 3.0), within(1e-9));
        assertThat(variability.rmssdMs()).isCloseTo(Math.sqrt(6100 / 2.0), within(1e-9));
        assertThat(variability.pnn50Percent()).isEqualTo(50);
    }

    @Test
    void aPauseIsNoPoorSignal() {
        Sketch sketch = new Sketch(250, 30);
        IntStream.range(1, 30).filter(second -> second < 10 || second > 15).forEach(sketch::beat);

        assertThat(SignalQuality.of(sketch.noise(0.005).lead()).at(12)).isEqualTo(1);
    }

    @Test
    void qualityFallsWithNoiseAndIsZeroInAGap() {
        SignalQuality quality = SignalQuality.of(Sketch.regular(250, 40, 0.8)
                .noise(0.005)
                .noise(10, 20, 0.15)
                .hold(30, 35, Float.NaN)
                .lead());

        assertThat(quality.size()).isEqualTo(8);
        assertThat(quality.at(2)).isEqualTo(1);
        assertThat(quality.at(12)).isStrictlyBetween(0.0, 0.9);
        assertThat(quality.at(32)).isZero();
    }
}

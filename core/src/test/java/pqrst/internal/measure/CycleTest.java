package pqrst.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static pqrst.Wave.Type.P;
import static pqrst.Wave.Type.QRS;
import static pqrst.Wave.Type.T;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import pqrst.Gap;
import pqrst.Wave;
import pqrst.Waves;

class CycleTest {
    private static final List<Wave> BEAT =
            List.of(Wave.of(P, 200, 225, 250), Wave.of(QRS, 280, 300, 325), Wave.of(T, 400, 440, 480));

    private static Waves at500Hz(Wave... waves) {
        return Waves.of(500, List.of(waves), List.of());
    }

    @Test
    void measuresABeat() {
        Cycle cycle = Cycle.all(Waves.of(500, BEAT, List.of())).get(0);
        assertThat(List.of(cycle.pDurationMs(), cycle.prMs(), cycle.qrsMs(), cycle.qtMs()))
                .containsExactly(100.0, 160.0, 90.0, 400.0);
    }

    @Test
    void measuresNothingAcrossAGap() {
        List<Gap> gaps = List.of(new Gap(260, 262, Gap.Cause.MISSING), new Gap(350, 360, Gap.Cause.MISSING));
        Cycle cycle = Cycle.all(Waves.of(500, BEAT, gaps)).get(0);
        assertThat(cycle.prMs()).isNaN();
        assertThat(cycle.qtMs()).isNaN();
        assertThat(cycle.qrsMs()).isEqualTo(90);
    }

    @Test
    void takesNoWaveFromANeighbourOrFromFarAway() {
        List<Cycle> cycles = Cycle.all(at500Hz(
                Wave.of(P, 0, 20, 40),
                Wave.of(QRS, 400, 420, 440),
                Wave.of(QRS, 600, 620, 640),
                Wave.of(T, 700, 750, 800)));
        assertThat(cycles.get(0).p()).isEmpty();
        assertThat(cycles.get(0).t()).isEmpty();
        assertThat(cycles.get(1).qtMs()).isEqualTo(400);
    }

    @Test
    void aBoundaryThatIsCutOffLeavesItsIntervalsUnmeasured() {
        Wave cut = new Wave(QRS, OptionalLong.empty(), 5, OptionalLong.of(30), "");
        Cycle cycle = Cycle.all(at500Hz(cut, Wave.of(T, 100, 140, 180))).get(0);
        assertThat(cycle.qrsMs()).isNaN();
        assertThat(cycle.qtMs()).isNaN();
    }

    @Test
    void findsTheCycleOfABeatWithinTheToleranceOfItsComplex() {
        Waves waves = Waves.of(500, BEAT, List.of());
        assertThat(Cycle.near(waves, 350, 50).map(Cycle::qrs)).contains(BEAT.get(1));
        assertThat(Cycle.near(waves, 351, 50)).isEmpty();
    }
}

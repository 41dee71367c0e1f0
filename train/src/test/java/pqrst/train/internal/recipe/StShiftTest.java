package pqrst.train.internal.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pqrst.Label;
import pqrst.Wave;
import pqrst.internal.measure.Cycle;
import pqrst.train.internal.data.Crop;

class StShiftTest {
    @Property(tries = 30, seed = "1")
    void limbLeadsStillObeyEinthovenAndGoldberger(@ForAll long seed) {
        StShift shift = StShift.random(new SplittableRandom(seed));
        double[] mv = shift.leadsMv();
        assertThat(mv[2]).isCloseTo(mv[1] - mv[0], within(1e-9));
        assertThat(mv[3]).isCloseTo(-(mv[0] + mv[1]) / 2, within(1e-9));
        assertThat(mv[5]).isCloseTo(mv[1] - mv[0] / 2, within(1e-9));
        assertThat(mv[1] > 0).isEqualTo(shift.label() == Label.STE);
    }

    @Test
    void runsFromTheJPointToTheEndOfT() {
        Cycle cycle = new Cycle(
                100,
                Optional.empty(),
                Wave.of(Wave.Type.QRS, 10, 15, 20),
                Optional.of(Wave.of(Wave.Type.T, 30, 40, 50)));
        float[] course =
                new StShift(Label.STE, new double[12], 2).course(List.of(cycle), new Crop(0, 0.01, 100, 100, 0, 0));
        assertThat(new float[] {course[15], course[20], course[40], course[45], course[55]})
                .containsExactly(new float[] {0, 1, 2, 1, 0}, within(1e-3f));
    }
}

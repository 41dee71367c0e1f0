package pqrst.train.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MuonTest {
    /** The gradient is a hundred times as steep one way as the other, and its singular vectors are the axes. */
    @ParameterizedTest
    @CsvSource({"2, 1, 3", "3, 1, 2"})
    void stepsAboutAsFarInAFaintDirectionAsInASteepOne(int rows, int steep, int faint) {
        float[] gradient = new float[6];
        gradient[steep] = 50;
        gradient[faint] = -0.5f;
        try (Muon muon = new Muon()) {
            float[] change = muon.change(new float[6], gradient, rows, 1 / (0.2 * Math.sqrt(3)));
            float[] expected = new float[6];
            expected[steep] = -1;
            expected[faint] = 1;
            assertThat(change).containsExactly(expected, within(0.33f));
        }
    }
}

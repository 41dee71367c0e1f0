package pqrst.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class FilterTest {
    @Test
    void halvesASineAtItsCutoffAndDoesNotDelayIt() {
        float[] sine = ResamplerTest.sine(20, 360);
        float[] filtered = Filter.lowPass(2, 360, 20).zeroPhase(sine);
        for (int i = 100; i < sine.length - 100; i++) {
            assertThat(filtered[i]).isCloseTo(sine[i] / 2, within(1e-3f));
        }
    }

    @Test
    void anOffsetLeavesNoTransient() {
        float[] steady = new float[200];
        Arrays.fill(steady, 1000);
        for (float value : Filter.bandPass(2, 250, 0.5, 40).zeroPhase(steady)) {
            assertThat(value).isCloseTo(0, within(1e-3f));
        }
    }
}

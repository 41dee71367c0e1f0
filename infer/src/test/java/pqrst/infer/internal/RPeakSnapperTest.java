package pqrst.infer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RPeakSnapperTest {
    private static final double RATE_HZ = 500;

    @ParameterizedTest
    @CsvSource({"1, 470", "1, 535", "-1, 470", "-1, 535"})
    void aRoughEstimateOfAClearComplexGoesToItsPeak(float height, double estimate) {
        float[] samples = new float[1000];
        addBump(samples, 500, height);
        assertThat(new RPeakSnapper(RATE_HZ).snap(samples, estimate)).isCloseTo(500, within(0.1));
    }

    @Test
    void amongArtefactsTheEstimateStands() {
        assertThat(new RPeakSnapper(RATE_HZ).snap(unclearComplex(), 501)).isEqualTo(501);
    }

    @Test
    void aMoveThatBeatAfterBeatCallsForIsMadeButNoOther() {
        RPeakSnapper snapper = new RPeakSnapper(RATE_HZ);
        for (int beat = 0; beat < 20; beat++) {
            snapper.snap(unclearComplex(), 501);
        }
        assertThat(snapper.snap(unclearComplex(), 501)).isCloseTo(465, within(0.5));
        assertThat(snapper.snap(unclearComplex(), 490)).isEqualTo(490);
    }

    private static float[] unclearComplex() {
        float[] samples = new float[1000];
        addBump(samples, 500, 0.3f);
        for (int artefact : new int[] {400, 465, 550, 590}) {
            addBump(samples, artefact, 1);
        }
        return samples;
    }

    private static void addBump(float[] samples, int at, float height) {
        for (int i = 0; i < samples.length; i++) {
            samples[i] += (float) (height * Math.exp(-Math.pow((i - at) / 8.0, 2)));
        }
    }
}

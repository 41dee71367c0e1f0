package pqrst.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExtremumTest {
    @Test
    void findsTheTopOfAParabolaOnASlopeBetweenSamples() {
        float[] samples = new float[41];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) (100 - Math.pow(i - 20.3, 2) + 5 * i);
        }
        List<Extremum> found = new Extremum.Finder(0.1).between(samples, 5, 35, new Extremum.Baseline(0, 0, 5));
        assertThat(found).hasSize(1);
        assertThat(found.get(0).position()).isCloseTo(20.3, within(1e-3));
        assertThat(found.get(0).height()).isCloseTo(99.91, within(1e-3));
        assertThat(found.get(0).up()).isTrue();
    }

    @Test
    void aFlatLineHasNone() {
        float[] flat = new float[20];
        assertThat(new Extremum.Finder(2).between(flat, -3, 25, Extremum.Baseline.through(flat, 0, 19, 2)))
                .isEmpty();
    }
}

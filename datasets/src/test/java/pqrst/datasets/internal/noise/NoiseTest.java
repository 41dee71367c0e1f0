package pqrst.datasets.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pqrst.Lead;
import pqrst.datasets.Recordings;
import pqrst.testkit.TestData;

class NoiseTest {
    @Test
    void mixesAtTheRatioOfVariances() {
        float[] signal = {12, 8, 12, 8, Float.NaN}; // sd 2
        float[] noise = {5, 5, -5, -5, 0}; // sd sqrt(20)
        float step = (float) (5 * 2 / Math.sqrt(20) / 10);

        assertThat(Arrays.copyOf(Noise.mix(signal, noise, 20), 4))
                .containsExactly(new float[] {12 + step, 8 + step, 12 - step, 8 - step}, within(1e-6f));
        assertThat(Noise.mix(signal, noise, 20)[4]).isNaN();
        assertThat(Noise.mix(new float[] {1, 2}, new float[2], 0)).containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource({"AUGMENTATION, 0", "TEST, 325000"})
    void eachHalfHoldsOnlyItsOwnMinutes(Noise.Half half, long first) {
        List<Lead> channels = Recordings.read(TestData.path("nstdb/em.hea")).leads();

        float[] excerpt = Noise.load(Noise.Kind.EM, half, 360).excerpt(325_000, new SplittableRandom(1));

        assertThat(channels).anyMatch(channel -> {
            float[] minutes = channel.samples(first, first + excerpt.length);
            return IntStream.range(0, minutes.length)
                    .allMatch(i -> Math.abs(minutes[i] - minutes[0] - (excerpt[i] - excerpt[0])) < 1e-4);
        });
    }
}

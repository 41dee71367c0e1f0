package pqrst.internal.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResamplerTest {
    @ParameterizedTest
    @CsvSource({"360, 250", "100, 250", "2000, 125", "257, 100", "250, 250"})
    void keepsASlowSineInPlace(double fromHz, double toHz) {
        float[] resampled = new Resampler(fromHz, toHz).resample(sine(7, fromHz));
        float[] expected = sine(7, toHz);
        for (int i = 20; i < expected.length - 20; i++) {
            assertThat(resampled[i]).isCloseTo(expected[i], within(0.01f));
        }
    }

    @Test
    void takesOutWhatWouldAlias() {
        float[] resampled = new Resampler(1000, 125).resample(sine(120, 1000));
        for (int i = 20; i < resampled.length - 20; i++) {
            assertThat(resampled[i]).isCloseTo(0, within(0.01f));
        }
    }

    @Property(tries = 50, seed = "1")
    void aPieceAgreesWithTheWhole(
            @ForAll @IntRange(min = 100, max = 2000) int fromHz, @ForAll @IntRange(min = 1, max = 90) int cut) {
        Resampler resampler = new Resampler(fromHz, 250);
        float[] samples = sine(11, fromHz);
        float[] piece = Arrays.copyOfRange(samples, cut, samples.length);
        float[] out = new float[100];
        resampler.resample(piece, piece.length, cut, out, 300);
        assertThat(out).isEqualTo(Arrays.copyOfRange(resampler.resample(samples), 300, 400));
    }

    static float[] sine(double frequencyHz, double rateHz) {
        float[] samples = new float[(int) (2 * rateHz)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) Math.sin(2 * Math.PI * frequencyHz * i / rateHz);
        }
        return samples;
    }
}

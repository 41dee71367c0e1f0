package pqrst.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pqrst.Gap;
import pqrst.Sketch;

class GapFinderTest {
    private static List<Gap> gaps(Sketch sketch) {
        return GapFinder.read(sketch.lead(), 0, sketch.samples.length).gaps();
    }

    private static Sketch living(double seconds) {
        return Sketch.regular(250, seconds, 0.8).noise(0.01);
    }

    @Test
    void missingAndInfiniteSamplesKeepTheirPlace() {
        assertThat(gaps(living(20).hold(4, 6, Float.NaN).hold(10, 10.004, Float.POSITIVE_INFINITY)))
                .containsExactly(new Gap(1000, 1500, Gap.Cause.MISSING), new Gap(2500, 2501, Gap.Cause.MISSING));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2.5, 12})
    void aDropoutIsFlat(double seconds) {
        assertThat(gaps(living(30).hold(4, 4 + seconds, 0)))
                .containsExactly(new Gap(1000, 1000 + (int) (250 * seconds), Gap.Cause.FLAT));
    }

    @ParameterizedTest
    @ValueSource(floats = {5, -5})
    void timeAtARailIsClipped(float rail) {
        assertThat(gaps(living(20).hold(4, 4.6, rail))).containsExactly(new Gap(1000, 1150, Gap.Cause.CLIPPED));
    }

    @Test
    void clippedTipsAreNoGap() {
        Sketch sketch = living(20);
        for (int i = 0; i < sketch.samples.length; i++) {
            sketch.samples[i] = Math.min(0.25f, sketch.samples[i]);
        }
        assertThat(gaps(sketch)).isEmpty();
    }

    @Test
    void aFlatLineWhoseLastBitFlickersIsFlat() {
        Sketch sketch = new Sketch(360, 10).noise(0.0012).quantise(0.005);
        assertThat(gaps(sketch)).containsExactly(new Gap(0, 3600, Gap.Cause.FLAT));
    }

    @ParameterizedTest
    @CsvSource({"100,10", "125,60", "250,1", "250,600", "360,2", "360,10", "500,30", "1000,10", "2000,10"})
    void whiteNoiseIsOneGap(double rateHz, double seconds) {
        Sketch sketch = new Sketch(rateHz, seconds).noise(0.3);
        assertThat(gaps(sketch)).containsExactly(new Gap(0, sketch.samples.length, Gap.Cause.NOISE));
    }

    @ParameterizedTest
    @CsvSource({"128,50", "128,60", "200,50", "250,50", "250,60", "360,60", "360,49.8", "500,50", "1000,60"})
    void humIsOneGap(double rateHz, double mainsHz) {
        Sketch pure = new Sketch(rateHz, 10).hum(mainsHz, 1);
        Sketch real =
                new Sketch(rateHz, 10).hum(mainsHz, 1).hum(0.2, 0.5).noise(0.01).quantise(0.005);
        for (Sketch sketch : List.of(pure, real)) {
            assertThat(gaps(sketch)).containsExactly(new Gap(0, sketch.samples.length, Gap.Cause.NOISE));
        }
    }

    @Test
    void aBurstOfNoiseTakesLittleEcgWithIt() {
        assertThat(gaps(living(60).noise(20, 40, 3))).singleElement().satisfies(gap -> {
            assertThat(gap.from() / 250.0).isCloseTo(20, within(0.5));
            assertThat(gap.to() / 250.0).isCloseTo(40, within(0.5));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.35, 0.8, 2})
    void anEcgUnderHumOrNoiseIsKept(double rrSeconds) {
        assertThat(gaps(Sketch.regular(360, 60, rrSeconds).hum(50, 2))).isEmpty();
        assertThat(gaps(Sketch.regular(360, 60, rrSeconds).noise(0.2))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 2, 3})
    void aSlowCoarseEcgWithAFlatBaselineIsKept(double rrSeconds) {
        assertThat(gaps(Sketch.regular(250, 30, rrSeconds))).isEmpty();
        assertThat(gaps(Sketch.regular(250, 30, rrSeconds).quantise(0.2))).isEmpty();
    }

    @Test
    void aPauseOfTheHeartIsNoGapButLongSilenceIs() {
        assertThat(gaps(new Sketch(250, 12).beat(1).beat(2).beat(10).beat(11).noise(0.01)))
                .isEmpty();
        assertThat(gaps(new Sketch(250, 32).beat(1).beat(2).beat(30).beat(31).noise(0.01)))
                .extracting(Gap::cause)
                .containsExactly(Gap.Cause.NOISE);
    }

    @Property(tries = 25, seed = "1")
    void anyPartHasTheGapsOfTheWhole(
            @ForAll @IntRange(max = 24_000) int from, @ForAll @IntRange(min = 1, max = 6000) int length) {
        Sketch sketch = troubled(120);
        assertThat(GapFinder.read(sketch.lead(), from, from + length).gaps())
                .isEqualTo(Gaps.within(gaps(sketch), from, from + length));
    }

    @Test
    void blocksLeaveNoSeams() {
        Sketch sketch = troubled(960);
        GapFinder finder = new GapFinder(250, (samples, offset, count) -> {});
        for (int from = 0; from < sketch.samples.length; from += 1000) {
            finder.push(sketch.samples, from, 1000);
        }
        assertThat(finder.finish()).hasSizeGreaterThan(40).isEqualTo(gaps(sketch));
    }

    private static Sketch troubled(int seconds) {
        Sketch sketch = living(seconds);
        for (int start = 0; start + 60 <= seconds; start += 59) {
            sketch.hold(start + 3, start + 4, Float.NaN)
                    .hold(start + 8, start + 22, 0)
                    .hold(start + 26, start + 31, 5)
                    .noise(start + 36, start + 52, 3);
        }
        return sketch;
    }
}

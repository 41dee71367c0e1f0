package pqrst.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pqrst.InputException;
import pqrst.Lead;
import pqrst.Recording;

class TwelveLeadsTest {
    @Test
    void spikesInMostOfARecordingAreNoSignOfAWrongUnit() {
        float[] samples = new float[1000];
        for (int second = 0; second < 10; second++) {
            samples[100 * second + 50] = second < 6 ? 33 : 1;
        }
        List<Lead> leads = LeadNames.STANDARD.stream()
                .map(name -> Lead.of(name, 100, "mV", samples))
                .toList();
        assertThat(TwelveLeads.of(new Recording("spiky", leads))).hasSize(12);
    }

    @Test
    void derivesLimbLeadsFromAnyTwoAndConvertsTheUnit() {
        // With I = 0.4 mV and II = 1 mV, III is 0.6, aVR -0.7, aVL -0.1 and aVF 0.8.
        List<Lead> leads = TwelveLeads.of(withChest("uV", 1000, pulses("AVF", "uV", 800), pulses("iii", "uV", 600)));
        assertThat(leads.stream().map(Lead::name)).containsExactlyElementsOf(LeadNames.STANDARD);
        assertThat(leads.stream()
                        .limit(7)
                        .mapToDouble(lead -> lead.samples()[0])
                        .toArray())
                .containsExactly(new double[] {0.4, 1, 0.6, -0.7, -0.1, 0.8, 1}, within(1e-5));
    }

    @Test
    void refusesTooFewLeads() {
        assertThatThrownBy(() -> TwelveLeads.of(withChest("mV", 1, pulses("I", "mV", 1))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least two limb leads");
    }

    @Test
    void refusesAmplitudesThatCannotBeMillivolts() {
        assertThatThrownBy(() -> TwelveLeads.of(withChest("", 1000, pulses("I", "", 400), pulses("II", "", 1000))))
                .hasMessageContaining("cannot be millivolts");
    }

    private static Recording withChest(String unit, float height, Lead... limbs) {
        return new Recording(
                "r",
                Stream.concat(
                                IntStream.of(6, 5, 4, 3, 2, 1).mapToObj(v -> pulses("v" + v, unit, height)),
                                Stream.of(limbs))
                        .toList());
    }

    private static Lead pulses(String name, String unit, float height) {
        float[] samples = new float[1000];
        IntStream.range(0, 10).forEach(beat -> samples[100 * beat] = height);
        return Lead.of(name, 100, unit, samples);
    }
}

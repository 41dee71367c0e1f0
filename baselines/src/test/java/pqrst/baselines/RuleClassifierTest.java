package pqrst.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pqrst.Classification;
import pqrst.Classifier;
import pqrst.InputException;
import pqrst.Label;
import pqrst.Recording;
import pqrst.internal.LeadNames;

class RuleClassifierTest {
    private static final double[] STEADY = DrawnEcg.steady(0.9, 10);

    private final Classifier classifier = new RuleClassifier();

    @Test
    void aHealthyHeartIsNormal() {
        Classification result = classify(10, (name, ecg) -> healthy(name, ecg.p(STEADY), STEADY));
        assertThat(result.label()).isEqualTo(Label.NORMAL);
        assertThat(result.probability(Label.NORMAL)).isGreaterThan(0.8);
        assertThat(result.reason()).contains("RR 900 ms");
    }

    @Test
    void anIrregularRhythmWithNoPWavesIsFibrillation() {
        double[] beats = {0.5, 1.1, 2.0, 2.55, 3.3, 4.3, 4.9, 5.7, 6.25, 7.2, 7.9, 8.5, 9.3};
        Classification result = classify(10, (name, ecg) -> healthy(name, ecg, beats));
        assertThat(result.label()).isEqualTo(Label.AF);
        assertThat(result.probability(Label.PAC)).isLessThan(0.5);
    }

    @Test
    void aLongPrIsFirstDegreeBlock() {
        Classification result = classify(10, (name, ecg) -> healthy(name, ecg.bump(STEADY, -260, -160, 0.15), STEADY));
        assertThat(result.label()).isEqualTo(Label.I_AVB);
        assertThat(result.reason()).matches("I-AVB: PR 2[4-7]\\d ms");
    }

    @ParameterizedTest
    @CsvSource({"LBBB, -1.2, -1.2, 1", "RBBB, -0.4, 0.9, -0.4"})
    void aWideComplexIsABlockOnTheSideThatEndsIt(Label label, double earlyV1, double lateV1, double lateOthers) {
        Classification result = classify(
                10,
                (name, ecg) -> ecg.p(STEADY)
                        .bump(STEADY, 0, 90, name.equals("V1") ? earlyV1 : 1)
                        .bump(STEADY, 60, 150, name.equals("V1") ? lateV1 : lateOthers)
                        .bump(STEADY, 250, 430, 0.3));
        assertThat(result.label()).isEqualTo(label);
    }

    @Test
    void oneEarlyBeatInAMinuteCounts() {
        double[] beats = DrawnEcg.steady(0.9, 66);
        double[] others = IntStream.range(0, 66)
                .filter(i -> i != 40)
                .mapToDouble(i -> beats[i])
                .toArray();
        double[] early = {beats[40] - 0.3};
        Classification atrial = classify(
                60, (name, ecg) -> healthy(name, healthy(name, ecg.p(others).p(early), others), early));
        Classification ventricular = classify(
                60,
                (name, ecg) -> healthy(name, ecg.p(others), others)
                        .bump(early, 0, 150, -1.5)
                        .bump(early, 200, 400, 0.4));
        assertThat(atrial.reason()).startsWith("PAC: the beat at 36.2 s");
        assertThat(ventricular.reason()).startsWith("PVC: the beat at 36.2 s");
    }

    @ParameterizedTest
    @CsvSource({"STD, -0.2, V5 V6", "STE, 0.3, II aVF", "NORMAL, -0.2, V5", "NORMAL, 0.2, V2 V3"})
    void aShiftedStSegmentNeedsTwoContiguousLeads(Label label, double mv, String leads) {
        List<String> shifted = List.of(leads.split(" ", -1));
        assertThat(classify(
                                10,
                                (name, ecg) -> healthy(name, ecg.p(STEADY), STEADY)
                                        .bump(STEADY, 50, 290, shifted.contains(name) ? mv : 0))
                        .label())
                .isEqualTo(label);
    }

    @Test
    void leadsWithNoBeatAreRefused() {
        assertThatThrownBy(() -> classify(10, (name, ecg) -> ecg.noise(0.2, name.hashCode())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no heartbeat");
    }

    private static DrawnEcg healthy(String name, DrawnEcg ecg, double[] beats) {
        return (name.equals("V1") ? ecg.bump(beats, 0, 35, 0.2).bump(beats, 25, 90, -0.8) : ecg.qrs(beats)).t(beats);
    }

    private Classification classify(double seconds, BiFunction<String, DrawnEcg, DrawnEcg> draw) {
        return classifier.classify(new Recording(
                "drawn",
                LeadNames.STANDARD.stream()
                        .map(name -> draw.apply(name, new DrawnEcg(250, seconds))
                                .noise(0.003, name.hashCode())
                                .lead(name))
                        .toList()));
    }
}

package pqrst.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pqrst.Beats;
import pqrst.Fusion;
import pqrst.Lead;
import pqrst.LiveBeatDetector;
import pqrst.MultiLeadStream;
import pqrst.datasets.internal.simulator.Simulation;
import pqrst.datasets.internal.simulator.Simulator;
import pqrst.internal.dsp.Filter;
import pqrst.internal.scan.BeatBuffer;

/** Adaptive fusion of two leads, with a real detector. */
class FusedPanTompkinsTest {
    private static final Simulation HEART = Simulator.healthy(1)
            .withRateHz(250)
            .withSeconds(90)
            .withLeads(List.of("II", "V5"))
            .withNoiseMv(0.02)
            .run();

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02, 2})
    void followsElectrodesThatComeLooseInTurn(double artefactMv) {
        List<Lead> leads = List.of(loose("II", 15, 40, artefactMv), loose("V5", 55, 80, artefactMv));
        LiveBeatDetector detector = Detectors.panTompkins();
        assertThat(leads).allMatch(lead -> mistakes(detector.detect(lead)) > 15);

        assertThat(mistakes(Fusion.optimal().detect(detector, leads))).isLessThanOrEqualTo(2);

        BeatBuffer live = new BeatBuffer();
        MultiLeadStream stream = Fusion.optimal().stream(detector, 250, List.of("II", "V5"), live);
        stream.push(leads.stream().map(Lead::samples).toArray(float[][]::new), 0, 90 * 250);
        stream.finish();
        assertThat(mistakes(live.outside(List.of(), 250))).isLessThanOrEqualTo(2);
    }

    /** Between two times the lead shows nothing but random swings. */
    private static Lead loose(String name, int fromSeconds, int toSeconds, double artefactMv) {
        float[] samples = HEART.recording().lead(name).samples();
        float[] swings = Filter.lowPass(2, 250, 8)
                .zeroPhase(new DrawnEcg(250, toSeconds - fromSeconds)
                        .noise(2 * artefactMv, fromSeconds)
                        .lead("")
                        .samples());
        System.arraycopy(swings, 0, samples, 250 * fromSeconds, swings.length);
        return Lead.of(name, 250, "mV", samples);
    }

    private static long mistakes(Beats found) {
        long hits = Arrays.stream(HEART.beats().samples())
                .filter(beat -> Arrays.stream(found.samples()).anyMatch(sample -> Math.abs(sample - beat) <= 37))
                .count();
        return HEART.beats().size() + found.size() - 2 * hits;
    }
}

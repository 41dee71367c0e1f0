package pqrst.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pqrst.testkit.TestData;

class ContextStudyCommandTest {
    @Test
    void learnsRulesAndWritesTheReport(@TempDir Path folder) throws IOException {
        TestData.path("mitdb/100.hea");
        TestData.path("nstdb/em.hea");
        Path config = Files.writeString(folder.resolve("small.yaml"), """
                realisations: 2
                challengers: [auto]
                stress: []
                learn_auto_from: {corpus: simulated, records: 4}
                """);

        Run run = Run.of("study", "contexts", config, "--out", folder);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("ROC-optimal threshold", "Own decision rule", "em -15");
        assertThat(Files.readAllLines(folder.resolve("scores.csv")))
                .hasSize(1 + 80 * (4 + 4 + 5))
                .contains("own,pan-tompkins,P,clean,,2,0,0,0.000,0.000");
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("160 signals", "Beside the paper", "of the variance")
                .doesNotContain("NaN");
        assertThat(folder.resolve("auto-rules.txt"))
                .content()
                .startsWith("pqrst auto rules, version 1\nuse ")
                .contains("patient simulated");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            realisations=1        | must be from 2
            detectors=[af2, auto] | a second time
            detectors=[af2, df3]  | the nearest is 'df2'
            detectors=af2         | at least two
            """)
    void refusesAWrongSetting(String setting, String fault) {
        Run run = Run.of("study", "contexts", "--set", setting);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(fault).hasLineCount(1);
    }

    @Test
    void aDetectorNeedsATransform() {
        Run run = Run.of("study", "contexts", "--set", "detectors=[af2, auto]", "--set", "challengers=[]");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("auto has no transform");
    }
}

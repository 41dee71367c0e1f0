package pqrst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FusionWeightsTest {
    /** As version 1 wrote it. Every later release must read it. */
    private static final String VERSION_1 = """
            {
              "format": "pqrst-fusion-weights",
              "version": 1,
              "leads": [
                {
                  "lead": "II",
                  "seconds": 18.0,
                  "hits": 4,
                  "misses": 2,
                  "false_alarms": 4
                }
              ]
            }
            """;

    @TempDir
    Path folder;

    @Test
    void countsAddUpUnderALeadsNameAndSkipGaps() throws IOException {
        Beats reference =
                Beats.of(100, new long[] {100, 200, 300}, new float[3], List.of(new Gap(800, 900, Gap.Cause.NOISE)));
        Beats found = Beats.of(100, 100, 214, 316, 500, 850);
        FusionWeights.none()
                .learn(lead("II"), found, reference)
                .learn(lead("ECG ii"), found, reference)
                .write(folder.resolve("w.json"));
        assertThat(Files.readString(folder.resolve("w.json"))).isEqualTo(VERSION_1);
    }

    @Test
    void aFileSavedOnWindowsReadsTheSame() throws IOException {
        FusionWeights.read(file("\uFEFF" + VERSION_1.replace("\n", "\r\n"))).write(folder.resolve("again.json"));
        assertThat(Files.readString(folder.resolve("again.json"))).isEqualTo(VERSION_1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ": 1,"    | ": 2,"  | expected weights of version 1, found 2
            ": 2,"    | ": -2," | must be a number from 0 up, but is -2
            ": 2,"    | ": NaN,"| must be a number from 0 up
            hits      | hit     | but is missing
            ]         | ""      | is not JSON
            -weights  | -other  | holds no fusion weights
            """, quoteCharacter = '"')
    void aFaultyFileIsRefusedByName(String from, String to, String message) throws IOException {
        Path file = file(VERSION_1.replace(from, to));
        assertThatThrownBy(() -> FusionWeights.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("w.json", message);
    }

    @Test
    void anUnknownLeadIsRefused() throws IOException {
        Fusion fusion = Fusion.optimal(FusionWeights.read(file(VERSION_1)));
        assertThatThrownBy(() -> fusion.detect(lead -> Beats.of(100), List.of(lead("II"), lead("V5"))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("w.json", "no lead V5");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("w.json"), text);
    }

    private static Lead lead(String name) {
        return Lead.of(name, 100, "mV", new float[1000]);
    }
}

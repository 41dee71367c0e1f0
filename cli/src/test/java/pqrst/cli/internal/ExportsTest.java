package pqrst.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pqrst.Lead;
import pqrst.baselines.Detectors;
import pqrst.datasets.ReadOptions;
import pqrst.datasets.Recordings;
import pqrst.testkit.TestData;

/** Thirty seconds of MIT-BIH record 100, as devices and spreadsheets would save them. */
class ExportsTest {
    private static final double TOLERANCE_S = 0.05;
    /** A beat this near a dead span or an end may be cut, so it counts neither way. */
    private static final double MARGIN_S = 0.3;

    static Stream<String> cases() throws IOException {
        return Files.readAllLines(TestData.path("exports/CASES.csv")).stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheReferenceBeats(String line) throws IOException {
        String[] cells = line.split(",", -1);
        ReadOptions options = cells[1].isEmpty()
                ? ReadOptions.defaults()
                : ReadOptions.defaults().withRateHz(Double.parseDouble(cells[1].replace("--rate ", "")));
        double[] dead = Arrays.stream((cells[2].isEmpty() ? "30-30" : cells[2]).split("-"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        DoublePredicate counts = time -> time > MARGIN_S && (time < dead[0] - MARGIN_S || time > dead[1] + MARGIN_S);
        double[] expected = Files.readAllLines(TestData.path("exports/BEATS.csv")).stream()
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .filter(counts)
                .toArray();

        Lead lead = Recordings.read(TestData.path("exports/" + cells[0]), options)
                .ecgLeads()
                .get(0);
        double[] found = Arrays.stream(Detectors.panTompkins().detect(lead).samples())
                .mapToDouble(sample -> sample / lead.rateHz())
                .toArray();

        assertThat(lead.durationSeconds()).isCloseTo(30, within(1e-6));
        assertThat(Arrays.stream(found).filter(counts).toArray()).containsExactly(expected, within(TOLERANCE_S));
        assertThat(Arrays.stream(found).filter(time -> time > dead[0] && time < dead[1]))
                .isEmpty();
    }
}

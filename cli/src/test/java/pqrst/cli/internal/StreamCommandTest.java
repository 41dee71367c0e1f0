package pqrst.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pqrst.Fusion;
import pqrst.Recording;
import pqrst.baselines.Detectors;
import pqrst.datasets.internal.simulator.Simulator;

class StreamCommandTest {
    private static final Recording ECG = Simulator.healthy(1)
            .withRateHz(250)
            .withLeads(List.of("II", "V5"))
            .withNoiseMv(0.02)
            .run()
            .recording();
    private static final float[] II = ECG.lead("II").samples();
    private static final float[] V5 = ECG.lead("V5").samples();

    private final InputStream realInput = System.in;

    @AfterEach
    void restoreInput() {
        System.setIn(realInput);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                        | $a           | 1
            ""                        | "  $i  $a  $b" | 2
            ""                        | $a, $b       | 1
            time,II,V5                | $i,$a,$b     | II
            'Elapsed time','II','V5'  | '0:0$i',$a,$b | II
            Zeit;II                   | $i;$c        | II
            "# exported"              | $a\t$b       | 1
            """)
    void everyLayoutGivesTheBeatsOfTheFile(String header, String layout, String lead) {
        Run run = stream((header + "\r\n" + lines(layout).replace("\n", "\r\n"))
                .getBytes(header.startsWith("Z") ? UTF_16 : UTF_8));
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith("record,lead,sample,time_s,confidence\nstdin," + lead + ",");
        assertThat(samples(run, lead))
                .hasSizeGreaterThan(10)
                .containsExactly(Detectors.panTompkins().detect(ECG.lead("II")).samples());
    }

    @Test
    void leadsAreChosenOrFused() {
        byte[] input = ("I,II,V5\n" + lines("NaN,$a,$b")).getBytes(UTF_8);
        assertThat(stream(input).err()).contains("no beats");
        assertThat(samples(stream(input, "--lead", "all"), "V5"))
                .containsExactly(Detectors.panTompkins().detect(ECG.lead("V5")).samples());
        assertThat(samples(stream(input, "--fuse", "optimal"), "fused"))
                .containsExactly(Fusion.optimal()
                        .detect(Detectors.panTompkins(), ECG.leads())
                        .samples());
    }

    @Test
    void beatsAreFlushedWhileThePipeIsStillOpen() {
        StringWriter out = new StringWriter();
        List<Long> linesBeforeTheEnd = new ArrayList<>();
        System.setIn(new SequenceInputStream(
                new ByteArrayInputStream(lines("$a").getBytes(UTF_8)), new InputStream() {
                    @Override
                    public int read() {
                        linesBeforeTheEnd.add(out.toString().lines().count());
                        return -1;
                    }

                    @Override
                    public int read(byte[] into, int offset, int count) {
                        return read();
                    }
                }));
        Main.run(
                new PrintWriter(new BufferedWriter(out)),
                new PrintWriter(new StringWriter()),
                "stream",
                "--rate",
                "250",
                "--method",
                "pan-tompkins");
        assertThat(linesBeforeTheEnd.get(0)).isGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5,oops | 'oops' is not a number
            0.5      | found 1 columns
            -0,145   | could be one sample or two
            """, quoteCharacter = '"')
    void aFaultyLineIsNamedAndTheBeatsBeforeItAreKept(String line, String message) {
        Run run = stream((lines("$a,$b") + line + "\n").getBytes(UTF_8), "--fuse", "vote");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("stdin, line 2501", message);
        assertThat(samples(run, "fused")).hasSizeGreaterThan(10);
    }

    @Test
    void inputWithNoSamplesAndWrongUsageAreRefused() {
        assertThat(stream(new byte[0]).err()).contains("no samples");
        assertThat(stream(new byte[] {1, 0, 2, 0}).err()).contains("expected text");
        assertThat(Run.of("stream", "--rate", "0").status()).isEqualTo(2);
        assertThat(stream(new byte[0], "--fuse", "vote", "--weights", "w.json").status())
                .isEqualTo(2);
    }

    private static String lines(String layout) {
        return IntStream.range(0, II.length)
                .mapToObj(i -> layout.replace("$i", String.valueOf(i))
                                .replace("$a", String.valueOf(II[i]))
                                .replace("$b", String.valueOf(V5[i]))
                                .replace("$c", String.valueOf(II[i]).replace('.', ','))
                        + "\n")
                .collect(Collectors.joining());
    }

    private static Run stream(byte[] input, String... options) {
        System.setIn(new ByteArrayInputStream(input));
        return Run.of(
                Stream.concat(Stream.of("stream", "--rate", "250", "--method", "pan-tompkins"), Stream.of(options))
                        .toArray());
    }

    private static long[] samples(Run run, String lead) {
        return run.out()
                .lines()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals(lead))
                .mapToLong(cells -> Long.parseLong(cells[2]))
                .toArray();
    }
}

package pqrst.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final StringWriter shown = new StringWriter();
    private long nowMs;

    private ProgressBar bar(boolean terminal) {
        return new ProgressBar(new PrintWriter(shown), terminal, () -> nowMs);
    }

    private void work(ProgressBar bar, int from, int to, int total, long msEach) {
        for (int done = from; done <= to; done++, nowMs += msEach) {
            bar.update(done, total, "step " + done);
        }
    }

    @Test
    void aShortJobShowsNothing() {
        try (ProgressBar bar = bar(true)) {
            work(bar, 0, 100, 100, 10);
        }
        assertThat(shown.toString()).isEmpty();
    }

    @Test
    void aLogGetsOneLineForEachTenth() {
        work(bar(false), 0, 1000, 1000, 1000);
        assertThat(shown.toString().lines()).hasSize(11).contains(" 50%  8:20 left  step 500", "100%  step 1000");
    }

    @Test
    void aResumedJobIsTimedFromWhereItResumed() {
        work(bar(false), 900, 910, 10_000, 1000);
        assertThat(shown.toString().lines()).containsExactly("  9%  2:31:30 left  step 910");
    }

    @Test
    void aTerminalIsRedrawnAndLeftWithOnlyTheLinesThatStay() {
        try (ProgressBar bar = bar(true)) {
            work(bar, 0, 2, 4, 1000);
            bar.println("a warning");
        }
        String drawn = "[########--------]  50%  0:02 left  step 2";
        assertThat(shown.toString())
                .isEqualToNormalizingNewlines("\r" + drawn + "\r" + " ".repeat(drawn.length()) + "\ra warning\n");
    }
}

package pqrst.eval.internal.compare;

import java.nio.file.Path;
import java.util.List;

/** What a comparison found. */
public final class Outcome {
    public static final String REPORT = "report.html";

    private final Report<?, ?, ?> report;
    private final List<? extends Round<?, ?, ?>> rounds;
    private final Caveats caveats;

    Outcome(Report<?, ?, ?> report, List<? extends Round<?, ?, ?>> rounds, Caveats caveats) {
        this.report = report;
        this.rounds = rounds;
        this.caveats = caveats;
    }

    /** The main tables, for a terminal. */
    public String plainText() {
        return report.plainText();
    }

    public List<String> warnings() {
        return caveats.warnings();
    }

    /** False if a corpus or a record could not be used. */
    public boolean isComplete() {
        return caveats.faults().isEmpty();
    }

    /** Writes the report, which quotes {@code configYaml}, and the score files. */
    public void write(Path folder, String configYaml) {
        ScoreFiles.writePooled(folder.resolve("scores.csv"), rounds);
        ScoreFiles.writePerRecord(folder.resolve("records.csv"), rounds);
        report.page(configYaml).write(folder.resolve(REPORT));
    }
}

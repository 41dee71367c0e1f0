package pqrst.eval.internal.contexts;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pqrst.eval.internal.html.Page;
import pqrst.internal.AtomicFiles;
import pqrst.internal.Csv;
import pqrst.internal.Text;
import pqrst.internal.dsp.Stats;

/** The outcome of the study, as a page, a CSV file and plain text. */
public final class ContextReport {
    private final Results results;

    ContextReport(Results results) {
        this.results = results;
    }

    /** Writes {@code report.html} and {@code scores.csv}. */
    public void write(Path folder, String configYaml) {
        AtomicFiles.writeText(folder.resolve("scores.csv"), csv());
        page().listing("The config", configYaml).write(folder.resolve("report.html"));
    }

    public List<String> warnings() {
        return new SourceSection(results).warnings();
    }

    /** The main tables and findings, for a terminal. */
    public String plainText() {
        String stress = results.stressRecords().isEmpty()
                ? ""
                : "Errors in whole records\n"
                        + new ChallengerSection(results).stressTable().plainText() + "\n";
        return "Errors in " + BeatPool.BEATS_PER_SIGNAL + " beats (Ne), by noise and SNR in dB\n"
                + new ErrorSection(results).summary().plainText() + "\n" + stress + String.join("\n", findings())
                + "\n";
    }

    private Page page() {
        int signals = Context.ALL.size() * results.config().realisations();
        Page page = new Page(
                "Beat detectors by context",
                signals + " signals: " + Morphology.values().length + " morphologies × " + NoiseLevel.ALL.size()
                        + " noise conditions × " + results.config().realisations() + " realisations");
        warnings().forEach(page::warning);
        page.verdict(findings());
        new ErrorSection(results).addTo(page);
        new RuleSection(results).addTo(page);
        new ChallengerSection(results).addTo(page);
        new PcaSection(results).addTo(page);
        new SourceSection(results).addTo(page);
        return page;
    }

    private List<String> findings() {
        return Stream.concat(
                        new RuleSection(results).findings().stream(),
                        new ChallengerSection(results).findings().stream())
                .toList();
    }

    private String csv() {
        StringBuilder csv =
                new StringBuilder("scoring,method,morphology,noise,snr_db,signals,false,missed,ne_mean,ne_sd\n");
        for (Scoring scoring : Scoring.values()) {
            Scores scores = results.scores(scoring);
            for (String method : scores.methods()) {
                for (Context context : Context.ALL) {
                    List<Mistakes> mistakes = scores.mistakes(method, context);
                    csv.append(String.join(
                                    ",",
                                    scoring.key,
                                    Csv.field(method),
                                    context.morphology().name(),
                                    context.noise().kind(),
                                    Text.fixed(context.noise().snrDb(), 0),
                                    String.valueOf(mistakes.size()),
                                    String.valueOf(mistakes.stream()
                                            .mapToInt(Mistakes::falseBeats)
                                            .sum()),
                                    String.valueOf(mistakes.stream()
                                            .mapToInt(Mistakes::missedBeats)
                                            .sum()),
                                    Text.fixed(scores.mean(method, context), 3),
                                    Text.fixed(Stats.sd(scores.errors(method, context)), 3)))
                            .append('\n');
                }
            }
        }
        return csv.toString();
    }
}

package pqrst.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pqrst.Classification;
import pqrst.Gap;
import pqrst.HeartRateVariability;
import pqrst.Label;
import pqrst.MeasuredBeat;
import pqrst.eval.internal.analysis.Analysis;
import pqrst.eval.internal.analysis.AnalysisPage;
import pqrst.eval.internal.analysis.Extremes;
import pqrst.eval.internal.analysis.LeadFindings;
import pqrst.eval.internal.analysis.Measure;
import pqrst.eval.internal.html.Page;
import pqrst.internal.AtomicFiles;
import pqrst.internal.Task;
import pqrst.internal.Text;
import pqrst.internal.Version;

/** Writes the three files of an analysis. {@code docs/analysis.md} describes them. */
final class AnalysisFiles {
    static final String BEATS = "beats.csv";
    static final String REPORT = "report.html";

    private final Analysis analysis;
    private final JsonWriter json;

    private AnalysisFiles(Analysis analysis, JsonWriter json) {
        this.analysis = analysis;
        this.json = json;
    }

    static void write(Analysis analysis, Path folder) {
        // Drawing reads the recording again and so can fail, which must not leave new files beside old ones.
        Page page = AnalysisPage.of(analysis);
        AtomicFiles.write(folder.resolve(BEATS), out -> Rows.writeTo(out, writer -> writeBeats(analysis, writer)));
        AtomicFiles.write(folder.resolve("summary.json"), out -> {
            Writer writer = new OutputStreamWriter(out, UTF_8);
            JsonWriter json = new JsonWriter(writer);
            json.setIndent("  ");
            new AnalysisFiles(analysis, json).writeSummary();
            writer.append('\n').flush();
        });
        page.write(folder.resolve(REPORT));
    }

    private static void writeBeats(Analysis analysis, Writer writer) {
        List<String> columns = new ArrayList<>(List.of("record", "lead", "sample", "time_s", "confidence"));
        Measure.ALL.forEach(measure -> columns.add(measure.key()));
        columns.addAll(List.of("normal", "quality", "measured_lead"));
        Rows rows = Rows.csv(writer, columns);
        LeadFindings main = analysis.main();
        String source = beatSource(analysis);
        for (int beat = 0; beat < analysis.beats().size(); beat++) {
            MeasuredBeat measured = main.measured().get(beat);
            rows.text(analysis.record()).text(source).beat(analysis.beats(), beat);
            Measure.ALL.forEach(measure -> rows.decimal(measure.of(measured), measure.decimals()));
            rows.integer(measured.normal() ? 1 : 0)
                    .decimal(main.quality().at(analysis.beats().timeSeconds(beat)), 2)
                    .text(main.lead().name())
                    .end();
        }
        rows.finish();
    }

    private static String beatSource(Analysis analysis) {
        return analysis.leads().size() > 1
                ? FusionOptions.LEAD_NAME
                : analysis.main().lead().name();
    }

    private void writeSummary() throws IOException {
        json.beginObject();
        json.name("format_version").value(Rows.JSON_VERSION);
        json.name("software").value("pqrst " + Version.current());
        json.name("notice").value("For research only. Not a medical device, and not for diagnosis.");
        json.name("record").value(analysis.record());
        number("duration_s", analysis.seconds(), 3);
        json.name("rate_hz").jsonValue(Text.plain(analysis.beats().rateHz()));
        json.name("methods").beginObject();
        for (Map.Entry<Task, String> method : analysis.methods().entrySet()) {
            json.name(method.getKey().word()).value(method.getValue());
        }
        json.endObject();
        json.name("lead").value(beatSource(analysis));
        json.name("measured_lead").value(analysis.main().lead().name());
        writeRhythm();
        writeFigures(analysis.main());
        writeGaps(analysis.beats().gaps());
        json.name("classification");
        if (analysis.classification().isPresent()) {
            writeClasses(analysis.classification().get());
        } else {
            json.nullValue();
        }
        writeLeads();
        json.name("warnings").beginArray();
        for (String warning : analysis.warnings()) {
            json.value(warning);
        }
        json.endArray();
        json.endObject();
    }

    private void writeRhythm() throws IOException {
        json.name("beats").value(analysis.beats().size());
        number("heart_rate_bpm", analysis.beats().meanHeartRate(), 1);
        moment("slowest_bpm", "slowest_at_s", analysis.extremes().slowest());
        moment("fastest_bpm", "fastest_at_s", analysis.extremes().fastest());
        moment("longest_rr_ms", "longest_rr_at_s", analysis.extremes().longestRr());
        HeartRateVariability variability = analysis.variability();
        json.name("nn_intervals").value(variability.intervals());
        number("mean_nn_ms", variability.meanNnMs(), 1);
        number("sdnn_ms", variability.sdnnMs(), 1);
        number("rmssd_ms", variability.rmssdMs(), 1);
        number("pnn50_percent", variability.pnn50Percent(), 2);
    }

    private void writeFigures(LeadFindings lead) throws IOException {
        json.name("normal_beats").value(lead.medians().normalBeats());
        for (Measure measure : Measure.ALL) {
            // The summary's heart rate is the mean over all beats.
            if (measure != Measure.HEART_RATE) {
                number(measure.key(), lead.medians().of(measure), measure.decimals());
            }
        }
        number("quality", lead.quality().mean(), 2);
    }

    private void writeLeads() throws IOException {
        json.name("leads").beginArray();
        for (LeadFindings lead : analysis.leads()) {
            json.beginObject();
            json.name("name").value(lead.lead().name());
            json.name("unit")
                    .value(lead.lead().unit().isEmpty() ? null : lead.lead().unit());
            writeFigures(lead);
            writeGaps(lead.waves().gaps());
            json.endObject();
        }
        json.endArray();
    }

    private void writeGaps(List<Gap> gaps) throws IOException {
        json.name("gaps").beginArray();
        for (Gap gap : gaps) {
            json.beginObject();
            number("from_s", gap.from() / analysis.beats().rateHz(), 3);
            number("to_s", gap.to() / analysis.beats().rateHz(), 3);
            json.name("cause").value(gap.cause().name().toLowerCase(Locale.ROOT));
            json.endObject();
        }
        json.endArray();
    }

    private void writeClasses(Classification classes) throws IOException {
        json.beginObject();
        json.name("label").value(classes.label().abbreviation());
        json.name("reason").value(classes.reason());
        json.name("probabilities").beginObject();
        for (Label label : Label.values()) {
            number(label.abbreviation(), classes.probability(label), 4);
        }
        json.endObject();
        json.endObject();
    }

    private void moment(String key, String timeKey, Optional<Extremes.Moment> moment) throws IOException {
        number(key, moment.map(Extremes.Moment::value).orElse(Double.NaN), 1);
        number(timeKey, moment.map(Extremes.Moment::seconds).orElse(Double.NaN), 1);
    }

    private void number(String key, double value, int decimals) throws IOException {
        json.name(key);
        if (Double.isFinite(value)) {
            json.jsonValue(Text.fixed(value, decimals));
        } else {
            json.nullValue();
        }
    }
}

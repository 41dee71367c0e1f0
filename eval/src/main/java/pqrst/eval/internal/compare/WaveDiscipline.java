package pqrst.eval.internal.compare;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pqrst.Delineator;
import pqrst.Lead;
import pqrst.Wave;
import pqrst.Waves;
import pqrst.datasets.internal.corpus.Corpora;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.CorpusSpec;
import pqrst.datasets.internal.corpus.Example;
import pqrst.datasets.internal.corpus.WaveReference;
import pqrst.eval.internal.html.Page;
import pqrst.eval.internal.score.Fiducial;
import pqrst.eval.internal.score.Tally;
import pqrst.eval.internal.score.WaveEvaluator;
import pqrst.eval.internal.score.WaveEvaluator.Leads;
import pqrst.eval.internal.score.WaveScores;
import pqrst.internal.Task;
import pqrst.internal.Text;
import pqrst.internal.dsp.Stats;

/** Compares delineators. */
final class WaveDiscipline implements Discipline<WaveReference, List<Waves>, WaveScores> {
    static final String BETTER_LEAD = "better of two leads per point";

    static List<Competitor<WaveReference, List<Waves>>> competitors(Entrant<Delineator> entrant, TestSet test) {
        return (test.leads().isEmpty() ? List.of(Leads.TOGETHER) : test.leads())
                .stream()
                        .map(leads -> Competitor.<Delineator, WaveReference, List<Waves>>of(
                                entrant, leads, (method, example) -> WaveEvaluator.delineate(method, example, leads)))
                        .toList();
    }

    @Override
    public Task task() {
        return Task.WAVES;
    }

    @Override
    public String title() {
        return "Delineation of P, QRS and T";
    }

    @Override
    public Corpus<WaveReference> load(CorpusSpec spec) {
        return Corpora.waves(spec);
    }

    @Override
    public List<Lead> leadsUsed(Example<WaveReference> example) {
        return WaveEvaluator.shown(example, Leads.TOGETHER);
    }

    @Override
    public Optional<List<Waves>> saved(Example<WaveReference> example, List<String> annotators) {
        return SavedAnnotations.waves(example, annotators);
    }

    /** From the median interval, since marked beats need not follow each other. */
    @Override
    public double heartRate(WaveReference reference) {
        DoubleStream.Builder intervals = DoubleStream.builder();
        for (Waves lead : reference.leads()) {
            long[] peaks = lead.stream()
                    .filter(wave -> wave.type() == Wave.Type.QRS)
                    .mapToLong(Wave::peak)
                    .toArray();
            for (int beat = 1; beat < peaks.length; beat++) {
                intervals.add((peaks[beat] - peaks[beat - 1]) / lead.rateHz());
            }
        }
        return 60 / Stats.median(intervals.build().toArray());
    }

    @Override
    public WaveScores score(TestSet test, Example<WaveReference> example, List<Waves> found) {
        return WaveEvaluator.score(example.reference(), found);
    }

    @Override
    public WaveScores pool(List<WaveScores> scores) {
        return WaveScores.pool(scores);
    }

    /** For two leads that were marked as one, as in QTDB. */
    @Override
    public List<View<WaveReference, List<Waves>, WaveScores>> views(Cohort<WaveReference> cohort) {
        if (!cohort.examples().stream()
                .map(Example::reference)
                .allMatch(reference -> reference.shared() && reference.leads().size() == 2)) {
            return List.of();
        }
        return List.of(
                new View<>("first lead", (example, found) -> WaveEvaluator.scoreLead(example.reference(), found, 0)),
                new View<>("second lead", (example, found) -> WaveEvaluator.scoreLead(example.reference(), found, 1)),
                new View<>(
                        BETTER_LEAD,
                        (example, found) -> WaveEvaluator.scoreBestLeadPerPoint(example.reference(), found)));
    }

    @Override
    public List<Metric<WaveScores>> metrics() {
        return WaveMetrics.all();
    }

    @Override
    public Metric<WaveScores> f1() {
        return WaveMetrics.MEAN_F1;
    }

    @Override
    public List<Metric<WaveScores>> summary() {
        return List.of(
                WaveMetrics.MEAN_F1,
                WaveMetrics.MEAN_SE,
                WaveMetrics.MEAN_PPV,
                WaveMetrics.sd(Fiducial.P_ONSET).titled("P on"),
                WaveMetrics.sd(Fiducial.P_OFFSET).titled("P off"),
                WaveMetrics.sd(Fiducial.QRS_ONSET).titled("QRS on"),
                WaveMetrics.sd(Fiducial.QRS_PEAK).titled("R peak"),
                WaveMetrics.sd(Fiducial.QRS_OFFSET).titled("QRS off"),
                WaveMetrics.sd(Fiducial.T_ONSET).titled("T on"),
                WaveMetrics.sd(Fiducial.T_OFFSET).titled("T off"));
    }

    @Override
    public String summaryCaption() {
        return "F1, Se and PPV: means over the six boundaries, in %. P on to T off: sd of the error, in ms. "
                + "† Beyond the CSE limit: "
                + limited()
                        .map(point -> point.title() + " " + Text.plain(point.cseLimitMs()))
                        .collect(joining(", "))
                + ".";
    }

    @Override
    public List<Metric<WaveScores>> perRecord() {
        return List.of(WaveMetrics.MEAN_F1, WaveMetrics.MEAN_SE, WaveMetrics.MEAN_PPV, WaveMetrics.MISTAKES);
    }

    @Override
    public String remark(Standing leader) {
        List<String> within = limited()
                .filter(point -> leader.value(WaveMetrics.sd(point)) <= point.cseLimitMs())
                .map(Fiducial::title)
                .toList();
        if (within.size() == limited().count()) {
            return "It meets all five CSE limits on sd.";
        }
        return within.isEmpty()
                ? "It meets none of the five CSE limits on sd."
                : "Of the five CSE limits on sd, it meets " + (within.size() == 1 ? "that" : "those") + " at "
                        + Words.list(within) + ".";
    }

    @Override
    public List<String> notes(Round<WaveReference, List<Waves>, WaveScores> round) {
        List<String> notes = new ArrayList<>();
        for (var trial : round.trials()) {
            List<String> never = WaveMetrics.BOUNDARIES.stream()
                    .filter(point -> {
                        Tally tally = trial.evaluation().pooled().at(point);
                        return tally.references() > 0 && tally.truePositives() + tally.falsePositives() == 0;
                    })
                    .map(Fiducial::title)
                    .toList();
            if (!never.isEmpty()) {
                notes.add("In " + round.name() + ", " + trial.side().label() + " never marks " + Words.list(never)
                        + ". That counts as missed, and lowers its mean F1 and Se.");
            }
        }
        return notes;
    }

    @Override
    public void addScores(Page page, Round<WaveReference, List<Waves>, WaveScores> round) {
        new WaveFigures(round).addScores(page);
    }

    @Override
    public void addErrors(Page page, Round<WaveReference, List<Waves>, WaveScores> round) {
        new WaveFigures(round).addErrors(page);
    }

    @Override
    public void addWorstRecords(Page page, Round<WaveReference, List<Waves>, WaveScores> round) {
        WaveStrips.addTo(page, round);
    }

    @Override
    public List<String> definitions() {
        return List.of(
                "Each onset, peak and offset is matched with the reference in every marked lead, one to one and "
                        + "closest pairs first, within 150 ms. Se = TP/(TP+FN), PPV = TP/(TP+FP) and F1 = "
                        + "2TP/(2TP+FP+FN). An error is found minus reference; its mean and sd are pooled over all "
                        + "points, not averaged over records. A boundary that the reference leaves out is not scored.",
                "An unmatched point is false if it lies between a lead's first and last mark or, where only chosen "
                        + "beats are marked as in QTDB, inside a marked beat. “All leads” lets the leads inform each "
                        + "other; “each alone” shows the method one lead at a time. The " + BETTER_LEAD
                        + " is the figure that papers on QTDB give. It flatters, because the choice needs the "
                        + "reference.",
                "PR runs from P onset to QRS onset, QRS from its onset to its offset, and QT from QRS onset to T "
                        + "offset. The CSE limits are those of the CSE working party (Eur Heart J 1985).");
    }

    private static Stream<Fiducial> limited() {
        return Arrays.stream(Fiducial.values()).filter(point -> !Double.isNaN(point.cseLimitMs()));
    }
}

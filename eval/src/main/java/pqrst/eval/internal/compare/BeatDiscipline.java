package pqrst.eval.internal.compare;

import static pqrst.eval.internal.compare.BeatMetrics.EC57;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pqrst.BeatDetector;
import pqrst.Beats;
import pqrst.Lead;
import pqrst.datasets.internal.corpus.BeatReference;
import pqrst.datasets.internal.corpus.Corpora;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.CorpusSpec;
import pqrst.datasets.internal.corpus.Example;
import pqrst.eval.internal.html.Page;
import pqrst.eval.internal.score.BeatEvaluator;
import pqrst.eval.internal.score.BeatScores;
import pqrst.internal.Task;

/** Compares beat detectors. */
final class BeatDiscipline implements Discipline<BeatReference, Beats, BeatScores> {
    static List<Competitor<BeatReference, Beats>> competitors(Entrant<BeatDetector> entrant) {
        return List.of(Competitor.of(entrant, null, (method, example) -> method.detect(BeatEvaluator.lead(example))));
    }

    @Override
    public Task task() {
        return Task.BEATS;
    }

    @Override
    public String title() {
        return "Beat detection";
    }

    @Override
    public Corpus<BeatReference> load(CorpusSpec spec) {
        return Corpora.beats(spec);
    }

    @Override
    public List<Lead> leadsUsed(Example<BeatReference> example) {
        return List.of(BeatEvaluator.lead(example));
    }

    @Override
    public Optional<Beats> saved(Example<BeatReference> example, List<String> annotators) {
        return SavedAnnotations.beats(example, annotators.get(0));
    }

    @Override
    public double heartRate(BeatReference reference) {
        return reference.beats().meanHeartRate();
    }

    @Override
    public BeatScores score(TestSet test, Example<BeatReference> example, Beats found) {
        return BeatEvaluator.score(example, found, test.skippedSeconds());
    }

    @Override
    public BeatScores pool(List<BeatScores> scores) {
        return BeatScores.pool(scores);
    }

    @Override
    public List<Metric<BeatScores>> metrics() {
        return BeatMetrics.all();
    }

    @Override
    public Metric<BeatScores> f1() {
        return EC57.f1();
    }

    @Override
    public Metric<BeatScores> headline(List<Example<BeatReference>> examples) {
        return examples.stream().allMatch(BeatEvaluator::isTenSeconds) ? BeatMetrics.QRS_ACC : f1();
    }

    @Override
    public List<Metric<BeatScores>> summary() {
        return List.of(
                BeatMetrics.QRS_ACC,
                BeatMetrics.QRS_ACC_COMPATIBLE,
                BeatMetrics.HR_ACC,
                EC57.f1(),
                EC57.sensitivity(),
                EC57.positivePredictivity(),
                BeatMetrics.DER,
                EC57.mean(),
                EC57.sd());
    }

    @Override
    public String summaryCaption() {
        return "F1, Se, PPV and DER: gross, by EC57, in %. Mean and sd: the timing error, in ms. "
                + "Ten-second records also get QRS_acc and HR_acc of CPSC 2019; Compatible is QRS_acc as the "
                + "organisers' script has it.";
    }

    @Override
    public List<Metric<BeatScores>> perRecord() {
        return Stream.concat(EC57.all().stream(), Stream.of(BeatMetrics.QRS_ACC, BeatMetrics.HR_ACC))
                .toList();
    }

    @Override
    public String remark(Standing leader) {
        return "By EC57 it misses " + whole(leader, EC57.missed()) + " of " + whole(leader, EC57.references())
                + " beats and adds " + whole(leader, EC57.invented()) + ".";
    }

    @Override
    public void addScores(Page page, Round<BeatReference, Beats, BeatScores> round) {
        new BeatFigures(round).addScores(page);
    }

    @Override
    public void addErrors(Page page, Round<BeatReference, Beats, BeatScores> round) {
        new BeatFigures(round).addErrors(page);
    }

    @Override
    public void addWorstRecords(Page page, Round<BeatReference, Beats, BeatScores> round) {
        BeatStrips.addTo(page, round);
    }

    @Override
    public List<String> definitions() {
        return List.of(
                "ANSI/AAMI EC57: the beats of the first ECG lead are matched with the reference one to one, closest "
                        + "pairs first, within 150 ms. Ventricular flutter is left out. Se = TP/(TP+FN), PPV = "
                        + "TP/(TP+FP), F1 = 2TP/(2TP+FP+FN) and DER = (FP+FN)/(TP+FN), over the beats of all records. "
                        + "The timing error is found minus reference.",
                "CPSC 2019 (Gao et al. 2019): beats from 0.5 to 9.5 s are matched within 75 ms. A record scores 1 "
                        + "with no error, 0.7 with one false beat, 0.3 with one miss, and else 0; QRS_acc is the mean. "
                        + "The organisers' script overlooks false beats between the first two beats, and the "
                        + "compatibility mode does the same. A heart rate between 5.5 and 9.5 s that is within 2, 5, "
                        + "10 or 20% of the reference scores 1, 0.75, 0.5 or 0.25; HR_acc is the mean.");
    }

    private static String whole(Standing standing, Metric<?> count) {
        return count.format(standing.value(count));
    }
}

package pqrst.eval.internal.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import pqrst.Classification;
import pqrst.Classifier;
import pqrst.Label;
import pqrst.Lead;
import pqrst.datasets.internal.corpus.Corpora;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.CorpusSpec;
import pqrst.datasets.internal.corpus.Example;
import pqrst.datasets.internal.corpus.LabelReference;
import pqrst.eval.internal.compare.Metric.Kind;
import pqrst.eval.internal.html.Page;
import pqrst.eval.internal.score.LabelScores;
import pqrst.internal.Task;

/** Compares classifiers. */
final class LabelDiscipline implements Discipline<LabelReference, Classification, LabelScores> {
    private static final Metric<LabelScores> ACCURACY = score("accuracy", "Accuracy", LabelScores::accuracy);

    static List<Competitor<LabelReference, Classification>> competitors(Entrant<Classifier> entrant) {
        return List.of(Competitor.of(entrant, null, (method, example) -> method.classify(example.recording())));
    }

    static Metric<LabelScores> f1(Label label) {
        return Metric.of(label.abbreviation(), "f1", label.abbreviation(), Kind.SCORE, scores -> scores.f1(label));
    }

    @Override
    public Metric<LabelScores> f1() {
        return score("mean_f1", "Mean F1", LabelScores::meanF1);
    }

    @Override
    public Task task() {
        return Task.LABELS;
    }

    @Override
    public String title() {
        return "Classification into the nine classes of CPSC 2018";
    }

    @Override
    public Corpus<LabelReference> load(CorpusSpec spec) {
        return Corpora.labels(spec);
    }

    @Override
    public List<Lead> leadsUsed(Example<LabelReference> example) {
        return example.recording().ecgLeads();
    }

    @Override
    public LabelScores score(TestSet test, Example<LabelReference> example, Classification answer) {
        return LabelScores.of(example.reference(), answer.label());
    }

    @Override
    public LabelScores pool(List<LabelScores> scores) {
        return LabelScores.pool(scores);
    }

    @Override
    public List<Metric<LabelScores>> metrics() {
        return Stream.concat(summary().stream(), Arrays.stream(Label.values()).map(LabelDiscipline::f1))
                .toList();
    }

    @Override
    public List<Metric<LabelScores>> summary() {
        return List.of(
                f1(),
                score("f_af", "F_AF", LabelScores::f1Af),
                score("f_block", "F_Block", LabelScores::f1Block),
                score("f_pc", "F_PC", LabelScores::f1PrematureContraction),
                score("f_st", "F_ST", LabelScores::f1St),
                ACCURACY);
    }

    @Override
    public String summaryCaption() {
        return "Mean F1: the challenge's score. Its sub-scores pool classes: Block is I-AVB, LBBB and RBBB; "
                + "PC is PAC and PVC; ST is STD and STE.";
    }

    @Override
    public List<Metric<LabelScores>> perRecord() {
        return List.of(ACCURACY);
    }

    @Override
    public String remark(Standing leader) {
        List<Metric<LabelScores>> rising = Arrays.stream(Label.values())
                .map(LabelDiscipline::f1)
                .filter(metric -> !Double.isNaN(leader.value(metric)))
                .sorted(Comparator.comparingDouble(leader::value))
                .toList();
        List<String> weakest = rising.stream()
                .filter(metric -> leader.value(metric) < 1)
                .limit(2)
                .map(metric -> metric.title() + " (" + metric.format(leader.value(metric)) + ")")
                .toList();
        return (weakest.isEmpty() ? "It makes no mistake." : "It is weakest on " + Words.list(weakest) + ".")
                + (rising.size() == Label.values().length
                        ? ""
                        : " Only " + rising.size() + " of the nine classes occur or were answered, and the mean is "
                                + "over those.");
    }

    @Override
    public void addScores(Page page, Round<LabelReference, Classification, LabelScores> round) {
        new LabelFigures(round).addScores(page);
    }

    @Override
    public void addErrors(Page page, Round<LabelReference, Classification, LabelScores> round) {
        new LabelFigures(round).addConfusion(page);
    }

    @Override
    public void addWorstRecords(Page page, Round<LabelReference, Classification, LabelScores> round) {
        new LabelFigures(round).addMistakes(page);
    }

    @Override
    public List<String> definitions() {
        return List.of("CPSC 2018 (Liu et al. 2018): a method gives one label a record. If that is among the record's "
                + "labels it counts on the diagonal of the confusion matrix, and else in the row of the first label. "
                + "The F1 of a class is twice its diagonal count over the sum of its row and its column. Mean F1 is "
                + "the mean over the nine classes, less any that neither occurs nor was answered.");
    }

    private static Metric<LabelScores> score(String name, String title, ToDoubleFunction<LabelScores> formula) {
        return Metric.of("", name, title, Kind.SCORE, formula);
    }
}

package pqrst.train.internal.recipe;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import pqrst.Delineator;
import pqrst.Label;
import pqrst.Wave;
import pqrst.Waves;
import pqrst.datasets.internal.corpus.Corpora;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.CorpusSpec;
import pqrst.datasets.internal.corpus.Example;
import pqrst.datasets.internal.corpus.LabelReference;
import pqrst.datasets.internal.corpus.Split;
import pqrst.datasets.internal.corpus.WaveReference;
import pqrst.eval.internal.score.Fiducial;
import pqrst.eval.internal.score.WaveEvaluator;
import pqrst.eval.internal.score.WaveScores;
import pqrst.infer.internal.NeuralDelineator;
import pqrst.internal.Text;
import pqrst.models.internal.ModelFile;
import pqrst.models.internal.net.Network;
import pqrst.models.internal.net.NetworkShape;
import pqrst.models.internal.net.Networks;
import pqrst.train.internal.config.TrainConfig;
import pqrst.train.internal.data.Augmenter;
import pqrst.train.internal.data.Source;

/** Teaches the U-Net to label every sample, from leads alone and in groups. */
final class WaveRecipe implements Recipe<WaveReference> {
    /** The records of PTB-XL that are in atrial fibrillation. */
    private static final String FIBRILLATION = "ptbxl-af";

    /** What a millisecond of mean sd costs in the validation score, in points of F1. */
    private static final double SD_COST = 0.2;

    @Override
    public Corpus<WaveReference> corpus(CorpusSpec spec) {
        return spec.corpus().equals(FIBRILLATION) ? fibrillation(spec) : Corpora.waves(spec);
    }

    /** Databases with marked waves hold a handful of patients in fibrillation, too few to tell f waves from P waves. */
    private static Corpus<WaveReference> fibrillation(CorpusSpec spec) {
        Corpus<LabelReference> all = Corpora.labels(new CorpusSpec("ptbxl", spec.path(), null, null, spec.exclude()));
        List<Example<WaveReference>> examples = all.only(Split.TRAIN).examples().stream()
                .filter(example -> example.reference().labels().contains(Label.AF))
                .map(example -> {
                    List<Waves> unmarked = example.recording().leads().stream()
                            .map(lead -> Waves.of(lead.rateHz(), List.of(), List.of()))
                            .toList();
                    return new Example<>(
                            example.id(),
                            example.patient(),
                            example.split(),
                            example.recording(),
                            new WaveReference(unmarked, WaveReference.Coverage.NO_P_WAVES, true),
                            example.base());
                })
                .toList();
        return new Corpus<>(FIBRILLATION, all.title(), all.credit(), all.fullSize(), examples);
    }

    @Override
    public Network network(NetworkShape shape, long seed) {
        return Networks.waves(shape, seed);
    }

    @Override
    public List<String> thresholded() {
        return Arrays.stream(Wave.Type.values()).map(Wave.Type::name).toList();
    }

    @Override
    public Sampler sampler(List<Source<WaveReference>> sources, TrainConfig config, Augmenter augmenter) {
        return new WaveSampler(sources, config, augmenter);
    }

    @Override
    public NDArray loss(NDArray logits, NDList targets) {
        return Losses.anyOf(logits.squeeze(0), targets.get(0), 1)
                .mul(targets.get(1))
                .mean();
    }

    @Override
    public String scoreName() {
        return "mean F1 (%) less " + Text.plain(SD_COST) + " for each ms of mean sd";
    }

    @Override
    public Validation validate(ModelFile model, Corpus<WaveReference> corpus) {
        try (Delineator delineator = new NeuralDelineator(model)) {
            WaveScores scores = WaveEvaluator.evaluate(delineator, corpus, WaveEvaluator.Leads.TOGETHER)
                    .pooled();
            double f1 = 100 * scores.meanF1();
            double sdMs = Arrays.stream(Fiducial.values())
                    .filter(Fiducial::isBoundary)
                    .mapToDouble(point -> scores.at(point).errorsMs().sd())
                    .filter(Double::isFinite)
                    .average()
                    .orElse(WaveEvaluator.TOLERANCE_MS);
            return new Validation(f1 - SD_COST * sdMs, Map.of("mean_f1", f1, "mean_sd_ms", sdMs));
        }
    }
}

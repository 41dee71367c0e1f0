package pqrst.train.internal.recipe;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pqrst.Classifier;
import pqrst.Delineator;
import pqrst.Label;
import pqrst.Lead;
import pqrst.datasets.internal.corpus.Corpora;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.CorpusSpec;
import pqrst.datasets.internal.corpus.LabelReference;
import pqrst.eval.internal.score.LabelEvaluator;
import pqrst.infer.Pretrained;
import pqrst.infer.internal.NeuralClassifier;
import pqrst.internal.LeadNames;
import pqrst.internal.TwelveLeads;
import pqrst.internal.measure.Cycle;
import pqrst.models.internal.ModelFile;
import pqrst.models.internal.net.Network;
import pqrst.models.internal.net.NetworkShape;
import pqrst.models.internal.net.Networks;
import pqrst.train.internal.config.TrainConfig;
import pqrst.train.internal.data.Augmenter;
import pqrst.train.internal.data.Batch;
import pqrst.train.internal.data.Batch.Values;
import pqrst.train.internal.data.Crop;
import pqrst.train.internal.data.Excerpt;
import pqrst.train.internal.data.Pool;
import pqrst.train.internal.data.Source;

/** Teaches the classifier the nine classes, each on its own, since a record can have several. */
final class LabelRecipe implements Recipe<LabelReference> {
    private static final int LEADS = LeadNames.STANDARD.size();
    private static final int CLASSES = Label.values().length;
    private static final List<Label> NORMAL = List.of(Label.NORMAL);

    /** Labels are not always right, so certainty is not asked for. */
    private static final float DOUBT = 0.01f;

    private record Labelled(Excerpt excerpt, List<Label> labels) {}

    private record Delineated(Excerpt excerpt, List<Cycle> cycles) {}

    @Override
    public Corpus<LabelReference> corpus(CorpusSpec spec) {
        return Corpora.labels(spec);
    }

    @Override
    public Network network(NetworkShape shape, long seed) {
        return Networks.labels(shape, seed);
    }

    @Override
    public List<String> thresholded() {
        return Networks.LABEL_CHANNELS;
    }

    @Override
    public Sampler sampler(List<Source<LabelReference>> sources, TrainConfig config, Augmenter augmenter) {
        Map<Label, Long> counts = sources.stream()
                .flatMap(source -> source.training().examples().stream())
                .flatMap(example -> example.reference().labels().stream())
                .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        // Every class counts the same in the score, so rare ones are drawn more often.
        Pool<Labelled> pool = Pool.of(
                sources,
                example -> new Labelled(
                        Excerpt.around(DoubleStream.empty(), TwelveLeads.of(example.recording()), config),
                        example.reference().labels()),
                example -> example.reference().labels().stream()
                        .mapToDouble(label -> Math.pow(counts.getOrDefault(label, 1L), -0.5))
                        .max()
                        .orElseThrow());
        List<Delineated> normals = config.augmentation().stShift() > 0 ? delineateNormals(pool.items()) : List.of();
        int rows = config.training().batchSize();
        return random -> {
            Values signals = Values.zeros(rows, LEADS, config.windowPoints());
            Values targets = Values.zeros(rows, CLASSES);
            for (int row = 0; row < rows; row++) {
                boolean shifted = !normals.isEmpty()
                        && random.nextDouble() < config.augmentation().stShift();
                Delineated normal = shifted ? normals.get(random.nextInt(normals.size())) : null;
                StShift shift = StShift.random(random);
                Labelled record =
                        normal == null ? pool.draw(random) : new Labelled(normal.excerpt(), List.of(shift.label()));
                Excerpt excerpt = record.excerpt();
                Crop crop = augmenter.crop(excerpt, random.nextDouble(excerpt.endSeconds()), random);
                float[] course = shift.course(normal == null ? List.of() : normal.cycles(), crop);
                for (int lead = 0; lead < LEADS; lead++) {
                    float[] window = augmenter.read(excerpt, lead, crop, random);
                    for (int point = 0; point < window.length; point++) {
                        window[point] += (float) shift.leadsMv()[lead] * course[point];
                    }
                    augmenter.distort(window, excerpt.amplitudes()[lead], crop, random);
                    signals.put(row * LEADS + lead, augmenter.deadLead(random).orElse(window));
                }
                for (Label label : Label.values()) {
                    targets.values()[row * CLASSES + label.number() - 1] =
                            record.labels().contains(label) ? 1 - DOUBT : DOUBT;
                }
            }
            return new Batch(List.of(signals), List.of(targets));
        };
    }

    private static List<Delineated> delineateNormals(List<Labelled> records) {
        try (Delineator delineator = Pretrained.delineator()) {
            return records.stream()
                    .filter(record -> record.labels().equals(NORMAL))
                    .map(Labelled::excerpt)
                    .map(excerpt -> {
                        List<Lead> leads = Stream.of("V5", "V2", "II")
                                .map(name -> Lead.of(
                                        name,
                                        excerpt.rateHz(),
                                        "mV",
                                        excerpt.leads()[LeadNames.STANDARD.indexOf(name)]))
                                .toList();
                        return new Delineated(
                                excerpt, Cycle.all(delineator.delineate(leads).get(0)));
                    })
                    .filter(normal -> !normal.cycles().isEmpty())
                    .toList();
        }
    }

    @Override
    public NDArray loss(NDArray logits, NDList targets) {
        return Losses.binary(logits, targets.head()).mean();
    }

    @Override
    public String scoreName() {
        return "mean F1 (%)";
    }

    @Override
    public Validation validate(ModelFile model, Corpus<LabelReference> corpus) {
        try (Classifier classifier = new NeuralClassifier(model)) {
            double f1 =
                    100 * LabelEvaluator.evaluate(classifier, corpus).pooled().meanF1();
            return new Validation(f1, Map.of("mean_f1", f1));
        }
    }
}

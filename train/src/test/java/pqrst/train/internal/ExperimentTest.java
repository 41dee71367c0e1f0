package pqrst.train.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pqrst.Delineator;
import pqrst.InputException;
import pqrst.datasets.internal.simulator.Simulator;
import pqrst.eval.internal.LearningCurve;
import pqrst.infer.Pretrained;
import pqrst.internal.AtomicFiles;
import pqrst.internal.Progress;
import pqrst.models.internal.ModelCard;
import pqrst.models.internal.ModelFile;
import pqrst.testkit.TestData;
import pqrst.train.internal.config.ConfigFile;
import pqrst.train.internal.config.TrainConfig;

class ExperimentTest {
    private static final String TINY = """
            task: waves
            data: {corpus: simulated, records: 20}
            network: {widths: [6, 10, 10], kernel: 3}
            augmentation: {noise: 0}
            training: {steps: 12, batch_size: 4, window_seconds: 2, validate_every: 4}
            """;

    @TempDir
    Path folder;

    @Test
    void aResumedRunEndsAsTheUnbrokenOneDoes() {
        Experiment.Result unbroken = train("unbroken", Progress.NONE).get(0);
        assertThatThrownBy(() -> train("broken", (done, total, status) -> {
                    if (done == 7) {
                        throw new IllegalStateException("killed");
                    }
                }))
                .hasMessage("killed");
        List<Long> steps = new ArrayList<>();
        Experiment.Result resumed =
                train("broken", (done, total, status) -> steps.add(done)).get(0);

        assertThat(steps).startsWith(5L).endsWith(12L);
        assertThat(resumed.model()).hasSameBinaryContentAs(unbroken.model());
        assertThat(resumed.curve().points())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("seconds")
                .isEqualTo(unbroken.curve().points());
    }

    @Test
    void aCheckpointOfAnotherConfigOrACutOffOneIsRefused() throws IOException {
        train("run", Progress.NONE, "training.steps=1");
        assertThatThrownBy(() -> train("run", Progress.NONE, "training.steps=1", "seed=2"))
                .hasMessageContaining("another config");
        Path checkpoint = folder.resolve("run/checkpoint.zip");
        Files.write(checkpoint, Arrays.copyOf(Files.readAllBytes(checkpoint), 500));
        assertThatThrownBy(() -> train("run", Progress.NONE, "training.steps=1"))
                .hasMessageStartingWith(checkpoint + ": is cut off");
    }

    /** The files were written by the first release, four steps into a run of six. They must never be made anew. */
    @Test
    void aConfigAModelAndACheckpointOfFormatVersionOneStillOpen() throws IOException {
        for (String name : List.of("config.yaml", "model.pt", "checkpoint.zip")) {
            Files.copy(TestData.inCheckout("train/src/test/resources/version-1/" + name), folder.resolve(name));
        }
        try (Delineator stored = Pretrained.delineator(folder.resolve("model.pt"))) {
            assertThat(stored.delineate(Simulator.healthy(1).run().lead()).rateHz())
                    .isEqualTo(500);
        }
        ConfigFile file = ConfigFile.load(folder.resolve("config.yaml"), List.of());
        List<Long> steps = new ArrayList<>();
        Experiment.of(TrainConfig.from(file), file).train(folder, (done, total, status) -> steps.add(done), note -> {});
        assertThat(steps).containsExactly(5L, 6L);
    }

    @Test
    void theBestModelIsKeptAndItsCardTellsHowItWasMade() {
        Experiment.Result result = train(
                        "run", Progress.NONE, "task=beats", "training.steps=40", "training.learning_rate=0.03")
                .get(0);
        ModelCard card = ModelFile.read(result.model()).card();
        List<LearningCurve.Point> points = result.curve().points();
        assertThat(points.get(points.size() - 1).loss())
                .isLessThan(points.get(0).loss() / 2);
        assertThat(card.training().validationScores().get("simulated.f1"))
                .isEqualTo(points.stream()
                        .mapToDouble(LearningCurve.Point::score)
                        .max()
                        .orElseThrow());
        assertThat(card.training().records())
                .isNotEmpty()
                .doesNotContainAnyElementsOf(card.training().validationRecords());
        assertThat(folder.resolve("run/config.yaml")).hasContent(card.training().config());
    }

    @Test
    void noFoldSeesThePatientsThatItAnswersFor() {
        assertThat(train("run", Progress.NONE, "folds=2", "training.steps=1", "data.records=60"))
                .hasSize(2)
                .allSatisfy(fold -> assertThat(
                                ModelFile.read(fold.model()).card().training().patients())
                        .isNotEmpty()
                        .doesNotContainAnyElementsOf(fold.heldOut()));
    }

    @Test
    void aLossThatIsNotFiniteStopsWithAReason() {
        assertThatThrownBy(() -> train("run", Progress.NONE, "training.learning_rate=1e38"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is not finite; lower training.learning_rate");
    }

    @Test
    void anUnknownCorpusIsRefusedWithItsLine() {
        Path config = folder.resolve("typo.yaml");
        AtomicFiles.writeText(config, "task: waves\ndata:\n  - corpus: lubd\n");
        ConfigFile file = ConfigFile.load(config, List.of());
        assertThatThrownBy(() -> Experiment.of(TrainConfig.from(file), file))
                .hasMessageStartingWith(config + ":3:")
                .hasMessageContaining("ludb");
    }

    private List<Experiment.Result> train(String run, Progress progress, String... overrides) {
        Path config = folder.resolve("tiny.yaml");
        AtomicFiles.writeText(config, TINY);
        ConfigFile file = ConfigFile.load(config, List.of(overrides));
        return Experiment.of(TrainConfig.from(file), file).train(folder.resolve(run), progress, note -> {});
    }
}

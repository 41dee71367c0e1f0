package pqrst.train.internal.loop;

import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.random.RandomGenerator;
import pqrst.train.internal.data.Batch;
import pqrst.train.internal.recipe.Recipe;

/** The batch of each step in turn, each made on another thread while the one before is learned from. */
final class Batches implements AutoCloseable {
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Recipe.Sampler sampler;
    private final long seed;
    private int step;
    private CompletableFuture<Batch> coming;

    Batches(Recipe.Sampler sampler, long seed, int firstStep) {
        this.sampler = sampler;
        this.seed = new SplittableRandom(seed).nextLong();
        step = firstStep;
        coming = prepare();
    }

    Batch next() {
        Batch batch = coming.join();
        step++;
        coming = prepare();
        return batch;
    }

    /** A batch depends on nothing but the seed and its step, so a resumed run sees the same ones. */
    private CompletableFuture<Batch> prepare() {
        RandomGenerator random = new SplittableRandom(seed + step).split();
        return CompletableFuture.supplyAsync(() -> sampler.draw(random), worker);
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }
}

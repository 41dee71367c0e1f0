package pqrst.train.internal.loop;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import ai.djl.training.GradientCollector;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pqrst.internal.UsageException;
import pqrst.models.internal.Script;
import pqrst.models.internal.net.Convolution;

/**
 * Refuses to train a convolution that the engine computes wrongly, as some versions of oneDNN do for some widths. Each
 * is run in float32 and in float64, which oneDNN does not handle, forwards and backwards.
 */
final class EngineCheck {
    private static final int ROWS = 2;
    private static final int STEPS = 96;
    private static final double TOLERANCE = 0.02;

    private static final String PROBE = """
            def probe(self, x: Tensor, weight: Tensor, spacing: Tensor) -> Tensor:
              return self.convolve(x.contiguous(memory_format=2), weight, None, int(spacing[0]), int(spacing[1]))
            """;

    private EngineCheck() {}

    /** {@code convolveMethod} is {@link Convolution#METHOD} or a stand-in. Throws a {@link UsageException}. */
    static void require(String convolveMethod, List<Convolution> convolutions) {
        try (TrainableModule module = new TrainableModule(new Script(convolveMethod + PROBE, List.of()))) {
            for (Convolution shape : convolutions) {
                List<double[]> exact = run(module, shape, DataType.FLOAT64);
                List<double[]> fast = run(module, shape, DataType.FLOAT32);
                if (!IntStream.range(0, exact.size()).allMatch(i -> agree(exact.get(i), fast.get(i)))) {
                    throw new UsageException("network.widths: on this machine the engine computes a convolution from "
                            + shape.inputs() + " to " + shape.outputs() + " channels wrongly; use multiples of 16");
                }
            }
        }
    }

    private static List<double[]> run(TrainableModule module, Convolution shape, DataType type) {
        RandomGenerator random = new SplittableRandom(0);
        try (NDManager scope = module.newScope()) {
            NDArray x = noise(scope, new Shape(ROWS, shape.inputs(), 1, STEPS), type, random);
            NDArray weight = noise(scope, new Shape(shape.outputs(), shape.inputs(), 1, shape.kernel()), type, random);
            x.setRequiresGradient(true);
            weight.setRequiresGradient(true);
            NDArray y;
            try (GradientCollector collector = scope.getEngine().newGradientCollector()) {
                y = module.call("probe", new NDList(x, weight, scope.create(new int[] {shape.stride(), shape.dilation()
                })));
                collector.backward(
                        y.mul(noise(scope, y.getShape(), type, random)).sum());
            }
            // Only a first layer has one input, and nothing needs the gradient of the signal.
            return (shape.inputs() == 1
                            ? Stream.of(y, weight.getGradient())
                            : Stream.of(y, weight.getGradient(), x.getGradient()))
                    .map(array -> array.toType(DataType.FLOAT64, true).toDoubleArray())
                    .toList();
        }
    }

    private static NDArray noise(NDManager scope, Shape shape, DataType type, RandomGenerator random) {
        return scope.create(random.doubles(shape.size(), -1, 1).toArray(), shape)
                .toType(type, true);
    }

    private static boolean agree(double[] exact, double[] fast) {
        double size = Math.sqrt(
                Arrays.stream(exact).map(value -> value * value).average().orElseThrow());
        return IntStream.range(0, exact.length).allMatch(i -> Math.abs(exact[i] - fast[i]) <= TOLERANCE * size);
    }
}

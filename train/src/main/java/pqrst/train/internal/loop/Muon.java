package pqrst.train.internal.loop;

import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.util.List;
import pqrst.models.internal.Script;
import pqrst.models.internal.Tensor;
import pqrst.models.internal.net.Networks;

/**
 * The Muon optimiser (Jordan et al. 2024) for weight matrices. It evens out the singular values of the momentum, so
 * that rare directions are learned as fast as common ones.
 */
final class Muon implements AutoCloseable {
    private static final float MOMENTUM = 0.95f;

    /** Makes a step as large as a typical one of Adam, so that both share a learning rate (Liu et al. 2025). */
    private static final double STEP_RMS = 0.2;

    /** Newton-Schulz iteration with Jordan's quintic, which draws every singular value in (0, 1] to near 1. */
    private static final String ORTHOGONALISE = """
            def orthogonalise(self, matrix: Tensor) -> Tensor:
              tall = matrix.size(0) > matrix.size(1)
              x = matrix.t() if tall else matrix
              x = x / (torch.sqrt((x * x).sum()) + 1e-20)
              for _ in range(5):
                gram = torch.mm(x, x.t())
                x = torch.addmm(x, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), x, beta=3.4445, alpha=1.0)
              return (x.t() if tall else x).contiguous()
            """;

    private final TrainableModule engine = new TrainableModule(new Script(ORTHOGONALISE, List.of()));

    /** Muon is for hidden layers: the rows of a head or a gate have no need to be alike. */
    static boolean suits(Tensor tensor) {
        return tensor.shape().length > 1
                && tensor.shape()[0] > 1
                && !tensor.name().startsWith(Networks.HEAD);
    }

    /** What to add to a matrix of that many rows. {@code momentum} is updated in place. */
    float[] change(float[] momentum, float[] gradient, int rows, double learningRate) {
        float[] ahead = new float[gradient.length];
        for (int i = 0; i < gradient.length; i++) {
            momentum[i] = MOMENTUM * momentum[i] + (1 - MOMENTUM) * gradient[i];
            ahead[i] = MOMENTUM * momentum[i] + (1 - MOMENTUM) * gradient[i];
        }
        int columns = gradient.length / rows;
        float size = (float) (-learningRate * STEP_RMS * Math.sqrt(Math.max(rows, columns)));
        try (NDManager scope = engine.newScope()) {
            float[] change = engine.call("orthogonalise", new NDList(scope.create(ahead, new Shape(rows, columns))))
                    .toFloatArray();
            for (int i = 0; i < change.length; i++) {
                change[i] *= size;
            }
            return change;
        }
    }

    @Override
    public void close() {
        engine.close();
    }
}

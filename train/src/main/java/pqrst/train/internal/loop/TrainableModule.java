package pqrst.train.internal.loop;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.engine.PtNDManager;
import ai.djl.pytorch.engine.PtSymbolBlock;
import ai.djl.pytorch.jni.IValue;
import ai.djl.pytorch.jni.IValueUtils;
import ai.djl.pytorch.jni.JniUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pqrst.InputException;
import pqrst.infer.internal.Torch;
import pqrst.internal.AtomicFiles;
import pqrst.models.internal.Script;

/** A script in the engine, in training mode. The graph that is trained is the one that is exported. */
final class TrainableModule implements AutoCloseable {
    private final PtNDManager manager = Torch.newManager();
    private final PtSymbolBlock block;
    private final List<PtNDArray> tensors;
    private final List<PtNDArray> parameters;

    TrainableModule(Script script) {
        block = load(script);
        // DJL believes that a new module is in training mode, so it would leave batch normalisation frozen.
        JniUtils.enableTrainingMode(block);
        JniUtils.setGraphExecutorOptimize(false);
        try (IValue all = IValueUtils.runMethod(block, Script.TENSORS_METHOD)) {
            tensors = List.of(all.toTensorArray(manager));
        }
        parameters = IntStream.range(0, tensors.size())
                .filter(i -> script.tensors().get(i).trained())
                .mapToObj(tensors::get)
                .toList();
    }

    NDManager newScope() {
        return manager.newSubManager();
    }

    NDArray call(String method, NDList arguments) {
        NDArray selector = arguments.head().getManager().create(0f);
        selector.setName("module_method:" + method);
        NDList all = new NDList(arguments);
        all.add(selector);
        return IValueUtils.forward(block, all, true).head();
    }

    /** The gradient of each trained tensor. Taking them resets them. */
    List<float[]> takeGradients() {
        List<float[]> gradients = new ArrayList<>();
        for (PtNDArray parameter : parameters) {
            try (NDArray gradient = parameter.getGradient()) {
                gradients.add(gradient.toFloatArray());
            }
            JniUtils.zeroGrad(parameter);
        }
        return gradients;
    }

    /** Sets the {@code index}th trained tensor to {@code kept} times itself, plus {@code change}. */
    void update(int index, double kept, float[] change) {
        NDArray parameter = parameters.get(index);
        try (NDManager scope = newScope()) {
            parameter.muli(scope.create((float) kept)).addi(scope.create(change, parameter.getShape()));
        }
    }

    /** The values of every tensor, the statistics of batch normalisation among them. */
    List<float[]> snapshot() {
        return tensors.stream().map(NDArray::toFloatArray).toList();
    }

    /** DJL loads a module for training only from a file. */
    private PtSymbolBlock load(Script script) {
        try {
            Path file = Files.createTempFile("pqrst-", ".pt");
            try {
                Files.write(file, script.archive(Map.of()));
                return JniUtils.loadModule(manager, file, true, new String[0], new String[0], true);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new InputException("cannot write to the temporary folder (" + AtomicFiles.reason(e) + ")");
        }
    }

    @Override
    public void close() {
        block.close();
        manager.close();
    }
}

package pqrst.infer.internal;

import ai.djl.engine.Engine;
import ai.djl.engine.EngineException;
import ai.djl.pytorch.engine.PtNDManager;
import ai.djl.pytorch.jni.JniUtils;
import java.util.Map;
import pqrst.InputException;

/** The one way in to DJL, so that it is never started with its defaults. */
public final class Torch {
    static {
        // By default DJL asks a cloud metadata address where it runs, reports that, and may download libraries.
        System.setProperty("OPT_OUT_TRACKING", "true");
        setUnlessGiven("ai.djl.offline", "true");
        // The engine's threads collapse when they have to share a core, and these networks are too small to need them.
        setUnlessGiven("ai.djl.pytorch.num_threads", "1");
    }

    private Torch() {}

    /** Loads the engine now. Otherwise its first use does. */
    public static void start() {
        engine();
    }

    /** A scope for native memory: on the GPU if DJL's CUDA natives are on the class path, else on the CPU. */
    public static PtNDManager newManager() {
        return (PtNDManager) engine().newBaseManager();
    }

    /** Sets how many threads the engine computes with, and returns the number before. */
    public static int useThreads(int threads) {
        engine();
        int before = JniUtils.getNumThreads();
        JniUtils.setNumThreads(threads);
        return before;
    }

    /** The versions of the engine, for a model's card. */
    public static Map<String, String> versions() {
        return Map.of("libtorch", engine().getVersion(), "djl", Engine.getDjlVersion());
    }

    private static Engine engine() {
        try {
            return Engine.getEngine("PyTorch");
        } catch (EngineException | LinkageError e) {
            InputException failure = new InputException("the PyTorch engine cannot start (" + rootCause(e)
                    + "); it unpacks itself under ~/.djl.ai or $DJL_CACHE_DIR. The classical methods do not need it");
            failure.initCause(e);
            throw failure;
        }
    }

    /** The last line of the deepest message: TorchScript puts a traceback before it. */
    static String rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null
                ? rootCause(cause)
                : String.valueOf(failure.getMessage()).strip().lines().reduce("", (earlier, later) -> later);
    }

    private static void setUnlessGiven(String property, String value) {
        System.setProperty(property, System.getProperty(property, value));
    }
}

package pqrst.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Debian's Python, as an independent reader of what the product writes. */
public final class Python {
    private static final Path INTERPRETER = Path.of("/usr/bin/python3");

    private Python() {}

    /** Runs a script that needs {@code module} and returns what it printed. */
    public static String run(String module, String script, String... arguments)
            throws IOException, InterruptedException {
        String probe = "import importlib.util, sys; sys.exit(importlib.util.find_spec('" + module + "') is None)";
        TestData.require(
                Files.isExecutable(INTERPRETER) && start(probe).waitFor() == 0,
                INTERPRETER + " with the module " + module + " is absent");
        Process process = start(script, arguments);
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new AssertionError(
                    "Python failed: " + new String(process.getErrorStream().readAllBytes(), UTF_8));
        }
        return output;
    }

    private static Process start(String script, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(INTERPRETER.toString(), "-c", script));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).start();
    }
}

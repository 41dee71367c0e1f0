package pqrst.cli.internal;

import java.nio.file.Path;
import picocli.AutoComplete;
import pqrst.internal.AtomicFiles;

/** Writes the shell completion script of the distribution to the file that the build names. */
public final class Completion {
    private Completion() {}

    public static void main(String[] args) {
        AtomicFiles.writeText(Path.of(args[0]), AutoComplete.bash("pqrst", new Main().commandLine()));
    }
}

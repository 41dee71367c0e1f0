package pqrst.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pqrst.train.internal.RunFolder;
import pqrst.train.internal.config.ConfigFile;

/** The arguments that every study takes. */
final class StudyOptions {
    @Parameters(paramLabel = "CONFIG", arity = "0..1", description = "Changes to the experiment, in YAML.")
    @Nullable
    Path file;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: a new folder under runs/.")
    @Nullable
    Path out;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override a key, as in seed=2.")
    List<String> overrides = new ArrayList<>();

    ConfigFile config() {
        return file == null ? ConfigFile.empty(overrides) : ConfigFile.load(file, overrides);
    }

    Path folder(String study) {
        return out == null ? RunFolder.numbered(Path.of("runs", study), false) : out;
    }
}

package pqrst.train.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pqrst.internal.UsageException;
import pqrst.train.internal.loop.TrainingRun;

/** Chooses where a run goes, so that it never overwrites an earlier one. */
public final class RunFolder {
    private static final List<String> OUTPUTS = List.of(
            Experiment.CONFIG,
            TrainingRun.MODEL,
            TrainingRun.CHECKPOINT,
            TrainingRun.HISTORY,
            "report.html",
            "scores.csv",
            "records.csv");

    private RunFolder() {}

    /** The folder that the user named. Throws a {@link UsageException} if it is taken, or has nothing to resume. */
    public static Path named(Path folder, boolean resume) {
        if (resume && !Files.exists(folder.resolve(Experiment.CONFIG))) {
            throw new UsageException(folder + ": holds no run to resume");
        }
        if (!resume && isTaken(folder)) {
            throw new UsageException(
                    folder + ": holds an earlier run; go on with it (--resume), or name another folder (--out)");
        }
        return folder;
    }

    /** The first free one of {@code base}, {@code base-2} and so on; or to resume, the last taken one. */
    public static Path numbered(Path base, boolean resume) {
        Path last = base;
        Path next = base;
        for (int number = 2; isTaken(next); number++) {
            last = next;
            next = base.resolveSibling(base.getFileName() + "-" + number);
        }
        return named(resume ? last : next, resume);
    }

    private static boolean isTaken(Path folder) {
        return OUTPUTS.stream().map(folder::resolve).anyMatch(Files::exists);
    }
}

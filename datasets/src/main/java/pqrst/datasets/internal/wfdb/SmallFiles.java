package pqrst.datasets.internal.wfdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import pqrst.InputException;
import pqrst.datasets.internal.Limits;
import pqrst.internal.AtomicFiles;

/** Reads the files that are parsed whole. */
final class SmallFiles {
    private SmallFiles() {}

    static byte[] read(Path file, int maxBytes) {
        Limits.require(file, size(file), maxBytes, "bytes");
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Refuses folders, pipes and devices, which a header could name too. */
    static long size(Path file) {
        try {
            long size = Files.size(file);
            if (!Files.isRegularFile(file)) {
                throw new InputException(file, "is not a regular file");
            }
            return size;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    static InputException unreadable(Path file, IOException e) {
        return new InputException(file, "cannot be read (" + AtomicFiles.reason(e) + ")", e);
    }
}

package pqrst.datasets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import pqrst.InputException;
import pqrst.Recording;
import pqrst.datasets.internal.RecordingFiles;
import pqrst.datasets.internal.wfdb.Header;
import pqrst.datasets.internal.wfdb.WfdbRecords;

/** Reads recordings from files. */
public final class Recordings {
    private Recordings() {}

    /**
     * Reads a file, or a WFDB record named with or without {@code .hea}. Samples of binary formats stay on disk until
     * they are asked for, and nothing needs closing.
     *
     * @throws InputException if the file is missing, cut off or not a recording
     */
    public static Recording read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** As {@link #read(Path)}, for a file that lacks its rate or unit. */
    public static Recording read(Path file, ReadOptions options) {
        Optional<Path> header = RecordingFiles.headerOf(file);
        if (header.isPresent()) {
            return WfdbRecords.read(Header.read(header.get()), options);
        }
        if (!Files.exists(file)) {
            throw new InputException(file, "no such file or WFDB record");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file, "is a folder; name a recording in it");
        }
        throw new InputException(file, "is not a WFDB record");
    }
}

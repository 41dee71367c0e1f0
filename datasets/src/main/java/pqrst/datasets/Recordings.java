package pqrst.datasets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pqrst.InputException;
import pqrst.Lead;
import pqrst.Recording;
import pqrst.datasets.internal.FileKind;
import pqrst.datasets.internal.FileNames;
import pqrst.datasets.internal.RecordingFiles;
import pqrst.datasets.internal.edf.EdfReader;
import pqrst.datasets.internal.mat.MatReader;
import pqrst.datasets.internal.text.TextReader;
import pqrst.datasets.internal.wfdb.Header;
import pqrst.datasets.internal.wfdb.WfdbRecords;
import pqrst.internal.AtomicFiles;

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
        if (!Files.isRegularFile(file)) {
            throw new InputException(file, "is a pipe or a device, which cannot be read twice; save it as a file");
        }
        String name = FileNames.stem(FileNames.extension(file).equals("gz") ? Path.of(FileNames.stem(file)) : file);
        return new Recording(
                name,
                leads(file, options).stream()
                        .map(lead -> withUnit(lead, options))
                        .toList());
    }

    private static List<Lead> leads(Path file, ReadOptions options) {
        double givenHz = options.rateHz().orElse(Double.NaN);
        try {
            return switch (FileKind.ofContent(file)) {
                case EDF -> EdfReader.read(file);
                case MAT -> MatReader.read(file, givenHz);
                case TEXT, OTHER -> TextReader.read(file, givenHz);
            };
        } catch (IOException e) {
            throw new InputException(file, "cannot be read (" + AtomicFiles.reason(e) + ")", e);
        }
    }

    private static Lead withUnit(Lead lead, ReadOptions options) {
        return options.unit()
                .filter(unit -> lead.unit().isEmpty())
                .map(unit -> Lead.of(lead.name(), lead.rateHz(), unit, lead.length(), lead::read))
                .orElse(lead);
    }
}

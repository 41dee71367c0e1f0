package pqrst.datasets.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pqrst.InputException;
import pqrst.datasets.internal.wfdb.Header;

/** Tells which files are recordings, and which are only parts of one. */
public final class RecordingFiles {
    /** What databases keep beside their recordings. */
    private static final Pattern INDEX = Pattern.compile(
            "(?i)(readme|licen[cs]e|changelog|sha\\d+sums|md5sums|records|annotators|reference|ludb|scp_statements"
                    + "|ptbxl_\\w+|record-descriptions|files-patients-diagnoses)\\.(txt|csv)");

    private RecordingFiles() {}

    /** The recordings in and below a folder, in natural order. A WFDB record appears once, as its header. */
    public static List<Path> in(Path folder) {
        List<Path> files = Folders.files(folder);
        Set<Path> parts = new HashSet<>();
        files.stream().filter(RecordingFiles::isHeader).forEach(header -> parts.addAll(partsOf(header)));
        return files.stream()
                .filter(file -> !parts.contains(file))
                .filter(file -> isHeader(file) || FileKind.of(file) != FileKind.OTHER)
                .filter(file -> !INDEX.matcher(FileNames.name(file)).matches())
                .toList();
    }

    /** The header of the WFDB record that a path means: the record's name, its header, or another of its files. */
    public static Optional<Path> headerOf(Path file) {
        if (isHeader(file)) {
            return Optional.of(file);
        }
        if (!Files.isRegularFile(file)) {
            return Optional.of(FileNames.withExtension(file, "hea")).filter(Files::isRegularFile);
        }
        return Optional.of(file.resolveSibling(FileNames.stem(file) + ".hea"))
                .filter(Files::isRegularFile)
                .filter(header -> switch (FileKind.of(file)) {
                    case OTHER -> true;
                    case MAT -> partsOf(header).contains(file);
                    case EDF, TEXT -> false;
                });
    }

    public static boolean isHeader(Path file) {
        return FileNames.extension(file).equals("hea");
    }

    private static List<Path> partsOf(Path header) {
        try {
            return Header.read(header).parts();
        } catch (InputException e) {
            // The fault is reported when the record is read, and must not stop a folder from being listed.
            return List.of(header.resolveSibling(FileNames.stem(header) + ".mat"));
        }
    }
}

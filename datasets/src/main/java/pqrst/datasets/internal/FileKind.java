package pqrst.datasets.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a file holds, WFDB aside. */
public enum FileKind {
    EDF,
    MAT,
    TEXT,
    OTHER;

    /** Long enough for a line of text to have ended. */
    private static final int TELLING_BYTES = 256;

    /** Goes by the extension alone. */
    public static FileKind of(Path file) {
        return switch (FileNames.extension(file)) {
            case "edf", "bdf", "rec" -> EDF;
            case "mat" -> MAT;
            case "csv", "tsv", "txt" -> TEXT;
            case "gz" -> of(file.resolveSibling(FileNames.stem(file))) == TEXT ? TEXT : OTHER;
            default -> OTHER;
        };
    }

    /** Goes by the first bytes, and by the extension where they tell nothing. */
    public static FileKind ofContent(Path file) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(TELLING_BYTES), ISO_8859_1);
        }
        boolean oneLine = start.length() == TELLING_BYTES && start.lines().count() == 1;
        if (start.startsWith("\u00FFBIOSEMI") || (oneLine && start.matches("0 {7}.{160}\\d\\d\\.\\d\\d\\.\\w\\w.*"))) {
            return EDF;
        }
        return start.matches("(?s)MATLAB \\d\\.\\d MAT-file.*") ? MAT : of(file);
    }
}

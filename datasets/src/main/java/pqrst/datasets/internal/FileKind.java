package pqrst.datasets.internal;

import java.nio.file.Path;

/** What a file's extension says that it holds, WFDB aside. */
public enum FileKind {
    EDF,
    MAT,
    TEXT,
    OTHER;

    public static FileKind of(Path file) {
        return switch (FileNames.extension(file)) {
            case "edf", "bdf", "rec" -> EDF;
            case "mat" -> MAT;
            case "csv", "tsv", "txt" -> TEXT;
            default -> OTHER;
        };
    }
}

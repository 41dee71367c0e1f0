package pqrst.datasets.internal.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import pqrst.InputException;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Sources;

/** Reads the challenges' MATLAB files, whose variables have known names. */
final class MatFiles {
    private MatFiles() {}

    /** What {@code reader} takes from a file that should hold {@code variable}. */
    static <T> T read(Path file, String variable, Function<MatFile, T> reader) {
        try (MatFile mat =
                Mat5.newReader(Sources.wrap(Files.readAllBytes(file))).readMat()) {
            return reader.apply(mat);
        } catch (NoSuchFileException e) {
            throw new InputException(file, "no such file; the download is incomplete", e);
        } catch (IOException | RuntimeException e) {
            throw new InputException(file, "is cut off or damaged, or has no " + variable + "; download it again", e);
        }
    }
}

package pqrst.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pqrst.InputException;

class AtomicFilesTest {
    @Test
    void aFailedWriteLeavesTheEarlierFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("beats.csv");
        AtomicFiles.writeText(file, "earlier");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(1);
                    throw new IOException("disk full");
                }))
                .isInstanceOf(InputException.class)
                .hasMessage(file + ": cannot be written (disk full)");
        assertThat(file).hasContent("earlier");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).containsExactly(file);
        }
    }
}

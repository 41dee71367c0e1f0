package pqrst.testkit;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds what tests need from outside the repository. Where it is absent a test is skipped, but in CI it fails. */
public final class TestData {
    private TestData() {}

    /** A file or folder under {@code $PQRST_DATA}, such as {@code ludb/data/5.hea}. */
    public static Path path(String relative) {
        String root = System.getenv("PQRST_DATA");
        Path path = root == null || root.isBlank()
                ? Path.of(System.getProperty("user.home"), ".cache", "pqrst", "data", relative)
                : Path.of(root, relative);
        require(Files.exists(path), path + " is absent: set PQRST_DATA to the folder of reference recordings");
        return path;
    }

    /** A file or folder of the checkout, such as {@code configs/quickstart.yaml}. */
    public static Path inCheckout(String relative) {
        return Path.of(System.getProperty("pqrst.root", ".."), relative);
    }

    static void require(boolean present, String reason) {
        if (!present && System.getenv("CI") != null) {
            throw new AssertionError(reason);
        }
        Assumptions.assumeTrue(present, reason);
    }
}

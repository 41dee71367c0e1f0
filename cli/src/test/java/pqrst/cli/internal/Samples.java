package pqrst.cli.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pqrst.datasets.Recordings;
import pqrst.testkit.TestData;

/** Writes small WFDB records for tests of the command line. */
final class Samples {
    static final int RATE_HZ = 360;

    private Samples() {}

    /** The first seconds of the first lead of MIT-BIH record 100, in mV. */
    static float[] real(int seconds) {
        return Recordings.read(TestData.path("mitdb/100.hea")).leads().get(0).samples(0, (long) seconds * RATE_HZ);
    }

    /** Writes a record of the one lead II, and returns its header. */
    static Path write(Path folder, String name, float[] millivolts) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(2 * millivolts.length).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : millivolts) {
            bytes.putShort(Float.isNaN(sample) ? Short.MIN_VALUE : (short) Math.round(200 * sample));
        }
        Files.createDirectories(folder);
        Files.write(folder.resolve(name + ".dat"), bytes.array());
        return Files.writeString(
                folder.resolve(name + ".hea"),
                name + " 1 " + RATE_HZ + " " + millivolts.length + "\n" + name + ".dat 16 200/mV 16 0 0 0 0 II\n");
    }

    /** One column of CSV that has no quoted field. */
    static List<String> column(String csv, String name) {
        int index =
                List.of(csv.lines().findFirst().orElseThrow().split(",", -1)).indexOf(name);
        return csv.lines().skip(1).map(line -> line.split(",", -1)[index]).toList();
    }
}

package example;

import java.nio.file.Path;
import pqrst.Beats;
import pqrst.Recording;
import pqrst.datasets.Recordings;
import pqrst.infer.Pretrained;

/** Prints the mean heart rate of a recording. Its arguments are the file and the name of a lead. */
public final class HeartRate {
    public static void main(String[] args) {
        Recording ecg = Recordings.read(Path.of(args[0]));
        try (var detector = Pretrained.beatDetector()) {
            Beats beats = detector.detect(ecg.lead(args[1]));
            System.out.println(beats.meanHeartRate());
        }
    }
}

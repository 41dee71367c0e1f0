package pqrst.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import pqrst.internal.Text;
import pqrst.internal.dsp.Stats;

/**
 * Times whole commands, reading and writing included. The difference between a long and a short record is the cost of
 * one more hour, which is given in units of SciPy's filter so that it carries over to other machines.
 */
public final class CommandTimes {
    private static final int SHORT_HOURS = 2;
    private static final int LONG_HOURS = 50;
    private static final int REPEATS = 3;

    private static final String UNIT = """
            import statistics, timeit, numpy, scipy.signal
            hour = numpy.random.default_rng(1).normal(size=3600 * 360)
            band = scipy.signal.butter(2, (5, 30), "bandpass", output="sos", fs=360)
            print(statistics.median(timeit.repeat(lambda: scipy.signal.sosfiltfilt(band, hour), number=1, repeat=41)))
            """;

    private record Case(String command, String method) {}

    private static final List<Case> CASES = List.of(
            new Case("detect", "pan-tompkins"),
            new Case("detect", "cnn"),
            new Case("delineate", "dwt"),
            new Case("delineate", "unet"));

    private CommandTimes() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        try (Workshop shop = new Workshop()) {
            Path strip = shop.record("strip", 10);
            Path shorter = shop.record("short", SHORT_HOURS * 3600L);
            Path longer = shop.record("long", LONG_HOURS * 3600L);
            double unit = shop.python(UNIT);
            System.out.println("One unit is " + Text.fixed(1000 * unit, 1) + " ms. Each time is the median of "
                    + REPEATS + " runs.\n");
            System.out.println("| Command | 10 s file | " + SHORT_HOURS + " h | " + LONG_HOURS
                    + " h | One more hour, in units |\n|---|---|---|---|---|");
            for (Case each : CASES) {
                // The first runs build what is missing and unpack the engine.
                seconds(shop, each, strip);
                double start = seconds(shop, each, strip);
                double few = seconds(shop, each, shorter);
                double many = seconds(shop, each, longer);
                System.out.printf(
                        Locale.ROOT,
                        "| `%s --method %s` | %.2f s | %.2f s | %.2f s | %.2f |%n",
                        each.command(),
                        each.method(),
                        start,
                        few,
                        many,
                        (many - few) / (LONG_HOURS - SHORT_HOURS) / unit);
            }
        }
    }

    private static double seconds(Workshop shop, Case each, Path record) throws IOException, InterruptedException {
        double[] seconds = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            shop.run(
                    "./pqrst",
                    each.command(),
                    record.toString(),
                    "--method",
                    each.method(),
                    "--out",
                    shop.resolve("out.csv").toString());
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        return Stats.median(seconds);
    }
}

package pqrst.models.internal.net;

import java.util.Arrays;

/**
 * What comes before every network, over {@code [rows, 1, samples]}: padding, a low-pass filter, baseline removal and
 * scaling. Baseline and scale are running medians over blocks, so they are local in time and a spike cannot sway them.
 */
final class FrontEnd {
    private static final double BLOCKS_PER_SECOND = 8;

    /** The blocks to either side that the baseline (4 + 2 + 1) and the scale (9 + 40 + 4 + 1) depend on. */
    private static final int REACH_BLOCKS = 61;

    private static final String METHODS = """
            def running_median(self, x: Tensor, reach: int, step: int) -> Tensor:
              windows = torch.constant_pad_nd(x, [reach, reach], float("nan")).unfold(2, 2 * reach + 1, 1)
              median, _ = torch.nanmedian(windows[:, :, :, ::step], 3)
              return median
            def to_samples(self, blocks: Tensor, reach: int) -> Tensor:
              smooth = torch.avg_pool1d(blocks, [2 * reach + 1], [1], [reach], False, False)
              return torch.upsample_linear1d(smooth, [blocks.size(2) * BLOCK], False, None)
            def filtered(self, raw: Tensor) -> Tensor:
              x = raw.reshape([-1, 1, raw.size(2)])
              x = torch.replication_pad1d(x - x[:, :, :1], [HALF, HALF + (ALIGN - x.size(2) % ALIGN) % ALIGN])
              x = torch.matmul(x.unfold(2, 2 * HALF + 1, 1), TAPS)
              level = x.view([x.size(0), 1, -1, BLOCK]).mean([3])
              return x - self.to_samples(self.running_median(level, 4, 1), 2)
            def scaled(self, x: Tensor) -> Tensor:
              blocks = x.view([x.size(0), 1, -1, BLOCK])
              span = torch.max_pool1d(blocks.amax([3]), [19], [1], [9]) + torch.max_pool1d(-blocks.amin([3]), [19], [1], [9])
              flat = span <= 0.001 * torch.max_pool1d(span, [81], [1], [40])
              typical = self.running_median(span.masked_fill(flat, float("nan")), 40, 4)
              scale = torch.where(torch.isnan(typical), span, typical)
              x = x / self.to_samples(scale, 4).clamp_min(1e-15)
              return 4 * torch.tanh(0.5 * x)
            """;

    private final NetworkShape shape;
    private final int block;
    private final int half;

    FrontEnd(NetworkShape shape) {
        this.shape = shape;
        block = Integer.highestOneBit((int) (Math.sqrt(2) * shape.rateHz() / BLOCKS_PER_SECOND));
        half = (int) Math.round(2 * shape.rateHz() / shape.lowPassHz());
    }

    /** Signals are padded to a multiple of this. */
    int alignment() {
        return Math.max(block, 1 << shape.widths().size());
    }

    int reach() {
        // The test for flatness looks 40 blocks further, but only a flat stretch can feel it.
        return half + REACH_BLOCKS * block;
    }

    String methods(Graph graph) {
        return METHODS.replace("BLOCK", String.valueOf(block))
                .replace("HALF", String.valueOf(half))
                .replace("ALIGN", String.valueOf(alignment()))
                .replace("TAPS", graph.constant("low_pass", taps()));
    }

    /** A sinc under a Hann window. */
    private float[] taps() {
        double[] taps = new double[2 * half + 1];
        Arrays.setAll(taps, i -> {
            double angle = 2 * Math.PI * shape.lowPassHz() / shape.rateHz() * (i - half);
            return (i == half ? 1 : Math.sin(angle) / angle) * (1 + Math.cos(Math.PI * (i - half) / (half + 1)));
        });
        double sum = Arrays.stream(taps).sum();
        float[] normalised = new float[taps.length];
        for (int i = 0; i < taps.length; i++) {
            normalised[i] = (float) (taps[i] / sum);
        }
        return normalised;
    }
}

package pqrst.models.internal.net;

/** The shape of one convolution along time. It is padded so that output {@code j} is centred on input {@code j * stride}. */
public record Convolution(int inputs, int outputs, int kernel, int stride, int dilation) {
    /**
     * The TorchScript method that every convolution goes through, over {@code [rows, channels, 1, steps]}.
     *
     * <p>It is a 2-D convolution with channels last because oneDNN's 1-D one gives wrong numbers for many widths. A small
     * single row is doubled to keep it away from NNPACK, which complains on stderr.
     */
    public static final String METHOD = """
            def convolve(self, x: Tensor, weight: Tensor, bias: Optional[Tensor], stride: int, dilation: int) -> Tensor:
              rows = x.size(0)
              if x.numel() <= 20480 and rows == 1:
                x = torch.cat([x, x])
              weight = weight.contiguous(memory_format=2)
              y = torch.conv2d(x, weight, bias, [1, stride], [0, dilation * (weight.size(3) // 2)], [1, dilation], 1)
              if y.size(0) > rows:
                y = y[:rows]
              return y.contiguous(memory_format=2)
            """;
}

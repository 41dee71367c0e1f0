package pqrst.models.internal.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import pqrst.models.internal.Script;
import pqrst.models.internal.Tensor;

/** Builds the body of a TorchScript method layer by layer, and the tensors that it needs. */
final class Graph {
    /**
     * A feature map {@code [rows, channels, 1, steps]} with channels last in memory.
     *
     * @param stride input samples for each step
     * @param reach how many input samples to either side a step depends on
     */
    record Features(String variable, int channels, int stride, int reach) {}

    /** Outside training, batch normalisation is folded into the weights, which saves a pass over the features. */
    private static final String LAYERS = Convolution.METHOD + """
            def unit(self, x: Tensor, weight: Tensor, gain: Tensor, bias: Tensor, mean: Tensor, variance: Tensor, stride: int, dilation: int) -> Tensor:
              if self.training:
                y = torch.batch_norm(self.convolve(x, weight, None, stride, dilation), gain, bias, mean, variance, True, 0.03, 1e-05, False)
              else:
                scale = gain * torch.rsqrt(variance + 1e-05)
                y = self.convolve(x, weight * scale.view([-1, 1, 1, 1]), bias - mean * scale, stride, dilation)
              return y
            def spread(self, x: Tensor, weight: Tensor, bias: Tensor, factor: int) -> Tensor:
              y = torch.linear(x.permute([0, 2, 3, 1]), weight, bias)
              return y.reshape([x.size(0), 1, x.size(3) * factor, -1]).permute([0, 3, 1, 2])
            def consult(self, x: Tensor, peers: Tensor, trust: Tensor, weight: Tensor) -> Tensor:
              if peers.size(0) > 1:
                own = x.permute([0, 2, 3, 1])
                say = torch.sigmoid(torch.linear(own, trust, None))
                others = self.among(peers, say * own) / (self.among(peers, say) + 0.1)
                x = x + torch.linear(others, weight, None).permute([0, 3, 1, 2])
              return x
            def among(self, peers: Tensor, x: Tensor) -> Tensor:
              return torch.matmul(peers, x.reshape([-1, peers.size(0), x.numel() // x.size(0)])).view(x.size())
            """;

    private final StringBuilder body = new StringBuilder();
    private final List<Tensor> tensors = new ArrayList<>();
    private final List<Convolution> convolutions = new ArrayList<>();
    private final SplittableRandom random;
    private int variables;

    Graph(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Convolution, batch normalisation and ReLU, at half the rate. */
    Features down(String name, Features x, int channels, int kernel) {
        Convolution shape = new Convolution(x.channels(), channels, kernel, 2, 1);
        return assign("torch.relu_(" + unit(name, x, shape, 1) + ")", channels, 2 * x.stride(), reach(x, shape));
    }

    /** Adds a normalised convolution of {@code x} to it, before a ReLU. */
    Features residual(String name, Features x, int kernel, int dilation) {
        Convolution shape = new Convolution(x.channels(), x.channels(), kernel, 1, dilation);
        return assign(
                "torch.relu_(torch.add_(" + unit(name, x, shape, 0.5f) + ", " + x.variable() + "))",
                x.channels(),
                x.stride(),
                reach(x, shape));
    }

    /** A linear map from each step to {@code factor} finer steps. */
    Features spread(String name, Features x, int channels, int factor) {
        String weight = random(name + "_weight", 0.5, factor * channels, x.channels());
        String bias = filled(name + "_bias", factor * channels, 0, true);
        return assign(
                call("spread", x.variable(), weight, bias, factor),
                channels,
                x.stride() / factor,
                x.reach() + x.stride());
    }

    Features add(Features a, Features b) {
        return assign(a.variable() + " + " + b.variable(), a.channels(), a.stride(), Math.max(a.reach(), b.reach()));
    }

    /**
     * Adds the mean of what a lead's {@code peers} see at the same moment. The network learns how much say each has at
     * each step, so that a flat or noisy lead drops out.
     */
    Features consult(String name, Features x) {
        String weight = random(name + "_weight", 0.3, x.channels(), x.channels());
        String trust = random(name + "_trust", 0.3, 1, x.channels());
        return assign(call("consult", x.variable(), "peers", trust, weight), x.channels(), x.stride(), x.reach());
    }

    /** The mean and the maximum over time, side by side in one step: a rhythm shows in one, a lone beat in the other. */
    Features pool(Features x) {
        String both = "torch.cat([X.mean([3], True), X.amax([3], True)], 1)".replace("X", x.variable());
        return assign(both, 2 * x.channels(), x.stride(), x.reach());
    }

    /** Registers a tensor that is not trained, and returns how the source refers to it. */
    String constant(String name, float[] values) {
        return register(new Tensor(name, new int[] {values.length}, values, false));
    }

    /** The layers so far, as statements of a method. */
    String body() {
        return body.toString().indent(2).stripTrailing();
    }

    Script script(String methods) {
        return new Script(LAYERS + methods, tensors);
    }

    List<Convolution> convolutions() {
        return convolutions.stream().distinct().toList();
    }

    private String unit(String name, Features x, Convolution shape, float gain) {
        convolutions.add(shape);
        return call(
                "unit",
                x.variable(),
                random(name + "_weight", 1, shape.outputs(), shape.inputs(), 1, shape.kernel()),
                filled(name + "_gain", shape.outputs(), gain, true),
                filled(name + "_bias", shape.outputs(), 0, true),
                filled(name + "_mean", shape.outputs(), 0, false),
                filled(name + "_variance", shape.outputs(), 1, false),
                shape.stride(),
                shape.dilation());
    }

    private static int reach(Features x, Convolution shape) {
        return x.reach() + shape.kernel() / 2 * shape.dilation() * x.stride();
    }

    private Features assign(String expression, int channels, int stride, int reach) {
        String variable = "x" + ++variables;
        body.append(variable).append(" = ").append(expression).append('\n');
        return new Features(variable, channels, stride, reach);
    }

    private static String call(String method, Object... arguments) {
        return Arrays.stream(arguments)
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "self." + method + "(", ")"));
    }

    private String random(String name, double gain, int... shape) {
        float[] values = new float[Arrays.stream(shape).reduce(1, Math::multiplyExact)];
        double sd = gain * Math.sqrt((double) shape[0] / values.length);
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (sd * random.nextGaussian());
        }
        return register(new Tensor(name, shape, values, true));
    }

    private String filled(String name, int size, float value, boolean trained) {
        float[] values = new float[size];
        Arrays.fill(values, value);
        return register(new Tensor(name, new int[] {size}, values, trained));
    }

    private String register(Tensor tensor) {
        tensors.add(tensor);
        return "self." + tensor.name();
    }
}

package pqrst.train.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pqrst.testkit.Python;

class AdamWTest {
    @Test
    void takesTheStepsThatPyTorchTakes() throws IOException, InterruptedException {
        String expected = Python.run("torch", """
                import torch
                w = torch.zeros(1, requires_grad=True)
                adam = torch.optim.AdamW([w], lr=0.1, betas=(0.9, 0.99), weight_decay=0)
                for g in (2, -1, 0.5, -3):
                    w.grad = torch.tensor([float(g)])
                    adam.step()
                print(w.item())
                """);
        AdamW adam = new AdamW(List.of(new float[1]), List.of(new float[1]));
        float[] gradients = {2, -1, 0.5f, -3};
        double weight = IntStream.range(0, gradients.length)
                .mapToDouble(i -> adam.change(0, new float[] {gradients[i]}, i + 1, 0.1)[0])
                .sum();
        assertThat(weight).isCloseTo(Double.parseDouble(expected), within(1e-6));
    }
}

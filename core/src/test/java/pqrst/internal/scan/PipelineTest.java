package pqrst.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pqrst.InputException;

class PipelineTest {
    @Test
    void resultsComeInOrderOnTheCallersThread() {
        Thread caller = Thread.currentThread();
        List<Integer> results = new ArrayList<>();
        Pipeline<Integer> pipeline =
                new Pipeline<>(result -> results.add(Thread.currentThread().equals(caller) ? result : -1));
        IntStream.range(0, 50).forEach(piece -> pipeline.start(() -> piece));
        pipeline.finishWith(() -> 50);
        assertThat(results).isEqualTo(IntStream.rangeClosed(0, 50).boxed().toList());
    }

    @Test
    void aWorkersFailureReachesTheCallerAsItself() {
        Pipeline<Integer> pipeline = new Pipeline<>(result -> {});
        pipeline.start(() -> {
            throw new InputException("model.pt: it fails to run");
        });
        assertThatThrownBy(() -> pipeline.finishWith(() -> 1)).isInstanceOf(InputException.class);
    }
}

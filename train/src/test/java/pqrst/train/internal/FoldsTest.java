package pqrst.train.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FoldsTest {
    @Property(tries = 30, seed = "1")
    void eachPatientIsHeldOutOnceAndEachFoldHasItsShareOfEachCorpus(
            @ForAll @IntRange(min = 2, max = 10) int folds, @ForAll long seed) {
        List<String> records = IntStream.range(0, 90)
                .mapToObj(i -> (i % 3 == 0 ? "a/" : "b/") + i % 45)
                .toList();
        List<Set<String>> heldOut = Folds.of(records, folds, seed);
        assertThat(heldOut.stream().flatMap(Set::stream)).containsExactlyInAnyOrderElementsOf(Set.copyOf(records));
        assertThat(heldOut)
                .hasSize(folds)
                .allSatisfy(fold -> assertThat(fold.stream().filter(patient -> patient.startsWith("a/")))
                        .hasSizeBetween(15 / folds, 15 / folds + 1));
    }
}

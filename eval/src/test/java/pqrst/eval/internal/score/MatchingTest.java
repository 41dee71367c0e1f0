package pqrst.eval.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class MatchingTest {
    @Test
    void theClosestPairWinsEvenIfThatCostsAMatch() {
        Matching matching = new Matching(new double[] {100, 200}, new double[] {160, 270}, 75);
        assertThat(matching.foundFor(0)).isEqualTo(Matching.NONE);
        assertThat(matching.foundFor(1)).isZero();
        assertThat(matching.referenceFor(1)).isEqualTo(Matching.NONE);
    }

    @Property(seed = "1", tries = 200)
    void pairsAreMutualAndNoFreePairIsLeftWithinTheTolerance(
            @ForAll @Size(max = 20) Set<@IntRange(max = 300) Integer> marked,
            @ForAll @Size(max = 20) Set<@IntRange(max = 300) Integer> answers) {
        double[] reference = marked.stream().mapToDouble(at -> at).sorted().toArray();
        double[] found = answers.stream().mapToDouble(at -> at).sorted().toArray();
        Matching matching = new Matching(reference, found, 10);
        for (int r = 0; r < reference.length; r++) {
            for (int f = 0; f < found.length; f++) {
                boolean paired = matching.foundFor(r) == f;
                boolean bothFree = matching.foundFor(r) == Matching.NONE && matching.referenceFor(f) == Matching.NONE;
                assertThat(matching.referenceFor(f) == r).isEqualTo(paired);
                assertThat(Math.abs(reference[r] - found[f]) <= 10 ? bothFree : paired)
                        .isFalse();
            }
        }
    }
}

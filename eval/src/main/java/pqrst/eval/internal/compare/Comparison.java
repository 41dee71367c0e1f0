package pqrst.eval.internal.compare;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pqrst.datasets.internal.corpus.CorpusSpec;
import pqrst.datasets.internal.corpus.Split;

/**
 * The {@code compare:} section of a config.
 *
 * @param methods names or model files; the first is the one under study, whose worst records are drawn
 * @param split which records are scored; the test split by default
 */
public record Comparison(List<String> methods, @Nullable Split split, List<TestSet> tests) {
    /** For a training config that has no such section. */
    public static final Comparison EMPTY = new Comparison(List.of(), null, List.of());

    public Comparison {
        methods = List.copyOf(methods);
        tests = List.copyOf(tests);
        Keys.requireDistinct("methods", methods);
    }

    /** This section or, if it names no test, one with a test for each of these corpora. */
    public Comparison orTesting(List<CorpusSpec> corpora) {
        return tests.isEmpty()
                ? new Comparison(
                        methods, split, corpora.stream().map(TestSet::of).toList())
                : this;
    }

    Split scoredSplit() {
        return Objects.requireNonNullElse(split, Split.TEST);
    }
}

package pqrst;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pqrst.internal.LeadNames;
import pqrst.internal.fusion.LeadCounts;
import pqrst.internal.fusion.WeightsFile;

/**
 * How often one detector misses beats and invents them in each lead, for {@link Fusion#optimal(FusionWeights)}.
 * Immutable.
 *
 * <pre>{@code
 * FusionWeights weights = FusionWeights.none();
 * for (Lead lead : recording.ecgLeads()) {
 *     weights = weights.learn(lead, detector.detect(lead), reference);
 * }
 * weights.write(Path.of("weights.json"));
 * }</pre>
 */
public final class FusionWeights {
    private final String source;
    private final List<LeadCounts> leads;

    private FusionWeights(String source, List<LeadCounts> leads) {
        this.source = source;
        this.leads = List.copyOf(leads);
    }

    /** Weights that know no lead yet. */
    public static FusionWeights none() {
        return new FusionWeights("the weights", List.of());
    }

    /**
     * Reads what {@link #write} wrote.
     *
     * @throws InputException if the file is unreadable, faulty or of a newer version
     */
    public static FusionWeights read(Path file) {
        return new FusionWeights("the weights in " + file, WeightsFile.read(file));
    }

    /**
     * These weights, with one more annotated lead counted under its name. Beats match within 150 ms. Nothing counts in
     * a gap of either series.
     */
    public FusionWeights learn(Lead lead, Beats found, Beats reference) {
        LeadCounts counts = LeadCounts.of(lead, found, reference);
        List<LeadCounts> all = new ArrayList<>(leads);
        find(lead.name())
                .ifPresentOrElse(known -> all.set(all.indexOf(known), known.plus(counts)), () -> all.add(counts));
        return new FusionWeights(source, all);
    }

    /** Writes a small JSON file, whole or not at all. */
    public void write(Path file) {
        WeightsFile.write(file, leads);
    }

    double qrsShare() {
        return LeadCounts.qrsShare(leads);
    }

    List<LeadCounts> countsOf(List<String> names) {
        return names.stream()
                .map(name -> find(name)
                        .orElseThrow(() -> new InputException(source + " have no lead " + name + ", only "
                                + leads.stream().map(LeadCounts::lead).toList()
                                + "; learn weights for these leads, or fuse without weights")))
                .toList();
    }

    private Optional<LeadCounts> find(String name) {
        return leads.stream()
                .filter(known -> LeadNames.same(known.lead(), name))
                .findFirst();
    }
}

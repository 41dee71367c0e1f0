package pqrst.eval.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pqrst.Delineator;
import pqrst.Lead;
import pqrst.Waves;
import pqrst.datasets.internal.corpus.Corpus;
import pqrst.datasets.internal.corpus.Example;
import pqrst.datasets.internal.corpus.WaveReference;
import pqrst.internal.LeadNames;

/** Scores the onset, peak and offset of P, QRS and T in every marked lead. */
public final class WaveEvaluator {
    public static final double TOLERANCE_MS = 150;

    /** What the delineator is shown. */
    public enum Leads {
        TOGETHER,
        ALONE
    }

    private WaveEvaluator() {}

    /** Each record's output has one entry for each lead of its recording. */
    public static Evaluation<WaveReference, List<Waves>, WaveScores> evaluate(
            Delineator delineator, Corpus<WaveReference> corpus, Leads leads) {
        return Evaluation.of(
                corpus,
                example -> delineate(delineator, example, leads),
                (example, found) -> score(example.reference(), found),
                WaveScores::pool);
    }

    /** The waves of each lead of the recording; none for a signal that is not looked at. */
    public static List<Waves> delineate(Delineator delineator, Example<WaveReference> example, Leads leads) {
        List<Lead> all = example.recording().leads();
        List<Lead> shown = shown(example, leads);
        List<Waves> found = leads == Leads.TOGETHER && !shown.isEmpty()
                ? delineator.delineate(shown)
                : shown.stream().map(delineator::delineate).toList();
        List<Waves> byLead = new ArrayList<>();
        for (Lead lead : all) {
            int index = shown.indexOf(lead);
            byLead.add(index < 0 ? Waves.of(lead.rateHz(), List.of(), List.of()) : found.get(index));
        }
        return byLead;
    }

    /** The marked leads and, where leads may inform each other, every other ECG lead. */
    public static List<Lead> shown(Example<WaveReference> example, Leads leads) {
        List<Lead> all = example.recording().leads();
        List<Lead> helping = leads == Leads.TOGETHER ? LeadNames.ecgLeads(all) : List.of();
        return IntStream.range(0, all.size())
                .filter(i -> !example.reference().leads().get(i).isEmpty() || helping.contains(all.get(i)))
                .mapToObj(all::get)
                .toList();
    }

    /** All leads of a record, pooled. */
    public static WaveScores score(WaveReference reference, List<Waves> found) {
        return WaveScores.pool(IntStream.range(0, found.size())
                .mapToObj(lead -> scoreLead(reference, found, lead))
                .toList());
    }

    public static WaveScores scoreLead(WaveReference reference, List<Waves> found, int lead) {
        return scores(match(reference, found, lead));
    }

    /**
     * The figure that papers on QTDB give: each point is taken from the lead that came closest. It flatters, because
     * the choice needs the reference.
     */
    public static WaveScores scoreBestLeadPerPoint(WaveReference reference, List<Waves> found) {
        if (!reference.shared()) {
            throw new IllegalArgumentException("leads with marks of their own have no points in common");
        }
        return scores(IntStream.range(0, found.size())
                .mapToObj(lead -> match(reference, found, lead))
                .reduce(LeadMatch::betterOf)
                .orElseThrow());
    }

    private static LeadMatch match(WaveReference reference, List<Waves> found, int lead) {
        return LeadMatch.of(reference.leads().get(lead), reference.coverage(), found.get(lead));
    }

    private static WaveScores scores(LeadMatch match) {
        return new WaveScores(match::tally, match::errorsMs);
    }
}

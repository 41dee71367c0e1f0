package pqrst.internal.fusion;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pqrst.internal.dsp.Filter;
import pqrst.internal.dsp.Stats;

/** The rule of Chair and Varshney, with each lead's rates estimated as it goes. */
public final class AdaptiveRule extends Rule {
    /** A balance beyond this, from agreement alone, spares the look at the signal. */
    private static final double DECISIVE = 10;

    private static final int RHYTHM_BEATS = 9;

    private final List<Standing> standings;
    private final Map<Double, Filter> bands = new HashMap<>();
    private final Deque<Double> beats = new ArrayDeque<>();

    public AdaptiveRule(int leads) {
        standings = Stream.generate(Standing::new).limit(leads).toList();
    }

    @Override
    Verdict judge(Ballot ballot) {
        Verdict byAgreement = new Verdict(
                0,
                ballot.inFavour().stream()
                        .map(detection -> standings.get(detection.lead()).ofDetection())
                        .toList(),
                ballot.against().stream()
                        .map(lead -> standings.get(lead).ofSilence())
                        .toList());
        if (ballot.against().isEmpty() || Math.abs(byAgreement.balance()) > DECISIVE) {
            return byAgreement;
        }
        return new Verdict(
                prior(ballot.seconds()),
                ballot.inFavour().stream()
                        .map(detection -> ofDetection(detection, ballot))
                        .toList(),
                ballot.against().stream().map(lead -> ofSilence(lead, ballot)).toList());
    }

    private double prior(double seconds) {
        return 3 * earliness(seconds);
    }

    private double ofDetection(Detection detection, Ballot ballot) {
        Standing standing = standings.get(detection.lead());
        Glance glance = glance(detection.lead(), detection.seconds(), ballot);
        return Math.max(
                0,
                0.5 * standing.ofDetection()
                        + standing.sureness(detection)
                        + glance.contrast()
                        - Math.abs(glance.size()));
    }

    private double ofSilence(int lead, Ballot ballot) {
        Glance glance = glance(lead, ballot.seconds(), ballot);
        return Math.max(0, 0.5 * standings.get(lead).ofSilence() - glance.size());
    }

    private Glance glance(int lead, double seconds, Ballot ballot) {
        Witness witness = ballot.witnesses().get(lead);
        return Glance.at(seconds, witness, bands.computeIfAbsent(witness.rateHz(), Glance::band), beats);
    }

    /** The log of the time since the last beat over the usual interval, or 0 if a beat is due. */
    private double earliness(double seconds) {
        double[] times = beats.stream().mapToDouble(Double::doubleValue).toArray();
        double usual = Stats.median(IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .toArray());
        return times.length < 2 ? 0 : Math.min(0, Math.log((seconds - beats.getLast()) / usual));
    }

    @Override
    void onBeat(Ballot ballot) {
        ballot.inFavour().forEach(detection -> standings.get(detection.lead()).hit(detection));
        ballot.against().forEach(lead -> standings.get(lead).miss());
        beats.addLast(ballot.seconds());
        if (beats.size() > RHYTHM_BEATS) {
            beats.removeFirst();
        }
    }

    @Override
    void onFalseAlarm(Detection detection) {
        standings.get(detection.lead()).falseAlarm();
    }
}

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

/**
 * The rule of Chair and Varshney, with each lead's weight estimated as it goes: from its recent agreement with the
 * others and, where that leaves doubt, from the detector's confidence and a {@link Glance} at the signal. The
 * coefficients are those of a logistic regression on disputed detections, which {@code docs/fusion.md} describes.
 */
public final class AdaptiveRule extends Rule {
    /** A balance beyond this, from agreement alone, spares the look at the signal. */
    private static final double DECISIVE = 10;

    private static final double T_WAVE_SECONDS = 0.45;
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

    /** A beat that is not yet due needs more evidence, above all where the last one's T wave would be. */
    private double prior(double seconds) {
        double sinceLast = beats.isEmpty() ? T_WAVE_SECONDS : seconds - beats.getLast();
        return -0.17
                + 2.13 * Math.max(-0.5, earliness(seconds))
                + 3.7 * Math.min(0, Math.log(sinceLast / T_WAVE_SECONDS));
    }

    /** A detection weighs more if it is sure, of full size, like the last beats and in a quiet stretch. */
    private double ofDetection(Detection detection, Ballot ballot) {
        Glance glance = glance(detection.lead(), detection.seconds(), ballot);
        return Math.max(
                0,
                -1.4
                        + 0.58 * standings.get(detection.lead()).ofDetection()
                        + 2.4 * detection.confidence()
                        + 0.83 * glance.contrast()
                        + 2.22 * Math.min(0, glance.size())
                        + 0.7 * Math.max(0, glance.size())
                        - 1.23 * glance.clutter()
                        + 0.73 * glance.likeness());
    }

    /** Silence weighs more if the lead really shows nothing, and not merely too little for the detector. */
    private double ofSilence(int lead, Ballot ballot) {
        Standing standing = standings.get(lead);
        Glance glance = glance(lead, ballot.seconds(), ballot);
        return Math.max(
                0,
                0.76
                        + 0.73 * standing.ofSilence()
                        - 0.36 * standing.ofDetection()
                        - 2.38 * Math.min(0, glance.size())
                        - 0.56 * Math.max(0, glance.size())
                        - 0.53 * glance.contrast()
                        + 1.16 * glance.clutter()
                        + 1.15 * glance.likeness());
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
        ballot.inFavour().forEach(detection -> standings.get(detection.lead()).hit());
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

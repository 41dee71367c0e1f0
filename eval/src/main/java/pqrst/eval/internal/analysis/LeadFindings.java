package pqrst.eval.internal.analysis;

import pqrst.Beats;
import pqrst.Lead;
import pqrst.Measurements;
import pqrst.SignalQuality;
import pqrst.Waves;

/** What was found in one lead. */
public record LeadFindings(Lead lead, Waves waves, SignalQuality quality, Measurements measured, Medians medians) {
    /** {@code beats} are those of the whole recording, at the rate of this lead. */
    public static LeadFindings of(Lead lead, Beats beats, Waves waves, SignalQuality quality) {
        Measurements measured = Measurements.of(lead, beats, waves);
        return new LeadFindings(lead, waves, quality, measured, new Medians(measured));
    }
}

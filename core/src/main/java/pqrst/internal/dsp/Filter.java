package pqrst.internal.dsp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import uk.me.berndporr.iirj.Biquad;
import uk.me.berndporr.iirj.Butterworth;

/** An immutable Butterworth filter: designed by iirj, and run here over whole arrays. */
public final class Filter {
    /** One second-order section, with a0 = 1. */
    public record Section(double b0, double b1, double b2, double a1, double a2) {}

    private final List<Section> sections;

    private Filter(List<Section> sections) {
        this.sections = List.copyOf(sections);
    }

    public static Filter lowPass(int order, double rateHz, double cutoffHz) {
        return design(design -> design.lowPass(order, rateHz, cutoffHz));
    }

    public static Filter highPass(int order, double rateHz, double cutoffHz) {
        return design(design -> design.highPass(order, rateHz, cutoffHz));
    }

    /** A high-pass and then a low-pass, each of that order. */
    public static Filter bandPass(int order, double rateHz, double lowHz, double highHz) {
        List<Section> both = new ArrayList<>(highPass(order, rateHz, lowHz).sections);
        both.addAll(lowPass(order, rateHz, highHz).sections);
        return new Filter(both);
    }

    private static Filter design(Consumer<Butterworth> setup) {
        Butterworth design = new Butterworth();
        setup.accept(design);
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < design.getNumBiquads(); i++) {
            Biquad q = design.getBiquad(i);
            double a0 = q.getA0();
            sections.add(new Section(q.getB0() / a0, q.getB1() / a0, q.getB2() / a0, q.getA1() / a0, q.getA2() / a0));
        }
        return new Filter(sections);
    }

    public List<Section> sections() {
        return sections;
    }

    /** Filters forwards and backwards into a new array, so that nothing is delayed. */
    public float[] zeroPhase(float[] samples) {
        float[] filtered = samples.clone();
        if (filtered.length > 0) {
            sections.forEach(section -> run(section, filtered, 0, 1));
            sections.forEach(section -> run(section, filtered, filtered.length - 1, -1));
        }
        return filtered;
    }

    private static void run(Section s, float[] samples, int first, int step) {
        // Start as if the first value had always stood, so that an offset leaves no transient.
        double start = samples[first];
        double settled = start * (s.b0 + s.b1 + s.b2) / (1 + s.a1 + s.a2);
        double z1 = settled - s.b0 * start;
        double z2 = s.b2 * start - s.a2 * settled;
        for (int i = first; i >= 0 && i < samples.length; i += step) {
            double in = samples[i];
            double out = s.b0 * in + z1;
            z1 = s.b1 * in - s.a1 * out + z2;
            z2 = s.b2 * in - s.a2 * out;
            samples[i] = (float) out;
        }
    }
}

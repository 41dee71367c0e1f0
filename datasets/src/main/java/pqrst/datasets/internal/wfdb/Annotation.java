package pqrst.datasets.internal.wfdb;

/**
 * One WFDB annotation.
 *
 * @param symbol such as {@code N}, {@code (} or {@code +}; a space for a code that has no standard symbol
 * @param channel the signal that it belongs to, from 0 to 255
 * @param note its auxiliary text, such as {@code (AFIB}; empty if it has none
 */
public record Annotation(long sample, char symbol, int subtype, int channel, int number, String note) {
    /** The symbol of each code, after WFDB's ecgcodes.h. */
    static final String SYMBOLS = " NLRaVFJASEj/Q~ | sT*D\"=pB^t+u?![]en@xf()r";

    /** Flutter waves ({@code !}) are no beats, as in ANSI/AAMI EC57. */
    private static final String BEATS = "NLRBAaJSVrFejnE/fQ?";

    public static Annotation of(long sample, char symbol, int channel) {
        return new Annotation(sample, symbol, 0, channel, 0, "");
    }

    public boolean isBeat() {
        return BEATS.indexOf(symbol) >= 0;
    }

    Annotation at(long otherSample) {
        return new Annotation(otherSample, symbol, subtype, channel, number, note);
    }
}

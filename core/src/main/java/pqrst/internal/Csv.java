package pqrst.internal;

/** Writes text into CSV so that it stays text. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Csv() {}

    /**
     * Quoted if it needs to be, and behind an apostrophe if a spreadsheet would run it as a formula. Signs alone, as in
     * the morphology {@code +-}, can run nothing and stay as they are.
     */
    public static String field(String text) {
        boolean quoted = false;
        boolean onlySigns = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted |= c == ',' || c == ';' || c == '"' || c < ' ';
            onlySigns &= c == '+' || c == '-';
        }
        String safe = !onlySigns && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}

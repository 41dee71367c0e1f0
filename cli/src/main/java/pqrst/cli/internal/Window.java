package pqrst.cli.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A stretch of time. An open end is infinite. */
record Window(double fromSeconds, double toSeconds) {
    /** Reads {@code 5.5:9.5}, {@code 5.5-9.5}, {@code 60:} or {@code all}. */
    static final class Parser implements ITypeConverter<Window> {
        private static final Pattern SPAN = Pattern.compile("(\\d+(?:\\.\\d*)?)?[:-](\\d+(?:\\.\\d*)?)?");

        @Override
        public Window convert(String text) {
            Matcher span = SPAN.matcher(text.equalsIgnoreCase("all") ? ":" : text);
            if (span.matches()) {
                double from = span.group(1) == null ? Double.NEGATIVE_INFINITY : Double.parseDouble(span.group(1));
                double to = span.group(2) == null ? Double.POSITIVE_INFINITY : Double.parseDouble(span.group(2));
                if (from < to) {
                    return new Window(from, to);
                }
            }
            throw new TypeConversionException("'" + text + "' is not 'all' or rising seconds such as 5.5:9.5");
        }
    }
}

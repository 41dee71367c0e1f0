package pqrst.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pqrst.InputException;
import pqrst.Lead;
import pqrst.Recording;

/**
 * Samples as text on a pipe: a line for each moment and a column for each lead, perhaps under a header. The first second
 * is read ahead to tell the leads from columns of time, which costs no delay because no detector answers so soon.
 */
final class SampleLines {
    static final String RECORD = "stdin";

    private static final int MAX_HEADER_LINES = 100;
    private static final int MAX_COLUMNS = 256;
    private static final Pattern SPACES = Pattern.compile(" +");
    private static final Pattern QUOTES = Pattern.compile("^[\"']|[\"']$");
    private static final Pattern MISSING = Pattern.compile("(?i)|-|[-+]?(nan|inf(inity)?)|#?n/?a|null|none");
    private static final Pattern DATA = Pattern.compile("\\[?[-+−]?[.,]?\\d.*");
    private static final Pattern TIME_STAMP = Pattern.compile(".*\\d[:/]\\d.*|\\d{4}-\\d\\d-\\d\\d.*");

    /** Nobody writes two integers like this. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-0,\\d+|-?\\d+,0\\d+");

    private record Line(long number, List<String> cells) {}

    private final TextLines lines;
    private final Deque<Line> opening = new ArrayDeque<>();
    private final Map<Lead, Integer> columns = new LinkedHashMap<>();
    private String separator = ",";
    private int width;

    /** Reads the header and the first second. */
    SampleLines(InputStream in, double rateHz) throws IOException {
        lines = new TextLines(in);
        List<String> names = names(readHeader());
        for (Line line; opening.size() < rateHz && (line = readLine()) != null; ) {
            opening.add(line);
        }
        for (int column = 0; column < width; column++) {
            if (!isClock(column)) {
                columns.put(Lead.of(names.get(column), rateHz, "", new float[0]), column);
            }
        }
        if (columns.isEmpty()) {
            throw new InputException(RECORD + ": every column only counts upwards, so none is an ECG");
        }
    }

    /** The leads on the pipe, by name and with no samples. Without a header their names are their column numbers. */
    Recording leads() {
        return new Recording(RECORD, List.copyOf(columns.keySet()));
    }

    /** Puts the next sample of each of some of the {@link #leads} at {@code [lead][0]}; false at the end. */
    boolean read(List<Lead> leads, float[][] into) throws IOException {
        Line line = opening.isEmpty() ? readLine() : opening.remove();
        if (line == null) {
            return false;
        }
        for (int lead = 0; lead < leads.size(); lead++) {
            String cell = line.cells().get(Objects.requireNonNull(columns.get(leads.get(lead))));
            into[lead][0] = (float) number(cell)
                    .orElseThrow(() ->
                            fault(line.number(), "'" + cell + "' is not a number; write NaN for a missing sample"));
        }
        return true;
    }

    /** Returns the lines before the first one of samples, and keeps that. */
    private List<String> readHeader() throws IOException {
        List<String> header = new ArrayList<>();
        for (String text; header.size() < MAX_HEADER_LINES && (text = lines.next()) != null; header.add(text)) {
            separator =
                    Stream.of(";", "\t", ",").filter(text::contains).findFirst().orElse(" ");
            List<String> cells = split(text);
            if (cells.stream().anyMatch(cell -> !cell.isEmpty())
                    && cells.stream()
                            .allMatch(cell -> DATA.matcher(cell).matches()
                                    || MISSING.matcher(cell).matches())) {
                width = cells.size();
                opening.add(checked(cells));
                return header;
            }
        }
        throw new InputException(
                RECORD + ": no samples; expected a line of numbers for each sample, with a column for each lead");
    }

    private List<String> names(List<String> header) {
        return header.stream()
                .map(this::split)
                .filter(cells -> cells.size() == width && cells.stream().anyMatch(cell -> !cell.isEmpty()))
                .filter(cells ->
                        cells.stream().noneMatch(cell -> DATA.matcher(cell).matches()))
                .findFirst()
                .orElseGet(() -> IntStream.rangeClosed(1, width)
                        .mapToObj(String::valueOf)
                        .toList());
    }

    private @Nullable Line readLine() throws IOException {
        String text = lines.next();
        return text == null ? null : checked(split(text));
    }

    private Line checked(List<String> cells) {
        if (cells.size() != width || width > MAX_COLUMNS) {
            throw fault(
                    lines.number(),
                    "found " + cells.size() + " columns; each line needs one for each lead"
                            + (cells.size() == width ? "" : ", and the first had " + width));
        }
        if (width == 2
                && separator.equals(",")
                && DECIMAL_COMMA.matcher(String.join(",", cells)).matches()) {
            throw fault(
                    lines.number(),
                    "'" + String.join(",", cells) + "' could be one sample or two; write decimals with a point");
        }
        return new Line(lines.number(), cells);
    }

    private List<String> split(String text) {
        String[] cells = separator.equals(" ") ? SPACES.split(text.strip(), -1) : text.split(separator, -1);
        for (int i = 0; i < cells.length; i++) {
            String cell = cells[i].strip();
            cells[i] = cell.endsWith("\"") || cell.endsWith("'")
                    ? QUOTES.matcher(cell).replaceAll("").strip()
                    : cell;
        }
        return Arrays.asList(cells);
    }

    /** No ECG rises for a whole second without once falling. */
    private boolean isClock(int column) {
        List<String> cells =
                opening.stream().map(line -> line.cells().get(column)).toList();
        double[] values = cells.stream()
                .mapToDouble(cell -> number(cell).orElse(Double.NaN))
                .toArray();
        long rises = IntStream.range(1, values.length)
                .filter(i -> values[i] > values[i - 1])
                .count();
        return cells.stream().allMatch(TIME_STAMP.asMatchPredicate())
                || (rises >= 10 && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]));
    }

    /** NaN for a missing sample; empty for what is no sample at all. */
    private static OptionalDouble number(String cell) {
        if (!cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1))) {
            try {
                return OptionalDouble.of(
                        Double.parseDouble(cell.replace(',', '.').replace('−', '-')));
            } catch (NumberFormatException e) {
                return OptionalDouble.empty();
            }
        }
        return MISSING.matcher(cell).matches() ? OptionalDouble.of(Double.NaN) : OptionalDouble.empty();
    }

    private static InputException fault(long line, String fault) {
        return new InputException(RECORD + ", line " + line + ": " + fault);
    }
}

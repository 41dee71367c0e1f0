package pqrst.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import pqrst.Beats;
import pqrst.internal.Csv;

/**
 * Writes a table cell by cell, as CSV or as JSON with an object for each row. Ten days hold millions of rows, so
 * nothing is kept, and numbers bypass {@code String.format}. Nothing is written before the first row or the finish.
 */
final class Rows {
    static final int JSON_VERSION = 1;

    private static final int SPILL_CHARS = 1 << 15;
    private static final long[] POWERS = {1, 10, 100, 1000, 10_000};

    private final Writer out;
    private final boolean json;
    private final StringBuilder pending = new StringBuilder();
    /** What goes before each cell of a row. */
    private final String[] leadIns;

    private final Map<String, String> encodedTexts = new HashMap<>();

    private int column;
    private boolean empty = true;

    private Rows(Writer out, boolean json, String opening, List<String> columns) {
        this.out = out;
        this.json = json;
        pending.append(opening);
        leadIns = new String[columns.size()];
        Arrays.setAll(leadIns, i -> json ? (i == 0 ? "\n{\"" : ",\"") + columns.get(i) + "\":" : i == 0 ? "" : ",");
    }

    static Rows csv(Writer out, List<String> columns) {
        return new Rows(out, false, String.join(",", columns) + "\n", columns);
    }

    /** The rows are the array under the key {@code name}. */
    static Rows json(Writer out, String name, List<String> columns) {
        return new Rows(out, true, "{\"format_version\":" + JSON_VERSION + ",\"" + name + "\":[", columns);
    }

    /** Lets a table be written to a stream, whose faults come out as they went in. */
    static void writeTo(OutputStream stream, Consumer<Writer> table) throws IOException {
        try {
            table.accept(new OutputStreamWriter(stream, UTF_8));
        } catch (OutputFailure failure) {
            throw failure.cause;
        }
    }

    /** The cells {@code sample}, {@code time_s} and {@code confidence}. */
    Rows beat(Beats beats, int beat) {
        return integer(beats.sample(beat)).decimal(beats.timeSeconds(beat), 4).decimal(beats.confidence(beat), 3);
    }

    Rows text(String text) {
        String encoded = encodedTexts.computeIfAbsent(text, json ? Rows::jsonString : Csv::field);
        cell().append(encoded);
        return this;
    }

    Rows integer(long value) {
        cell().append(value);
        return this;
    }

    Rows integer(OptionalLong value) {
        return value.isPresent() ? integer(value.getAsLong()) : unknown();
    }

    /** With up to four decimals. A value that is not finite stands for "not measured". */
    Rows decimal(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return unknown();
        }
        long power = POWERS[decimals];
        long scaled = Math.round(Math.abs(value) * power);
        cell().append(value < 0 && scaled > 0 ? "-" : "").append(scaled / power);
        if (decimals > 0) {
            // The leading 1 keeps the zeros after it, and gives way to the point.
            int point = pending.length();
            pending.append(power + scaled % power).setCharAt(point, '.');
        }
        return this;
    }

    void end() {
        if (column != leadIns.length) {
            throw new IllegalStateException(column + " cells in a row of " + leadIns.length);
        }
        pending.append(json ? '}' : '\n');
        column = 0;
        empty = false;
        if (pending.length() >= SPILL_CHARS) {
            flush();
        }
    }

    void finish() {
        pending.append(json ? "\n]}\n" : "");
        flush();
    }

    void flush() {
        try {
            out.append(pending).flush();
            pending.setLength(0);
            encodedTexts.clear();
        } catch (IOException e) {
            throw new OutputFailure(e);
        }
    }

    private static String jsonString(String text) {
        return new JsonPrimitive(text).toString();
    }

    private Rows unknown() {
        cell().append(json ? "null" : "");
        return this;
    }

    private StringBuilder cell() {
        if (json && column == 0 && !empty) {
            pending.append(',');
        }
        return pending.append(leadIns[column++]);
    }

    /** Unlike the fault of an input, this ends the whole run. */
    static final class OutputFailure extends RuntimeException {
        final IOException cause;

        OutputFailure(IOException cause) {
            super(cause);
            this.cause = cause;
        }
    }
}

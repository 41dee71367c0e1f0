package pqrst.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import pqrst.InputException;

/** The lines of a pipe, each as soon as it ends and in bounded memory. Blank lines and comments are skipped. */
final class TextLines {
    private static final int MAX_LINE_CHARS = 1 << 14;

    private final Reader reader;
    private final char[] buffer = new char[1 << 13];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int size;
    private char previous;
    private long number;

    /** UTF-8, or UTF-16 where a byte-order mark says so. */
    TextLines(InputStream bytes) throws IOException {
        InputStream in = new BufferedInputStream(bytes);
        in.mark(1);
        boolean wide = in.read() >= 0xFE;
        in.reset();
        reader = new InputStreamReader(in, wide ? UTF_16 : UTF_8);
    }

    /** The number of the line that {@link #next} gave last, from 1. */
    long number() {
        return number;
    }

    /** Null at the end. */
    @Nullable
    String next() throws IOException {
        while (readLine()) {
            String text = line.toString();
            if (!text.isBlank() && !text.startsWith("#")) {
                return text;
            }
        }
        return null;
    }

    private boolean readLine() throws IOException {
        line.setLength(0);
        number++;
        while (position < size || refill()) {
            char next = buffer[position++];
            boolean secondHalf = next == '\n' && previous == '\r';
            previous = next;
            if (secondHalf || next == '\uFEFF') {
                continue;
            }
            if (next == '\n' || next == '\r') {
                return true;
            }
            if (next == 0 || line.append(next).length() > MAX_LINE_CHARS) {
                throw new InputException("stdin, line " + number
                        + ": expected text with one line for each sample; 'pqrst detect' reads other formats");
            }
        }
        return !line.isEmpty();
    }

    private boolean refill() throws IOException {
        position = 0;
        size = reader.read(buffer);
        return size > 0;
    }
}

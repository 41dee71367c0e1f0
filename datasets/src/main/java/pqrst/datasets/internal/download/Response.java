package pqrst.datasets.internal.download;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Set;
import java.util.function.LongConsumer;
import pqrst.internal.Version;

/** The answer to a GET. It rests on {@link HttpURLConnection}, which unlike HttpClient can time out a stalled body. */
final class Response implements Closeable {
    /** A failure that another attempt would only repeat. */
    static final class Refused extends IOException {
        Refused(String message) {
            super(message);
        }
    }

    private static final int TIMEOUT_MS = 30_000;
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> BUSY = Set.of(408, 429);
    private static final int RANGE_NOT_SATISFIABLE = 416;

    private final InputStream body;
    private final long length;
    private final boolean resumed;

    private Response(HttpURLConnection connection, boolean resumed) throws IOException {
        body = connection.getInputStream();
        length = connection.getContentLengthLong();
        this.resumed = resumed;
    }

    /** Asks for the bytes from {@code offset} on; {@link #resumed} tells whether the server obliged. */
    static Response get(URI address, long offset) throws IOException {
        URI current = address;
        for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
            HttpURLConnection connection = open(current, offset);
            int status = connection.getResponseCode();
            String range = String.valueOf(connection.getHeaderField("Content-Range"));
            boolean partial = status == HttpURLConnection.HTTP_PARTIAL;
            if (status == HttpURLConnection.HTTP_OK || (partial && range.startsWith("bytes " + offset + "-"))) {
                return new Response(connection, partial);
            }
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            if (REDIRECTS.contains(status) && location != null) {
                current = redirect(current, location);
            } else if (offset > 0 && (partial || status == RANGE_NOT_SATISFIABLE)) {
                return get(address, 0);
            } else {
                String answer = "the server answered HTTP " + status;
                throw status >= 500 || BUSY.contains(status) ? new IOException(answer) : new Refused(answer);
            }
        }
        throw new Refused("more than " + MAX_REDIRECTS + " redirects");
    }

    static boolean isWebAddress(URI address) {
        return address.getHost() != null
                && address.getPort() <= 0xFFFF
                && (isSecure(address) || "http".equalsIgnoreCase(address.getScheme()));
    }

    static URI redirect(URI from, String location) throws Refused {
        URI to;
        try {
            to = from.resolve(new URI(location));
        } catch (URISyntaxException e) {
            throw new Refused("a redirect to a malformed address");
        }
        if (!isWebAddress(to) || (isSecure(from) && !isSecure(to))) {
            throw new Refused("a redirect that leaves " + from.getScheme());
        }
        return to;
    }

    boolean resumed() {
        return resumed;
    }

    /** Copies the body, and tells {@code copied} the size of each piece. */
    void copyTo(OutputStream out, long maxBytes, LongConsumer copied) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
            total += count;
            if (Math.max(total, length) > maxBytes) {
                throw new Refused("it is larger than " + (maxBytes >> 20) + " MB");
            }
            out.write(buffer, 0, count);
            copied.accept(count);
        }
        if (total < length) {
            throw new EOFException("the connection broke");
        }
    }

    @Override
    public void close() throws IOException {
        body.close();
    }

    private static boolean isSecure(URI address) {
        return "https".equalsIgnoreCase(address.getScheme());
    }

    private static HttpURLConnection open(URI address, long offset) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(TIMEOUT_MS);
        connection.setReadTimeout(TIMEOUT_MS);
        connection.setRequestProperty("User-Agent", "pqrst/" + Version.current());
        connection.setRequestProperty("Accept", "*/*");
        if (offset > 0) {
            connection.setRequestProperty("Range", "bytes=" + offset + "-");
        }
        return connection;
    }
}

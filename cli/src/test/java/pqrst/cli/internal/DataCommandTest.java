package pqrst.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class DataCommandTest {
    private static final String SHA256_OF_ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @TempDir
    Path root;

    private HttpServer server;
    private String mirror;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/mitdb/1.0.0/", exchange -> {
            boolean list = exchange.getRequestURI().getPath().endsWith("SHA256SUMS.txt");
            byte[] body = (list ? SHA256_OF_ABC + " 100.hea\n" : "abc").getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        mirror = "--mirror=http://localhost:" + server.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void fetchesListsAndVerifies() throws IOException {
        assertThat(data("list").out()).containsPattern("mitdb +- +fetch").contains("2019.icbeb.org");
        assertThat(data("fetch", "mitdb", mirror).out()).startsWith("mitdb: 1 files in ");
        assertThat(data("list", "mitdb").out()).containsPattern("mitdb +2 +fetch");
        assertThat(data("verify").status()).isZero();

        Files.writeString(root.resolve("mitdb/100.hea"), "abd");
        Run damaged = data("verify");
        assertThat(damaged.status()).isEqualTo(1);
        assertThat(damaged.err()).contains("1 damaged (100.hea)", "pqrst data fetch mitdb");
    }

    @Test
    void goesOnAfterACorpusThatCannotBeFetched() {
        Run run = data("fetch", "cpsc2019", "ludb", "mitdb", mirror);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("2019.icbeb.org", "HTTP 404");
        assertThat(root.resolve("mitdb/100.hea")).hasContent("abc");
    }

    @Test
    void aFolderWithoutChecksumsDoesNotPass() {
        assertThat(data("verify", "ludb").status()).isEqualTo(1);
    }

    @Test
    void wrongNamesAreWrongUsage() {
        Run run = Run.of("data", "fetch", "../etc", mirror);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("choose from ludb");
        assertThat(Run.of("data").status()).isEqualTo(2);
    }

    private Run data(String... arguments) {
        DataCommand command = new DataCommand();
        command.root = root;
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new CommandLine(command)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
        return new Run(status, out.toString(), err.toString());
    }
}

package org.etcslog.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etcslog.decoder.Event;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
    @TempDir
    static Path temp;

    private static Path folder;
    private static Archive archive;
    private static Server server;
    private static String host;

    @BeforeAll
    static void start() throws IOException {
        folder = temp.resolve("archive");
        ArchiveFixtures.add(
                folder,
                ArchiveFixtures.TRIP,
                ArchiveFixtures.results(temp.resolve("out"), "nok", "a", "p.html"),
                ArchiveFixtures.texts(temp.resolve("texts.csv"), "<script>alert(1)</script>"),
                ArchiveFixtures.STOP);
        Files.writeString(temp.resolve("outside.txt"), "not for the web");
        archive = Archive.open(folder);
        server = archive.serve(0);
        host = server.address().getAuthority();
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
        archive.close();
    }

    @Test
    void answersOnlyUnderItsOwnName() throws IOException {
        int port = server.address().getPort();
        assertThat(host).startsWith("127.0.0.1:");
        assertThat(ask("GET", "/", "LOCALHOST:" + port)).startsWith("HTTP/1.1 200");
        for (String other : List.of("example.org:" + port, "127.0.0.1.example.org:" + port, "127.0.0.1", "")) {
            assertThat(ask("GET", "/original/1", other)).as(other).startsWith("HTTP/1.1 403");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "DELETE"})
    void onlyReads(String method) throws IOException {
        assertThat(ask(method, "/original/1", host)).startsWith("HTTP/1.1 405");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/../outside.txt",
                "/original/../../outside.txt",
                "/original/%2e%2e%2foutside.txt",
                "/archive.json",
                "/index/current",
                "/original/99",
                "/hit/1-99999",
                "/hit/2-1",
                "/protocol/1-0",
                "/pdf/2-0"
            })
    void servesNothingElse(String path) throws IOException {
        assertThat(get(path)).startsWith("HTTP/1.1 404").doesNotContain("not for the web");
    }

    @Test
    void followsNoLinkOutOfTheArchive() throws IOException {
        Path kept = ArchiveFixtures.kept(folder, "emergency-stop-ok.jru");
        Files.delete(kept);
        try {
            Files.createSymbolicLink(kept, temp.resolve("outside.txt"));
        } catch (IOException e) {
            assumeTrue(false, "this system allows no symbolic link: " + e);
        }
        assertThat(get("/original/4")).startsWith("HTTP/1.1 404").doesNotContain("not for the web");
    }

    @Test
    void aChangedOriginalIsNeitherServedNorDecoded(@TempDir Path own) throws IOException {
        ArchiveFixtures.add(own.resolve("a"), ArchiveFixtures.STOP, ArchiveFixtures.STOP_LOG);
        try (Archive other = Archive.open(own.resolve("a"));
                Server second = other.serve(0)) {
            List<String> paths =
                    List.of("/original/1", "/hit/1-5", "/timeline/1/", "/hit/2-5", "/timeline/2/api/moment");
            for (String path : paths) {
                assertThat(ask(second, "GET", path, second.address().getAuthority()))
                        .as(path)
                        .startsWith("HTTP/1.1 200");
            }
            Path kept = ArchiveFixtures.kept(own, "emergency-stop-ok.jru");
            byte[] bytes = Files.readAllBytes(kept);
            bytes[bytes.length - 1] ^= 1;
            Files.write(kept, bytes);
            for (String path : paths.subList(0, 3)) {
                assertThat(ask(second, "GET", path, second.address().getAuthority()))
                        .as(path)
                        .startsWith("HTTP/1.1 404")
                        .contains("has changed");
            }
        }
    }

    @Test
    void textStaysText() throws IOException {
        for (String path : List.of("/?q=alert", "/hit/3-0", "/?q=%22%3E%3Cscript%3E")) {
            assertThat(get(path)).as(path).contains("&lt;script&gt;").doesNotContain("<script>");
        }
    }

    @Test
    void aProtocolRunsInNoOrigin() throws IOException {
        assertThat(get("/protocol/2-0")).contains("sandbox allow-scripts").endsWith("<h1>nok</h1>");
    }

    @Test
    void showsNoDriverIdInAnyForm() throws IOException {
        Event event = ArchiveFixtures.events(ArchiveFixtures.TRIP).get(5);
        String decimal =
                RandomQueries.raw(event, "DRIVER_ID").findFirst().orElseThrow().toString();
        assertThat(get("/hit/1-5"))
                .contains("NID_ENGINE", event.hex().substring(0, 20))
                .doesNotContain(event.driverId(), decimal, event.hex());
        assertThat(get("/timeline/1/api/moment?step=1")).contains("NID_ENGINE").doesNotContain(event.driverId());
    }

    @Test
    void aPortInUseIsAClearError() {
        assertThatThrownBy(() -> archive.serve(server.address().getPort())).hasMessageContaining("choose another");
    }

    private static String get(String path) throws IOException {
        return ask("GET", path, host);
    }

    /** Over a plain socket, since HTTP clients tidy paths and set the Host themselves. */
    private static String ask(String method, String path, String name) throws IOException {
        return ask(server, method, path, name);
    }

    private static String ask(Server server, String method, String path, String name) throws IOException {
        try (Socket socket =
                new Socket(server.address().getHost(), server.address().getPort())) {
            String request = method + " " + path + " HTTP/1.1\r\nHost: " + name + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}

package org.etcslog.benchmarks.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.etcslog.samples.Sample;
import org.etcslog.samples.SampleOptions;
import org.etcslog.samples.Samples;
import org.etcslog.samples.Variant;
import org.jspecify.annotations.Nullable;

/**
 * {@code open} on a download of 100 MB that ends in a test day of over 10 hours. It times the requests that the page makes,
 * and not the browser's drawing.
 */
public final class WorkbenchBenchmark {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MOVES = 100;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Random random = new Random(17);
    private final Process server;
    private final String address;

    private interface Action {
        void run(int number) throws IOException, InterruptedException;
    }

    private WorkbenchBenchmark(Process server) throws IOException {
        this.server = server;
        address = server.inputReader(UTF_8).readLine();
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        try (Scratch scratch = Scratch.create()) {
            Path day = day(scratch);
            Measurement evaluate = Processes.etcslog("evaluate", day, "--out", scratch.newFolder())
                    .endedWith(1);
            long start = System.nanoTime();
            Process server = new ProcessBuilder(Processes.launcher("open", day, "--port", 0, "--no-browser"))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                WorkbenchBenchmark page = new WorkbenchBenchmark(server);
                while (!page.ask("status", null).path("ready").asBoolean()) {
                    Thread.sleep(150);
                }
                JsonNode first = page.ask("day", null);
                double seconds = (System.nanoTime() - start) / 1e9;
                double processor = page.processorMillis() / 1000.0;
                System.out.printf(
                        Locale.ROOT,
                        "%d attempts, %d incidents%nfirst view %.1f s, evaluate %.1f s: %.2f x (processor %.2f x); target 1.5 x%n",
                        first.path("attempts").size(),
                        first.path("incidents").size(),
                        seconds,
                        evaluate.seconds(),
                        seconds / evaluate.seconds(),
                        processor / evaluate.processorSeconds());
                page.tick(first);
                page.move(first);
            } finally {
                server.destroyForcibly().waitFor();
            }
        }
    }

    /** A recorder's memory holds the weeks before the test too. */
    private static Path day(Scratch scratch) throws IOException {
        List<Variant> stories = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            Stream.of("PLK-3.9.1 gap", "PLK-3.5.1 good", "PLK-3.9.1 lost", "PLK-3.7.1 good")
                    .map(name -> name.split(" ", -1))
                    .forEach(name -> stories.add(Samples.scenario(name[0]).variant(name[1])));
        }
        Sample test = Samples.write(
                stories,
                scratch.newFolder(),
                SampleOptions.defaults()
                        .withLayout("3.3.0")
                        .withStart(Instant.parse("2026-09-01T05:00:00Z"))
                        .withDrivingBefore(Duration.ofSeconds(200)));
        Path day = Files.createDirectories(scratch.newFolder());
        Path download = UnbrokenDriving.write(
                RepeatedRecording.usualSeed(), day.resolve("download.jru"), RepeatedRecording.HUNDRED_MB);
        try (OutputStream out = Files.newOutputStream(download, StandardOpenOption.APPEND)) {
            Files.copy(test.jru(), out);
        }
        Files.copy(Objects.requireNonNull(test.rbcLog()), day.resolve("rbc.csv"));
        return day;
    }

    private void move(JsonNode day) throws IOException, InterruptedException {
        for (int train = 0; train < day.path("trains").size(); train++) {
            long start = day.path("trains").path(train).path("start").asLong();
            long length = day.path("trains").path(train).path("end").asLong() - start;
            String own = "?train=" + train;
            System.out.printf(Locale.ROOT, "a stretch of %.1f hours%n", length / 3.6e6);
            measure("  its first timeline", 1, 0, i -> {
                ask("span" + own, null);
                ask("moment" + own, null);
            });
            measure("  zoom, from all to 1 s", MOVES, 100, i -> {
                long span = (long) (1000 * Math.pow(length / 1000.0, i / (MOVES - 1.0)));
                long from = start + random.nextLong(Math.max(1, length - span));
                ask("span" + own + "&from=" + from + "&to=" + (from + span), null);
            });
            measure("  jump to a time", MOVES, 100, i -> {
                long time = start + random.nextLong(length);
                ask("moment" + own + "&t=" + time, null);
                ask("span" + own + "&from=" + (time - 60_000) + "&to=" + (time + 60_000), null);
            });
            List<String> queries = List.of("emergency", "balise", "NID_PACKET=65", "movement authority", "nowhere");
            measure(
                    "  jump by a search",
                    MOVES,
                    100,
                    i -> ask(
                            "moment" + own + "&step=1&t=" + (start + random.nextLong(length)) + "&q="
                                    + URLEncoder.encode(queries.get(i % queries.size()), UTF_8),
                            null));
        }
    }

    /** Every open checkpoint, until each attempt is ok. */
    private void tick(JsonNode day) throws IOException, InterruptedException {
        List<List<String>> open = new ArrayList<>();
        for (JsonNode attempt : day.path("attempts")) {
            String id = attempt.path("id").asText();
            if (attempt.path("verdict").path("id").asText().equals("open")) {
                ask("day?attempt=" + id, null).path("attempt").findParents("status").stream()
                        .filter(checkpoint ->
                                checkpoint.path("status").path("id").asText().equals("unobserved"))
                        .forEach(checkpoint ->
                                open.add(List.of(id, checkpoint.path("id").asText())));
            }
        }
        AtomicReference<String> seen =
                new AtomicReference<>(day.path("sheet").path("revision").asText());
        measure("tick to its verdict", open.size(), 300, i -> {
            String id = open.get(i).get(0);
            JsonNode after = ask(
                    "edit?attempt=" + id,
                    Map.of(
                            "kind",
                            "confirm",
                            "attempt",
                            id,
                            "key",
                            open.get(i).get(1),
                            "value",
                            "yes",
                            "seen",
                            seen.get()));
            seen.set(after.path("sheet").path("revision").asText());
            boolean last = i + 1 == open.size() || !open.get(i + 1).get(0).equals(id);
            if (last
                    == after.path("attempt").path("verdict").path("id").asText().equals("open")) {
                throw new IllegalStateException(id + " has the wrong verdict after " + open.get(i));
            }
        });
    }

    private void measure(String name, int times, int target, Action action) throws IOException, InterruptedException {
        long before = processorMillis();
        double[] millis = new double[times];
        for (int i = 0; i < times; i++) {
            long start = System.nanoTime();
            action.run(i);
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%-26s %3d times: median %4.0f ms, 95 %% %4.0f ms, slowest %4.0f ms; processor %d ms each%s%n",
                name,
                times,
                millis[times / 2],
                millis[(int) Math.ceil(times * 0.95) - 1],
                millis[times - 1],
                (processorMillis() - before) / times,
                target == 0 ? "" : "; target " + target + " ms");
    }

    private long processorMillis() {
        return server.info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
    }

    private JsonNode ask(String path, @Nullable Object body) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + "api/" + path));
        if (body != null) {
            request.header("Origin", address.substring(0, address.length() - 1))
                    .POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)));
        }
        HttpResponse<String> reply = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        JsonNode json = reply.statusCode() == 200 ? JSON.readTree(reply.body()) : null;
        if (json == null || json.hasNonNull("problem")) {
            throw new IllegalStateException(path + ": " + reply.body());
        }
        return json;
    }
}

package org.etcslog.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.etcslog.archive.internal.search.Histogram;
import org.etcslog.archive.internal.search.Matches;
import org.etcslog.archive.internal.search.Searcher;
import org.etcslog.archive.internal.store.Folder;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.samples.SampleOptions;
import org.etcslog.samples.Samples;
import org.etcslog.samples.Variant;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Searches give exactly what a plain scan of the decoded events gives. */
class PlainScanTest {
    private static final long SEED = 20260301;
    private static final int QUERIES = Integer.getInteger("etcslog.queries", 200);

    @TempDir
    static Path temp;

    private static final List<Event> EVENTS = new ArrayList<>();
    private static Path folder;

    /** Added out of the order of time, in enough files for Lucene to merge, and with an overlap and unset clocks. */
    @BeforeAll
    static void fill() throws IOException {
        folder = temp.resolve("archive");
        Random random = new Random(SEED);
        List<Path> files = new ArrayList<>();
        for (String layout : List.of("3.3.0", "2.3.0", "4.0.0", "2.2.4")) {
            List<Variant> day = new ArrayList<>();
            for (String id : List.of("PLK-3.9.1", "PLK-3.6.1", "PLK-3.4.1", "PLK-3.11.2")) {
                List<Variant> variants = Samples.scenario(id).variants();
                day.add(variants.get(random.nextInt(variants.size())));
            }
            Instant start = Instant.parse("2026-03-01T23:30:00Z").plus(Duration.ofDays(random.nextInt(90)));
            SampleOptions options = SampleOptions.defaults()
                    .withLayout(layout)
                    .withName(layout)
                    .withSeed(random.nextInt(1000) + 1)
                    .withDrivingBefore(Duration.ofMinutes(files.isEmpty() ? 15 : 1))
                    .withStart(start);
            files.addAll(Samples.write(day, temp, options).recordings());
        }
        files.add(withUnsetClock(ArchiveFixtures.TRIP));
        ArchiveFixtures.add(folder, files.toArray(Path[]::new));
        files.forEach(file -> EVENTS.addAll(ArchiveFixtures.events(file)));
        assertThat(ArchiveFixtures.add(folder, ArchiveFixtures.cut(files.get(0), 150, 400, temp.resolve("again.jru")))
                        .duplicates())
                .isEqualTo(250);
        assertThat(EVENTS).anyMatch(event -> event.time() == null);
    }

    @Test
    void randomQueries() throws IOException {
        Random random = new Random(SEED);
        RandomQueries queries = new RandomQueries(random, EVENTS);
        int telling = 0;
        try (Searcher searcher = new Searcher(Folder.open(folder))) {
            for (int i = 0; i < QUERIES; i++) {
                RandomQueries.Asked asked = queries.next(random.nextInt(4));
                Search search = Search.of(asked.text())
                        .withPage(1 + random.nextInt(2), random.nextInt(3) > 0 ? 7 : 100_000)
                        .withNewestFirst(random.nextBoolean())
                        .withCountBy(List.of("packet"));
                List<Event> expected = EVENTS.stream().filter(asked.holds()).toList();
                String about = "seed " + SEED + ": " + asked.text();
                compare(searcher.search(search, Matches::hits), search, expected, about);
                compare(searcher.search(search, Matches::histogram), expected, about);
                telling += expected.isEmpty() || expected.size() == EVENTS.size() ? 0 : 1;
            }
        }
        assertThat(telling).as("queries that match some events and not others").isGreaterThan(QUERIES / 2);
    }

    @Test
    void everyVariable() throws IOException {
        Map<String, Long> holders = EVENTS.stream()
                .flatMap(event -> event.fields().stream().map(Field::name).distinct())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        assertThat(holders).hasSizeGreaterThan(100).containsKeys("V_TSR", "DMI_SYMB_STATUS", "DRIVER_ID");
        try (Archive archive = Archive.open(folder)) {
            for (String name : holders.keySet()) {
                assertThat(archive.search(Search.of(name + ":*")).total())
                        .as(name)
                        .isEqualTo(holders.get(name));
            }
        }
    }

    private static void compare(Hits hits, Search search, List<Event> expected, String about) {
        List<Event> ordered = new ArrayList<>(expected);
        Comparator<Instant> direction = search.newestFirst() ? Comparator.reverseOrder() : Comparator.naturalOrder();
        if (search.newestFirst()) {
            Collections.reverse(ordered);
        }
        ordered.sort(Comparator.comparing(Event::time, Comparator.nullsLast(direction)));
        assertThat(hits.total()).as(about).isEqualTo(expected.size());
        assertThat(hits.hits().stream()
                        .map(hit -> Arrays.asList(hit.run(), hit.place(), hit.time(), hit.speedKmh(), hit.summary()))
                        .toList())
                .as(about)
                .isEqualTo(ordered.stream()
                        .skip((search.page() - 1L) * search.limit())
                        .limit(search.limit())
                        .map(event -> Arrays.asList(
                                event.source(),
                                event.offset() != null ? event.offset() : event.line(),
                                event.time(),
                                event.speedKmh(),
                                event.summary()))
                        .toList());
        Map<BigInteger, Long> packets = expected.stream()
                .flatMap(event -> RandomQueries.raw(event, "NID_PACKET").distinct())
                .collect(Collectors.groupingBy(packet -> packet, TreeMap::new, Collectors.counting()));
        assertThat(hits.counts().get("packet"))
                .as(about)
                .isEqualTo(packets.entrySet().stream()
                        .map(packet -> new Hits.Count(packet.getKey().toString(), packet.getValue()))
                        .sorted(Comparator.comparingLong(count -> -count.hits()))
                        .limit(search.limit())
                        .toList());
    }

    private static void compare(Histogram histogram, List<Event> expected, String about) {
        List<Instant> times =
                expected.stream().map(Event::time).filter(Objects::nonNull).toList();
        assertThat(histogram.bars().stream().mapToLong(Histogram.Bar::hits).sum())
                .as(about)
                .isEqualTo(times.size());
        for (Histogram.Bar bar : histogram.bars()) {
            if (bar.hits() > 0) {
                assertThat(times.stream()
                                .filter(time -> !time.isBefore(bar.from()) && time.isBefore(bar.to()))
                                .count())
                        .as(about)
                        .isEqualTo(bar.hits());
            }
        }
    }

    /** YEAR, bits 19 to 25 of a record, is set to "unknown" in a few records. */
    private static Path withUnsetClock(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        for (Event event : ArchiveFixtures.events(file).subList(20, 30)) {
            bytes[event.offset().intValue() + 2] |= (byte) 0x1F;
            bytes[event.offset().intValue() + 3] |= (byte) 0xC0;
        }
        return Files.write(temp.resolve("unset.jru"), bytes);
    }
}

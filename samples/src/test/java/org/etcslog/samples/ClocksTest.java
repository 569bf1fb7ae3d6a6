package org.etcslog.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run through the night in which summer time ends, with its RBC log written again on other clocks. */
class ClocksTest {
    private static final Instant START = Instant.parse("2026-10-25T00:35:00Z");
    private static final Instant MIDDLE = START.plusSeconds(1200);
    private static final ZoneId WARSAW = ZoneId.of("Europe/Warsaw");
    private static final DecodeOptions DEFAULTS = DecodeOptions.defaults();
    private static final long SAMPLE_AHEAD = 21_300;

    @TempDir
    static Path folder;

    private static Path jru;
    private static List<String> log;

    @BeforeAll
    static void play() throws IOException {
        SampleOptions options = SampleOptions.defaults().withStart(START).withDrivingBefore(Duration.ofMinutes(45));
        Sample sample = Samples.write(Samples.scenario("PLK-3.9.1").good(), folder, options);
        jru = sample.jru();
        log = Files.readAllLines(sample.rbcLog());
    }

    /** When a line was written, on the recorder's clock. */
    private static Instant truth(String line) {
        return OffsetDateTime.parse(line.substring(0, line.indexOf(',')))
                .toInstant()
                .minusMillis(SAMPLE_AHEAD);
    }

    private static List<String> restamped(Function<Instant, Object> clock) {
        List<String> lines = new ArrayList<>(log.subList(0, 1));
        log.stream().skip(1).forEach(line -> lines.add(clock.apply(truth(line)) + line.substring(line.indexOf(','))));
        return lines;
    }

    private static Path save(List<String> lines) throws IOException {
        return Files.write(folder.resolve("rbc.csv"), lines);
    }

    /** Aligns the log, and holds each of its events to the time at which it was written. */
    private static Source aligned(List<String> lines, DecodeOptions options) throws IOException {
        try (Timeline timeline = Decoder.load(List.of(jru, save(lines)), options)) {
            int[] rows = IntStream.range(0, timeline.size())
                    .filter(row -> timeline.source(row) == 1)
                    .toArray();
            assertThat(rows).hasSize((int)
                    log.stream().filter(line -> line.contains(",4711,")).count());
            for (int row : rows) {
                long expected = truth(log.get((int) timeline.place(row) - 1)).toEpochMilli();
                assertThat(timeline.time(row)).as("line " + timeline.place(row)).isCloseTo(expected, within(300L));
            }
            return timeline.sources().get(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,0", "437000,0", "-86400000,0", "-82600,200", "5000,-1000"})
    void offsetAndDriftAreMeasured(long ahead, long ppm) throws IOException {
        Function<Instant, Object> clock =
                time -> time.plusMillis(ahead + Duration.between(START, time).toMillis() * ppm / 1_000_000);
        Source.Clock found = aligned(restamped(clock), DEFAULTS).clock();
        assertThat(found.basis()).isEqualTo(Source.Clock.Basis.MATCHED);
        assertThat(found.aheadMillis()).isCloseTo(ahead, within(Math.min(300, found.uncertaintyMillis())));
        assertThat(found.driftPpm()).isCloseTo((double) ppm, within(10.0));
        assertThat(found.uncertaintyMillis()).isBetween(500L, 700L);
    }

    @ParameterizedTest
    @CsvSource({"0,", "0,Europe/Warsaw", "240,", "240,Europe/Warsaw", "-240,", "0,UTC", "0,Europe/London"})
    void localTimeAlignsThroughTheRepeatedHour(long seconds, ZoneId stated) throws IOException {
        Function<Instant, Object> clock =
                time -> time.plusSeconds(seconds).atZone(WARSAW).toLocalDateTime();
        aligned(restamped(clock), DEFAULTS.withZone(stated));
    }

    @Test
    void aZoneIsNotAppliedToTimesThatNameTheirs() throws IOException {
        Source source = aligned(restamped(time -> time.atZone(WARSAW).toOffsetDateTime()), DEFAULTS.withZone(WARSAW));
        assertThat(source.clock().aheadMillis()).isCloseTo(0, within(300L));
        assertThat(source.warnings()).isEmpty();
    }

    @Test
    void newestFirstAlignsTheSame() throws IOException {
        List<String> lines = restamped(time -> time.atZone(WARSAW).toLocalDateTime());
        Collections.reverse(lines.subList(1, lines.size()));
        try (Timeline timeline = Decoder.load(List.of(save(lines), jru), DEFAULTS.withZone(WARSAW))) {
            assertThat(timeline.sources().get(0).clock().aheadMillis()).isCloseTo(0, within(300L));
            assertThat(timeline.sources().get(0).warnings()).isEmpty();
        }
    }

    @Test
    void aClockThatIsSetStartsANewStretch() throws IOException {
        Source source = aligned(restamped(time -> time.plusSeconds(time.isBefore(MIDDLE) ? 90 : 0)), DEFAULTS);
        assertThat(source.warnings()).singleElement().asString().contains("was set near");
    }

    @Test
    void eachRbcOfAHandoverHasItsOwnClock() throws IOException {
        List<String> lines = restamped(time -> time.plusSeconds(time.isBefore(MIDDLE) ? 10 : 130));
        for (int i = 1; i < lines.size(); i++) {
            lines.set(i, lines.get(i).replace("337/3", truth(log.get(i)).isBefore(MIDDLE) ? "337/3" : "337/4"));
        }
        assertThat(aligned(lines, DEFAULTS).warnings())
                .singleElement()
                .asString()
                .contains("has a clock of its own");
    }

    @Test
    void theOriginalTimeIsKept() throws IOException {
        try (Timeline timeline = Decoder.load(List.of(save(log), jru), DEFAULTS)) {
            int row = IntStream.range(0, timeline.size())
                    .filter(r -> timeline.source(r) == 0)
                    .findFirst()
                    .orElseThrow();
            Event event = timeline.event(row);
            assertThat(event.recordedTime()).isEqualTo(truth(log.get(1)).plusMillis(SAMPLE_AHEAD));
        }
    }

    @Test
    void aStatedOffsetStandsAndADisagreementIsTold() throws IOException {
        DecodeOptions options = DEFAULTS.withClockOffsets(Map.of("rbc.csv", Duration.ofSeconds(5)));
        try (Timeline timeline = Decoder.load(List.of(jru, save(log)), options)) {
            Source source = timeline.sources().get(1);
            assertThat(source.clock().aheadMillis()).isEqualTo(5000);
            assertThat(source.warnings())
                    .singleElement()
                    .asString()
                    .contains("stated to be 5.0 s ahead", "put it 21.3 s ahead");
        }
    }

    @Test
    void theLogOfAnotherRunIsNotAligned() throws IOException {
        List<String> lines = List.of(log.get(0), "2026-10-26T08:00:00Z,,4711,337/3,route-set,,");
        try (Timeline timeline = Decoder.load(List.of(jru, save(lines)), DEFAULTS)) {
            Source source = timeline.sources().get(1);
            assertThat(source.clock().basis()).isEqualTo(Source.Clock.Basis.ASSUMED);
            assertThat(source.warnings()).anyMatch(warning -> warning.contains("shows nothing of the run"));
        }
    }

    @Test
    void aLogAloneNeedsItsTrainNamed() throws IOException {
        List<Path> alone = List.of(save(log));
        assertThatThrownBy(() -> Decoder.load(alone, DEFAULTS)).hasMessageContainingAll("4711, 5820", "--engine");
        try (Timeline timeline = Decoder.load(alone, DEFAULTS.withEngine(5820))) {
            assertThat(IntStream.range(0, timeline.size()).map(timeline::engine))
                    .containsOnly(5820);
        }
    }

    @Test
    void aSingleChangeOnlySuggestsAnOffset() {
        Sample sample = Samples.write(
                Samples.scenario("PLK-3.9.1").good(),
                folder,
                SampleOptions.defaults().withName("one"));
        try (Timeline timeline = Decoder.load(List.of(sample.jru(), sample.observations()), DEFAULTS)) {
            Source source = timeline.sources().get(1);
            assertThat(source.clock().basis()).isEqualTo(Source.Clock.Basis.ASSUMED);
            assertThat(source.warnings()).last().asString().containsPattern("--clock one.dmi.csv=-3.[3-6]\\d*s");
        }
    }

    @ParameterizedTest
    @CsvSource({"2.3.0", "3.3.0"})
    void observationsAlignByWhatTheDmiShowed(String layout) {
        Sample sample = Samples.write(
                Samples.scenario("PLK-3.10.2").good(),
                folder,
                SampleOptions.defaults().withLayout(layout));
        try (Timeline timeline = Decoder.load(List.of(sample.jru(), sample.observations()), DEFAULTS)) {
            Source.Clock clock = timeline.sources().get(1).clock();
            assertThat(clock.basis()).isEqualTo(Source.Clock.Basis.MATCHED);
            assertThat(clock.aheadMillis()).isCloseTo(-3500, within(300L));
        }
    }
}

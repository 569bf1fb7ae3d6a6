package org.etcslog.analyzer.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etcslog.analyzer.Traffic;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Runs;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.analyzer.internal.traffic.TrafficReport;
import org.etcslog.analyzer.packs.Trials;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.samples.Sample;
import org.etcslog.samples.SampleOptions;
import org.etcslog.samples.Samples;
import org.etcslog.samples.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A log is complete only as far as it is shown to be, and its pieces are one log. */
class LogCompletenessTest {
    private static final Scenario STOP = Samples.scenario("PLK-3.9.1");
    private static final String STOP_SENT = ",to-train,4711,.*,message,10.*";

    @TempDir
    Path folder;

    @Test
    void aMessageThatArrivedAndIsNotLoggedIsAGapInTheLog() throws IOException {
        Sample sample = good();
        drop(sample.rbcLog(), ".*" + STOP_SENT);

        with(List.of(sample.jru(), sample.rbcLog()), run -> {
            long stop = time(run.recorder(), 16);
            assertThat(run.rbc().coverage().gapIn(stop - 600, stop - 500)).isNotNull();
            assertThat(run.rbc().coverage().isComplete(stop + 15_000, stop + 25_000))
                    .isTrue();
            assertThat(inner(run.recorder())).isEmpty();
        });
    }

    @Test
    void aRequestThatIsAnsweredAndNotLoggedIsAGapAndNoLoss() throws IOException {
        Sample sample = good();
        drop(sample.rbcLog(), ".*,to-track,4711,.*,message,81.*");

        with(List.of(sample.jru(), sample.rbcLog()), run -> {
            assertThat(inner(run.rbc())).isNotEmpty();
            assertThat(fates(run)).doesNotContain(Traffic.Fate.LOST);
        });
    }

    @Test
    void aMessageThatTheRadioLostMakesNoGap() throws IOException {
        Sample sample = good();
        drop(sample.rbcLog(), ".*,to-track,4711,.*,message,93.*");

        with(List.of(sample.jru(), sample.rbcLog()), run -> {
            assertThat(inner(run.rbc())).isEmpty();
            assertThat(fates(run)).containsOnlyOnce(Traffic.Fate.LOST);
        });
    }

    @Test
    void aMessageThatTheRbcGotAndIsNotRecordedIsAGapInTheRecording() throws IOException {
        Sample sample = good();
        byte[] bytes = Files.readAllBytes(sample.jru());
        try (Timeline timeline = Decoder.load(List.of(sample.jru()), DecodeOptions.defaults())) {
            int row = IntStream.range(0, timeline.size())
                    .filter(i -> timeline.payload(i).first("NID_MESSAGE") == 147)
                    .findFirst()
                    .orElseThrow();
            int to = (int) timeline.place(row + 1);
            System.arraycopy(bytes, to, bytes, (int) timeline.place(row), bytes.length - to);
            bytes = Arrays.copyOf(bytes, bytes.length - timeline.raw(row).length);
        }
        Path cut = Files.write(folder.resolve("cut.jru"), bytes);

        with(List.of(cut), run -> assertThat(inner(run.recorder())).isEmpty());
        with(List.of(cut, sample.rbcLog()), run -> {
            long arrived = time(run.rbc(), 147);
            assertThat(run.recorder().coverage().gapIn(arrived - 600, arrived - 500))
                    .isNotNull();
        });
    }

    @Test
    void zeroedRowsAreAGap() throws IOException {
        Sample sample = Samples.write(STOP.variant("lost"), folder, SampleOptions.defaults());
        String log = Files.readString(sample.rbcLog());
        String row = log.lines()
                .filter(line -> line.matches(".*" + STOP_SENT))
                .findFirst()
                .orElseThrow();
        for (String zeroed : List.of(row, row + "\n")) {
            Files.writeString(sample.rbcLog(), log.replace("\r", "").replace(zeroed, "\0".repeat(zeroed.length())));

            with(List.of(sample.jru(), sample.rbcLog()), run -> {
                assertThat(inner(run.rbc())).hasSize(1);
                assertThat(run.timeline().sources().get(1).records())
                        .isEqualTo(log.lines().count() - 2);
                assertThat(run.timeline().sources().get(1).damage())
                        .singleElement()
                        .satisfies(damage -> assertThat(damage.reason()).contains("zeros"));
            });
        }
    }

    @Test
    void anEventsStateIsOnlyAssumedAfterAGap() throws IOException {
        Sample sample = good();
        drop(sample.rbcLog(), ".*" + STOP_SENT);

        with(List.of(sample.jru(), sample.rbcLog()), run -> {
            long stop = time(run.recorder(), 16);
            Signal<Boolean> session = run.panel().session();
            assertThat(session.at(stop - 15_000).origin()).isEqualTo(Signal.Origin.RECORDED);
            assertThat(session.at(stop - 550)).isNull();
            assertThat(session.at(stop + 15_000).origin()).isEqualTo(Signal.Origin.ASSUMED);
        });
    }

    @Test
    void aLogThatBeginsWithTheCallShowsThatThereWasNoSessionBefore() throws IOException {
        Sample sample = Samples.write(Samples.scenario("PLK-3.1.1").good(), folder, SampleOptions.defaults());
        List<String> lines = new ArrayList<>(Files.readAllLines(sample.rbcLog()));
        lines.subList(1, index(lines, line -> line.contains(",4711,"))).clear();
        Files.write(sample.rbcLog(), lines);

        with(List.of(sample.jru(), sample.rbcLog()), run -> {
            assertThat(run.panel().session().value(run.start())).isFalse();
            assertThat(run.panel().ma().value(run.start())).isFalse();
        });
    }

    @Test
    void aPieceWithNoTelegramInCommonTakesTheClockOfItsLog() throws IOException {
        Sample sample = good();
        List<String> lines = Files.readAllLines(sample.rbcLog());
        int rotated = index(lines, line -> line.contains("emergency-stop-ordered"));
        Path older = Files.write(folder.resolve("rbc.csv.1"), lines.subList(0, rotated));
        Path newer = Files.write(folder.resolve("rbc.csv"), List.of(lines.get(0), lines.get(rotated)));

        with(List.of(sample.jru(), newer, older), run -> {
            List<Source> sources = run.timeline().sources();
            assertThat(sources.get(1).clock()).isEqualTo(sources.get(2).clock());
            assertThat(sources.get(1).clock().basis()).isEqualTo(Source.Clock.Basis.MATCHED);
            assertThat(run.rbc().canHold(Kind.RADIO_TO_TRAIN)).isTrue();
            assertThat(time(run.recorder(), 16)
                            - run.rbc().rows().time(run.rbc().rows().size() - 1))
                    .isBetween(500L, 2_000L);
        });
    }

    @Test
    void aLogWhoseClockIsSetByTwoSecondsIsAlignedOnBothSides() throws IOException {
        Sample sample = good();
        List<String> lines = new ArrayList<>(Files.readAllLines(sample.rbcLog()));
        for (int i = lines.size() / 2; i < lines.size(); i++) {
            String[] cells = lines.get(i).split(",", 2);
            lines.set(i, OffsetDateTime.parse(cells[0]).plusSeconds(2).plusNanos(1_000_000) + "," + cells[1]);
        }
        Files.write(sample.rbcLog(), lines);

        with(List.of(sample.jru(), sample.rbcLog()), run -> {
            assertThat(run.timeline().clockSteps()).isEmpty();
            assertThat(TrafficReport.of(run, run.start(), run.end()).messages().stream()
                            .filter(message -> message.sent() != null && message.received() != null)
                            .map(message -> Duration.between(
                                            message.sent().time(),
                                            message.received().time())
                                    .toMillis()))
                    .hasSizeGreaterThan(20)
                    .allMatch(delay -> delay > 300 && delay < 900);
        });
    }

    @Test
    void notesThatOmitAModeOverruleNoRecorder() throws IOException {
        Sample sample = Samples.write(STOP.good(), folder, Trials.complete());
        drop(sample.observations(), ".*,MO04,.*");

        assertThat(Trials.evaluate(sample, STOP.id()).results())
                .extracting(Trials::outcome)
                .containsExactly("ok");
    }

    @Test
    void theNextAttemptAnswersNothingOfTheLast() {
        Sample day = Samples.write(List.of(STOP.variant("lost"), STOP.good()), folder, SampleOptions.defaults());

        with(List.of(day.jru(), day.rbcLog()), run -> {
            assertThat(TrafficReport.of(run, run.start(), run.end()).exchanges().stream()
                            .filter(exchange -> exchange.request().summary().contains("(16)"))
                            .map(exchange -> exchange.answer() != null))
                    .containsExactly(false, true);
        });
    }

    @Test
    void aLogIsAlignedToItsOwnOfTwoLikeAttempts() throws IOException {
        Sample first =
                Samples.write(STOP.good(), folder, SampleOptions.defaults().withName("first"));
        Path again = Restamping.stepped(first.jru(), folder.resolve("again.jru"), 0, -240_000);
        // The download of the logged attempt is cut short, so the other attempt has more of the log's telegrams.
        long[] times = Restamping.times(first.jru());
        try (Timeline timeline = Decoder.load(List.of(first.jru()), DecodeOptions.defaults())) {
            Files.write(first.jru(), Arrays.copyOf(Files.readAllBytes(first.jru()), (int)
                    timeline.place(times.length * 2 / 3)));
        }

        with(List.of(again, first.jru(), first.rbcLog()), run -> {
            Source log = run.timeline().sources().get(2);
            assertThat(log.clock().aheadMillis()).isBetween(21_000L, 21_600L);
            assertThat(log.warnings()).isEmpty();
            assertThat(run.deliveries())
                    .filteredOn(delivery -> delivery.isPaired())
                    .isNotEmpty()
                    .allMatch(delivery -> Math.abs(
                                    delivery.received().time() - delivery.sent().time())
                            < 2_000);
        });
    }

    private Sample good() {
        return Samples.write(STOP.good(), folder, SampleOptions.defaults());
    }

    private static void drop(Path file, String row) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        assertThat(lines.removeIf(line -> line.matches(row))).isTrue();
        Files.write(file, lines);
    }

    private static int index(List<String> lines, Predicate<String> wanted) {
        return IntStream.range(0, lines.size())
                .filter(i -> wanted.test(lines.get(i)))
                .findFirst()
                .orElseThrow();
    }

    private static void with(List<Path> files, Consumer<Run> test) {
        try (Timeline timeline = Decoder.load(files, DecodeOptions.defaults().withThreads(1))) {
            test.accept(Runs.of(timeline).stretches().get(0).run());
        }
    }

    private static long time(Log log, int number) {
        return log.messages().stream()
                .filter(message -> message.number() == number)
                .mapToLong(Telegram::time)
                .findFirst()
                .orElseThrow();
    }

    private static List<Coverage.Gap> inner(Log log) {
        return log.coverage().gaps().stream().filter(Coverage.Gap::isInner).toList();
    }

    private static Stream<Traffic.Fate> fates(Run run) {
        return TrafficReport.of(run, run.start(), run.end()).messages().stream().map(Traffic.Message::fate);
    }
}

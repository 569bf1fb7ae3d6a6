package org.etcslog.analyzer.causes;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Traffic;
import org.etcslog.analyzer.packs.Altered;
import org.etcslog.decoder.Kind;
import org.etcslog.samples.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The RBC log's times are set so that each message takes a known time. */
class TrafficTest {
    /** Its attempt lasts three minutes, and holds the messages from the tenth on. */
    private static final Variant LONG = Faults.shipped("PLK-3.5.1", "good");

    @TempDir
    Path folder;

    private Traffic traffic(Variant variant, Consumer<Altered> change) {
        return Faults.altered(variant, folder, run -> {
                    delay(run, Kind.RADIO_TO_TRAIN, -400);
                    delay(run, Kind.RADIO_TO_TRACK, 700);
                    change.accept(run);
                })
                .results()
                .get(0)
                .diagnosis()
                .traffic();
    }

    private static void delay(Altered run, Kind direction, long millis) {
        List<Altered.Row> onBoard = Faults.recorded(run, direction);
        List<Altered.Row> atRbc = Faults.logged(run, direction);
        for (int i = 0; i < Math.min(onBoard.size(), atRbc.size()); i++) {
            atRbc.get(i).time = onBoard.get(i).time + millis;
        }
    }

    private static List<Integer> disturbances(Traffic.Direction direction) {
        return List.of(direction.lost(), direction.duplicates(), direction.reordered());
    }

    private static List<Duration> delays(Traffic.Direction direction) {
        return List.of(direction.median(), direction.percentile95(), direction.maximum());
    }

    @Test
    void delaysAreGivenPerDirection() {
        Traffic traffic = traffic(LONG, run -> {
            List<Altered.Row> sent = Faults.logged(run, Kind.RADIO_TO_TRAIN);
            sent.get(12).time -= 600;
            sent.get(15).time -= 1_600;
            sent.get(18).time -= 2_600;
        });

        // Of 20 to 39 values, the 95th percentile is the second highest.
        assertThat(traffic.toTrain().paired()).isBetween(20, 39);
        assertThat(delays(traffic.toTrain())).containsExactly(ofMillis(400), ofMillis(2_000), ofMillis(3_000));
        assertThat(delays(traffic.toTrack())).containsOnly(ofMillis(700));
        assertThat(List.of(disturbances(traffic.toTrain()), disturbances(traffic.toTrack())))
                .containsOnly(List.of(0, 0, 0));
        assertThat(traffic.caveats())
                .map(Text::en)
                .singleElement()
                .asString()
                .containsPattern("clock differs from the JRU's by 21.\\d+ s, measured to ± 0.\\d+ s");
    }

    @Test
    void lossesDuplicatesAndReorderingAreCounted() {
        Traffic traffic = traffic(LONG, run -> {
            List<Altered.Row> down = Faults.recorded(run, Kind.RADIO_TO_TRAIN);
            List<Altered.Row> up = Faults.logged(run, Kind.RADIO_TO_TRACK);
            run.rows.removeAll(List.of(down.get(12), down.get(16), up.get(20)));
            for (Altered.Row twice : List.of(down.get(18), up.get(22), up.get(24), up.get(26))) {
                Altered.Row again = twice.copy();
                again.time += 500;
                run.rows.add(again);
            }
            up.get(30).time = up.get(31).time + 100;
        });

        assertThat(disturbances(traffic.toTrain())).containsExactly(2, 1, 0);
        assertThat(disturbances(traffic.toTrack())).containsExactly(1, 3, 1);
        assertThat(traffic.messages())
                .filteredOn(message -> message.fate() == Traffic.Fate.LOST)
                .hasSize(3)
                .allMatch(message -> message.sent() != null && message.received() == null);
    }

    @Test
    void theLongestSilenceStandsAgainstTheContactTime() {
        long[] silence = new long[1];
        Traffic traffic = traffic(LONG, run -> {
            List<Altered.Row> down = Faults.recorded(run, Kind.RADIO_TO_TRAIN);
            run.rows.remove(down.get(16));
            silence[0] = down.get(17).time - down.get(15).time;
        });

        assertThat(traffic.longestSilence()).isEqualTo(ofMillis(silence[0])).isGreaterThan(Duration.ofSeconds(13));
        assertThat(traffic.contactTime()).isEqualTo(Duration.ofSeconds(20));
    }

    @Test
    void whatTheOtherFileDoesNotCoverIsNotLost() {
        Traffic traffic = traffic(LONG, run -> {
            long end = Faults.logged(run, Kind.RADIO_TO_TRAIN).get(20).time;
            run.rows.removeIf(row -> run.isRecorded(row) && row.time > end && row.time < end + 45_000);
        });

        assertThat(List.of(traffic.toTrain().lost(), traffic.toTrack().lost())).containsOnly(0);
        assertThat(traffic.caveats()).map(Text::en).anyMatch(words -> words.contains("do not count as lost"));
    }

    @Test
    void withoutTheRbcLogNoDelayIsClaimed() {
        Traffic traffic = traffic(LONG, run -> run.rows.removeIf(row -> !run.isRecorded(row)));

        assertThat(traffic.toTrain()).isNull();
        assertThat(traffic.toTrack()).isNull();
        assertThat(traffic.caveats())
                .map(Text::en)
                .anyMatch(words -> words.contains("never sent cannot be told from a lost one"));
    }

    @ParameterizedTest
    @CsvSource({
        "PLK-3.3.1, MA request to MA (on the train), 132, 3, true",
        "PLK-3.1.1, Session set-up (on the train), 155, 159, true",
        "PLK-3.1.1, Message to acknowledgement (at the RBC), 3, 146, false",
        "PLK-3.9.1, Emergency stop to acknowledgement (at the RBC), 16, 147, false"
    })
    void anAnswerIsTimedInOneFile(String id, String exchange, int request, int answer, boolean onBoard) {
        long[] taken = new long[1];
        Traffic traffic = traffic(Faults.shipped(id, "good"), run -> {
            long asked = next(run, request, onBoard, 0).time;
            Altered.Row reply = next(run, answer, onBoard, asked);
            reply.time += 1_250;
            taken[0] = reply.time - asked;
        });

        assertThat(traffic.exchanges())
                .filteredOn(timed -> timed.name().en().equals(exchange))
                .extracting(Traffic.Exchange::time)
                .containsOnlyOnce(ofMillis(taken[0]));
    }

    private static Altered.Row next(Altered run, int number, boolean onBoard, long from) {
        return run.between(from, Long.MAX_VALUE)
                .filter(row -> row.kind == Kind.RADIO_TO_TRAIN || row.kind == Kind.RADIO_TO_TRACK)
                .filter(row -> run.isRecorded(row) == onBoard && row.payload.first("NID_MESSAGE") == number)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aRequestWithoutAnAnswerIsListedAsSuch() {
        assertThat(traffic(Faults.shipped("PLK-3.3.1", "never-sent"), run -> {}).exchanges())
                .filteredOn(exchange -> exchange.name().en().startsWith("MA request"))
                .isNotEmpty()
                .allMatch(exchange -> exchange.answer() == null && exchange.time() == null);
    }
}

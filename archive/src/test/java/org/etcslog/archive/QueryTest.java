package org.etcslog.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.InputException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
    @TempDir
    static Path temp;

    private static Path archive;

    @BeforeAll
    static void fill() throws IOException {
        archive = temp.resolve("archive");
        Path log = ArchiveFixtures.texts(
                temp.resolve("texts.csv"),
                "PZB fehlt",
                "fehlt PZB",
                "Zwolnij: ŁÓDŹ Żabieniec",
                "Straße überqueren",
                "Level crossing not protected");
        ArchiveFixtures.add(archive, log, ArchiveFixtures.TRIP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text:"PZB fehlt"                                   | 1
            TEXT:„pzb FEHLT“                                   | 1
            text:(pzb fehlt)                                   | 2
            "fehlt pzb" or lodz                                | 2
            text:"łódź zabieniec"                              | 1
            STRASSE uberq*                                     | 1
            crossing not protected                             | 1
            engine: 7284 not text:pzb                          | 3
            engine:7284 -pzb                                   | 3
            pzb OR lodz AND strasse                            | 2
            (pzb OR lodz) AND zwolnij                          | 1
            time:[2026-03-01 TO 2026-04-01]                    | 5
            time:[2026-03-01 TO 2026-03-02]                    | 0
            time:[2026-03-02 TO 2026-03-02]                    | 5
            time:2026-03-02T11:00+01:00                        | 5
            time:"2026-03-02 10:00:11"                         | 1
            time:{2026-03-02T10:00:10 TO 2026-03-02T10:00:12]  | 2
            rbc:262/* rbc:<262/2                               | 5
            engine:7284 V_TSR:*                                | 0
            case:PLK-3.9.1 OR label:ack-os                     | 0
            """)
    void finds(String query, int hits) throws IOException {
        assertThat(ArchiveFixtures.total(archive, query)).isEqualTo(hits);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mdoe:TR                        | 1  | did you mean 'mode'?
            packet:65 V_TRS:<=40           | 11 | did you mean 'V_TSR'?
            xyzzyxyzzy:1                   | 1  | use a variable such as
            mode:TRR                       | 6  | did you mean 'TR'?
            verdict:nko                    | 9  | did you mean 'nok'?
            kind:balsie                    | 6  | did you mean 'balise'?
            label:overide                  | 7  | did you mean 'override'?
            case:PLK-3.9.l                 | 6  | did you mean 'PLK-3.9.1'?
            mode=TR                        | 1  | did you mean 'mode:TR'?
            V_TSR <= 40                    | 1  | did you mean 'V_TSR:<=40'?
            mode:                          | 6  | give 'mode' a value
            mode: engine:1                 | 7  | a value of 'mode' is missing
            engine:abc                     | 8  | not a whole number
            engine:40km/h                  | 8  | give the raw value
            balise:15438                   | 8  | write it like 262/15438
            balise:262/16384               | 8  | out of range
            time:01.03.2026                | 6  | write it like 2026-03
            time:2026-02-30                | 6  | is no time
            time:[2026-04 TO 2026-03]      | 6  | ends before it begins
            speed:[40 TO 10]               | 7  | ends before it begins
            speed:[10 40]                  | 11 | TO is missing
            speed:[10 TO 40                | 16 | add ]
            mode:>FS                       | 6  | has no order
            (mode:TR                       | 1  | never closed
            mode:TR)                       | 8  | never opened
            text:"PZB                      | 6  | never closed
            text:'PZB fehlt'               | 6  | double quotes
            mode:TR OR                     | 11 | ends too early
            AND mode:TR                    | 1  | a condition is missing
            mode:TR & speed:0              | 9  | no letter or digit
            case:*3.9.1                    | 6  | only at the end
            DRIVER_ID:S*                   | 11 | personal data
            """)
    void pointsAtTheMistake(String query, int column, String advice) {
        assertThatThrownBy(() -> ArchiveFixtures.search(archive, query))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\n    " + query + "\n    " + " ".repeat(column - 1) + "^\n")
                .hasMessageContaining(advice);
    }

    @Test
    void holdsItsLimits() throws IOException {
        assertThat(ArchiveFixtures.total(archive, "(".repeat(20) + "pzb" + ")".repeat(20) + " OR pzb".repeat(199)))
                .isEqualTo(2);
        assertThatThrownBy(() -> ArchiveFixtures.search(archive, "(".repeat(21) + "pzb"))
                .hasMessageContaining("20 deep");
        assertThatThrownBy(() -> ArchiveFixtures.search(archive, "NOT ".repeat(900)))
                .hasMessageContaining("20 deep");
        assertThatThrownBy(() -> ArchiveFixtures.search(archive, "a ".repeat(201)))
                .hasMessageContaining("200 conditions");
        assertThatThrownBy(() -> ArchiveFixtures.search(archive, "a".repeat(4001)))
                .hasMessageContaining("4000 characters");
        assertThatThrownBy(() -> Search.of("").withPage(11, 100_000)).hasMessageContaining("first 1000000 hits");
    }

    @Test
    void anyTextIsAnsweredOrRefusedClearly() throws IOException {
        String[] pieces = ("mode: time: text: V_TSR: balise: label: ( ) [ ] { } \" \\ * < >= - NOT OR AND TO TR 40 1/2"
                        + " 2026-03 ł \0 \uD83D : = .raw 99999999999999999999999")
                .split(" ", -1);
        Random random = new Random(8);
        int answered = 0;
        try (Archive open = Archive.open(archive)) {
            for (int i = 0; i < 3000; i++) {
                String query = random.ints(1 + random.nextInt(6), 0, pieces.length)
                        .mapToObj(piece -> pieces[piece] + (random.nextBoolean() ? " " : ""))
                        .collect(Collectors.joining());
                try {
                    open.search(Search.of(query));
                    answered++;
                } catch (RuntimeException e) {
                    assertThat(e)
                            .as("seed 8: %s", query)
                            .isInstanceOf(InputException.class)
                            .hasMessageContaining("^");
                }
            }
        }
        assertThat(answered).isGreaterThan(100);
    }

    @Test
    void saysWhenTheArchiveLacksAKeyword() throws IOException {
        assertThat(ArchiveFixtures.search(archive, "run:text.csv").notes())
                .singleElement()
                .asString()
                .endsWith("'texts.csv'?");
    }

    @Test
    void findsADriverButNeverListsOne() throws IOException {
        List<Event> events = ArchiveFixtures.events(ArchiveFixtures.TRIP);
        String driver = events.get(0).driverId();
        Hits hits = ArchiveFixtures.search(archive, "driver_id:\"" + driver + "\"");
        assertThat(hits.total()).isEqualTo(events.size());
        assertThat(hits.toString()).doesNotContain(driver);
        assertThat(ArchiveFixtures.total(archive, "\"" + driver + "\"")).isZero();
        try (Archive open = Archive.open(archive)) {
            assertThatThrownBy(() -> open.search(Search.of("").withCountBy(List.of("DRIVER_ID"))))
                    .hasMessageContaining("personal data");
        }
    }
}

package org.etcslog.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etcslog.decoder.DecodeOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncidentsAndHintsTest {
    private static final String INCIDENT = """
            {"id": "i", "kind": "%s", "time": "2026-06-%sZ", "summary": "It happened.", "engine": %d, "place": "%s",
             "cause": {"id": "own-cause", "party": "radio", "summary": "Why."}}""";

    private static Path archive;

    @BeforeAll
    static void fill(@TempDir Path temp) throws IOException {
        archive = temp.resolve("archive");
        // The second evaluation finds the same incidents.
        for (String name : List.of("first", "again")) {
            Path folder = Files.createDirectories(temp.resolve(name));
            Files.writeString(folder.resolve("result.json"), """
                    {"format": 1, "results": [{"case": "PLK-3.9.1", "attempt": "a", "verdict": "ok", "run": "r", "engine": 1,
                      "start": "2026-05-01T10:00:00Z", "remarks": "%s", "form": {"km": {"text": "40,5", "recorded": false},
                      "train_number": {"text": "4711", "recorded": true}, "line": {"text": "E30", "recorded": false}}}],
                     "runs": [{"id": "r", "inputs": [{"name": "day.jru", "type": "recorder", "sha256": "a"}],
                       "incidents": [%s, %s, %s, %s]}]}
                    """.formatted(
                            name,
                            INCIDENT.formatted("trip", "15T23:59:59.999", 1, "km 12.345, 20 m before signal A"),
                            INCIDENT.formatted("trip", "16T00:00:00", 1, "337/104 + 916 m"),
                            INCIDENT.formatted("radio-loss", "16T23:59:59.999", 1, "30 m beyond km 12.900"),
                            INCIDENT.formatted("trip", "17T00:00:00", 2, "km 13.000")));
            ArchiveFixtures.add(archive, folder);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind:incident cause:own-cause party:radio | 4
            incident:trip engine:1                    | 2
            incident:* time:>2026-06-16               | 1
            incident:* time:>=2026-06-16              | 3
            incident:* time:<=2026-06-16              | 3
            incident:* time:<2026-06-16               | 1
            km:12                                     | 2
            km:12.3                                   | 1
            km:[12.5 TO 13]                           | 2
            km:40.5 kind:result                       | 1
            place:"km 12"                             | 2
            place:337/104                             | 1
            train:4711 line:e30                       | 4
            """)
    void finds(String query, long hits) throws IOException {
        assertThat(ArchiveFixtures.total(archive, query)).isEqualTo(hits);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time:<=2026-06-16   | from the beginning until just before 2026-06-17 00:00 (UTC)
            time:>2026-06       | from 2026-07-01 00:00 on (UTC)
            mode:TR OR PT       | did you mean 'mode:(TR OR PT)'?
            mode TR             | did you mean 'mode:TR'?
            engine 7284         | did you mean 'engine:7284'?
            trip ADN radio      | did you mean 'AND'?
            engine:99           | nothing in this archive has the engine '99'
            balise:262/1        | nothing in this archive has the balise '262/1'
            verdict:nok         | nothing in this archive has the verdict 'nok'
            """)
    void notes(String query, String note) throws IOException {
        assertThat(ArchiveFixtures.search(archive, query).notes()).anyMatch(given -> given.endsWith(note));
    }

    @Test
    void plainWordsGetNoHint() throws IOException {
        assertThat(ArchiveFixtures.search(archive, "level crossing OR train data engine:1")
                        .notes())
                .isEmpty();
    }

    @Test
    void twoFieldsGiveACrossTable() throws IOException {
        try (Archive open = Archive.open(archive)) {
            assertThat(open.search(Search.of("kind:incident").withCountBy(List.of("engine", "incident")))
                            .cross())
                    .isEqualTo(new Hits.CrossTable(
                            "engine",
                            "incident",
                            List.of("1", "2"),
                            List.of("trip", "radio-loss"),
                            List.of(List.of(2L, 1L), List.of(1L, 0L))));
        }
    }

    @Test
    void aRemovedFileIsGoneAndWhatItOverlappedStays(@TempDir Path temp) throws IOException {
        Path own = temp.resolve("archive");
        Path piece = ArchiveFixtures.cut(ArchiveFixtures.STOP, 0, 30, temp.resolve("piece.jru"));
        ArchiveFixtures.add(own, piece, ArchiveFixtures.STOP, ArchiveFixtures.TRIP);
        long all = ArchiveFixtures.total(own, "");
        Path kept = ArchiveFixtures.kept(own, "piece.jru");

        assertThatThrownBy(() -> Archive.remove(own, List.of("1", "peace.jru"), DecodeOptions.defaults()))
                .hasMessageContaining("no such file");
        assertThat(kept).exists();
        Archive.remove(own, List.of("piece.jru", "3"), DecodeOptions.defaults());

        assertThat(kept).doesNotExist();
        assertThat(ArchiveFixtures.total(own, ""))
                .isEqualTo(ArchiveFixtures.events(ArchiveFixtures.STOP).size());
        assertThat(ArchiveFixtures.total(own, "train:* mode:TR")).isPositive();
        assertThat(Archive.verify(own, bytes -> {}).problems()).isEmpty();
        ArchiveFixtures.add(own, ArchiveFixtures.TRIP);
        assertThat(ArchiveFixtures.total(own, "")).isEqualTo(all);
    }
}

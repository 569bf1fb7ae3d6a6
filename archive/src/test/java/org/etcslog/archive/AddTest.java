package org.etcslog.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddTest {
    @TempDir
    Path temp;

    private Path archive;
    private final List<String> notices = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private final DecodeOptions listening = DecodeOptions.defaults()
            .withNotices(notices::add)
            .withUnusable(problem -> problems.add(problem.getMessage()));

    @BeforeEach
    void name() {
        archive = temp.resolve("the archive");
    }

    @Test
    void keepsTheOriginalAndChangesNothingTheSecondTime() throws IOException {
        int events = ArchiveFixtures.events(ArchiveFixtures.TRIP).size();
        assertThat(ArchiveFixtures.add(archive, ArchiveFixtures.TRIP)).isEqualTo(new Added(1, 0, 0, events, 0, 0));
        assertThat(ArchiveFixtures.kept(archive, "override-trip.jru")).hasSameBinaryContentAs(ArchiveFixtures.TRIP);

        Map<Path, String> before = ArchiveFixtures.contents(archive);
        Path renamed = Files.copy(ArchiveFixtures.TRIP, temp.resolve("copy.bin"));
        assertThat(ArchiveFixtures.add(archive, ArchiveFixtures.TRIP, renamed)).isEqualTo(new Added(0, 2, 0, 0, 0, 0));
        assertThat(ArchiveFixtures.contents(archive)).isEqualTo(before);
    }

    @Test
    void overlappingDownloadsGiveEachRecordOnceInAnyOrderAndContainer() throws IOException {
        Path whole = ArchiveFixtures.drive(temp, "whole", 20);
        int size = ArchiveFixtures.events(whole).size();
        Path packed = temp.resolve("whole.jru.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(whole, out);
        }
        ArchiveFixtures.add(archive, ArchiveFixtures.cut(whole, size / 2, size, temp.resolve("late.jru")));
        assertThat(ArchiveFixtures.add(
                                archive, ArchiveFixtures.cut(whole, 0, size / 2 + 100, temp.resolve("early.jru")))
                        .duplicates())
                .isEqualTo(100);
        assertThat(ArchiveFixtures.add(archive, packed)).isEqualTo(new Added(1, 0, 0, 0, size, 0));
        assertThat(ArchiveFixtures.total(archive, "")).isEqualTo(size);
    }

    @Test
    void whatOneFileHasTwiceStaysTwice() throws IOException {
        String once = Files.readString(ArchiveFixtures.texts(temp.resolve("once.csv"), "stop"));
        Path twice = Files.writeString(
                temp.resolve("twice.csv"), once + once.lines().toList().get(1) + "\n");
        ArchiveFixtures.add(archive, temp.resolve("once.csv"), twice);
        assertThat(ArchiveFixtures.total(archive, "text:stop")).isEqualTo(2);
    }

    @Test
    void otherEventsOfTheSameInstantAreNoDuplicates() throws IOException {
        ArchiveFixtures.add(
                archive,
                ArchiveFixtures.texts(temp.resolve("a.csv"), "Aa"),
                ArchiveFixtures.texts(temp.resolve("b.csv"), "BB"));
        assertThat(ArchiveFixtures.total(archive, "time:2026-03-02T10:00:10")).isEqualTo(2);
    }

    @Test
    void radioMessagesThatDifferOnlyInTheirLastFieldAreNoDuplicates() throws IOException {
        for (String last : List.of("2", "4")) {
            // Two emergency stops are revoked; only NID_EM differs.
            ArchiveFixtures.add(archive, Files.writeString(temp.resolve(last + ".csv"), """
                    time,direction,nid_engine,rbc,event,hex,detail
                    2026-03-02T10:00:00Z,to-train,7284,262/1,message,1202800000190830000""" + last + ",\n"));
        }
        assertThat(ArchiveFixtures.total(archive, "message:18")).isEqualTo(2);
    }

    @Test
    void subtitlesKeepTheStartOfTheirVideo() throws IOException {
        Path subtitles =
                Files.writeString(temp.resolve("dmi 1.de.srt"), "1\n00:00:05,000 --> 00:00:07,000\ntext: PZB fehlt\n");
        Map<String, Instant> starts = Map.of("DMI 1.mp4", Instant.parse("2026-03-02T10:00:00Z"));
        Archive.add(archive, List.of(subtitles), DecodeOptions.defaults().withVideoStarts(starts));
        Archive.rebuild(archive, DecodeOptions.defaults());
        assertThat(ArchiveFixtures.search(archive, "text:pzb").hits().get(0).time())
                .isEqualTo("2026-03-02T10:00:05Z");
    }

    @Test
    void goesOnPastUnusableFilesAndKeepsNoneOfThem() throws IOException {
        Path folder = Files.createDirectory(temp.resolve("day"));
        Files.copy(ArchiveFixtures.TRIP, folder.resolve("run 1.jru"));
        Files.writeString(folder.resolve("notes.txt"), "Bring coffee.\n");
        Path named = Files.writeString(temp.resolve("my letter.txt"), "Dear all\n");

        Added added = Archive.add(archive, List.of(named, temp.resolve("absent.jru"), folder), listening);

        assertThat(added.files()).isEqualTo(1);
        assertThat(problems).hasSize(2).anyMatch(text -> text.startsWith("my letter.txt: "));
        assertThat(notices).singleElement().asString().contains("notes.txt: passed over");
        assertThat(ArchiveFixtures.contents(archive).keySet())
                .noneMatch(file -> file.toString().endsWith(".txt"));
        assertThat(ArchiveFixtures.search(archive, "run:\"RUN 1.jru\"").hits())
                .isNotEmpty()
                .allMatch(hit -> hit.run().equals("run 1.jru"));
    }

    @Test
    void aBrokenFileInAFolderIsAnErrorAndAnExportIsNot() throws IOException {
        Path folder = Files.createDirectory(temp.resolve("day"));
        Files.writeString(folder.resolve("export.csv"), "time,source,offset,nid_message\n");
        Files.write(folder.resolve("cut.zip"), new byte[] {'P', 'K', 3, 4, 20, 0});
        Archive.add(archive, List.of(folder), listening);
        assertThat(problems).singleElement().asString().contains("cut.zip");
        assertThat(notices).singleElement().asString().contains("export.csv: passed over");
    }

    @Test
    void doesNotTakeItselfIn() throws IOException {
        Files.copy(ArchiveFixtures.TRIP, temp.resolve("run.jru"));
        ArchiveFixtures.add(archive, temp);
        assertThat(Archive.add(archive, List.of(temp), listening)).isEqualTo(new Added(0, 1, 0, 0, 0, 0));
        assertThat(notices).isEmpty();
    }

    @Test
    void takesEachFileOfAZipOnce() throws IOException {
        Path zip = temp.resolve("day 1.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Path file : List.of(ArchiveFixtures.STOP, ArchiveFixtures.STOP_LOG)) {
                out.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, out);
            }
            out.putNextEntry(new ZipEntry("saved again.csv"));
            Files.copy(ArchiveFixtures.STOP_LOG, out);
        }
        ArchiveFixtures.add(archive, zip);
        assertThat(ArchiveFixtures.search(archive, "message:16").hits())
                .extracting(Hit::run)
                .containsExactlyInAnyOrder("emergency-stop-ok.jru", "emergency-stop-ok.rbc.csv");
    }

    @Test
    void findsResultsWithTheirProtocols() throws IOException {
        ArchiveFixtures.add(archive, ArchiveFixtures.results(temp.resolve("out"), "nok", "a", "p.html"));
        for (String query : List.of(
                "case:plk-3.9.1 verdict:NOK",
                "case:PLK-3.9*",
                "cause:message-lost party:radio step:4",
                "zaginela",
                "run:day.jru engine:7284 time:2026-03")) {
            Hit.Outcome outcome =
                    ArchiveFixtures.search(archive, query).hits().get(0).outcome();
            assertThat(outcome.protocol()).as(query).hasContent("<h1>nok</h1>");
        }
        assertThat(ArchiveFixtures.total(archive, "cause:message OR verdict:ok"))
                .isZero();
    }

    @Test
    void aLaterEvaluationReplacesOnlyThatOfTheSameAttempt() throws IOException {
        ArchiveFixtures.add(archive, ArchiveFixtures.results(temp.resolve("first"), "open", "a", "p.html"));
        Path other = ArchiveFixtures.results(temp.resolve("other"), "nok", "b", "p.html")
                .resolve("result.json");
        Files.writeString(other, Files.readString(other).replace("7284", "7285"));
        ArchiveFixtures.add(archive, other);
        ArchiveFixtures.add(
                archive,
                ArchiveFixtures.results(temp.resolve("second"), "ok", "longer", "p.html"),
                temp.resolve("first"));
        for (int pass = 0; pass < 2; pass++) {
            assertThat(ArchiveFixtures.search(archive, "").hits())
                    .extracting(hit -> hit.outcome().verdict())
                    .containsExactly("nok", "ok");
            Archive.rebuild(archive, DecodeOptions.defaults());
        }
    }

    @Test
    void aResultCannotDrawInAFileFromElsewhere() throws IOException {
        Files.writeString(temp.resolve("private.html"), "private");
        Archive.add(
                archive,
                List.of(ArchiveFixtures.results(temp.resolve("out"), "ok", "a", "../private.html")),
                listening);
        assertThat(notices).singleElement().asString().contains("is not in its folder");
        assertThat(ArchiveFixtures.search(archive, "").hits().get(0).outcome().protocol())
                .isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"format\": 2, \"results\": []} | format 2 is too new",
                "{\"format\": 1, \"results\": [{\"case\": \"x\"}]} | 'results[0].attempt' is missing",
                "{\"format\": 1, \"resu | not valid JSON",
                "[] | lacks 'format' or 'results'"
            })
    void refusesABrokenResultFile(String content, String message) throws IOException {
        Path file = Files.writeString(temp.resolve("result.json"), content);
        assertThatThrownBy(() -> ArchiveFixtures.add(archive, file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRebuildReadsEachFileWithTheFlagsItWasAddedWith() throws IOException {
        Path log = ArchiveFixtures.texts(temp.resolve("local.csv"), "stop");
        Files.writeString(log, Files.readString(log).replace("Z,", ","));
        Archive.add(archive, List.of(log), DecodeOptions.defaults().withZone(ZoneId.of("Europe/Warsaw")));
        Archive.rebuild(archive, DecodeOptions.defaults());
        assertThat(ArchiveFixtures.search(archive, "").hits().get(0).time()).isEqualTo("2026-03-02T09:00:10Z");
    }

    @Test
    void refusesToPromiseAnonymity() {
        assertThatThrownBy(() -> Archive.add(archive, List.of(ArchiveFixtures.TRIP), listening.withAnonymise(true)))
                .hasMessageContaining("byte for byte");
        assertThat(archive).doesNotExist();
    }

    @Test
    void leavesAFolderOfOtherFilesAlone() throws IOException {
        Files.writeString(temp.resolve("thesis.txt"), "mine");
        assertThatThrownBy(() -> ArchiveFixtures.add(temp, ArchiveFixtures.TRIP))
                .hasMessageContaining("holds other files");
        assertThat(ArchiveFixtures.contents(temp)).hasSize(1);
    }
}

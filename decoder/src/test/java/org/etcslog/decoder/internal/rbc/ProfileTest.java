package org.etcslog.decoder.internal.rbc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.etcslog.common.Encodings;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Profiles;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.text.Collected;
import org.etcslog.decoder.internal.text.MemoryInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    private static final String TABLE = """
            format: 1
            profile: A table
            titles: Datum;Uhrzeit;Zug;Art;Daten;Text
            columns: {date: Datum, time: Uhrzeit, nid_engine: Zug, event: Art, hex: Daten, detail: Text}
            time: {zone: Europe/Berlin}
            rbc: 99/7
            events: {message: Telegramm, signal-aspect: Signal, ignore: [Lebenszeichen]}
            aspects: {stop: [Hp 0], substitute: Zs1}
            samples:
              - line: 09.06.2026;10:00:01;;Signal;;A Hp0
                expect: {time: 2026-06-09T08:00:01Z, event: signal-aspect, detail: A Hp0 stop, rbc: 99/7}
            """;
    private static final String LINES = """
            profile: Lines
            patterns:
              - '^(?<time>\\S+) (?<rbc>\\w+) (?<direction><-|->) (?<nid_engine>\\d+) (?<hex>[0-9A-F ]+)$'
              - {pattern: '^(?<time>\\S+) (?<rbc>\\w+) signal (?<detail>.*)', event: signal-aspect}
            ignore: [DEBUG]
            time: {format: yyMMdd-HHmmss.SSS, zone: Europe/Berlin}
            directions: {to-train: '->', to-track: '<-'}
            rbcs: {99/7: West}
            aspects: {stop: Hp0}
            strip: {before: 1, after: 2}
            samples:
              - line: 260609-100000.400 West <- 4711 0A 9B 02 FF FF
                expect: {direction: to-track, nid_engine: 4711, hex: 9b02}
            """;
    private static final List<String> ROWS = List.of(
            "2026-06-09T08:00:00.400Z 4711 99/7 to-track 9b02", "2026-06-09T08:00:01Z 99/7 signal-aspect A Hp0 stop");

    @TempDir
    Path folder;

    private Path save(String profile) throws IOException {
        return Files.writeString(folder.resolve("p.yaml"), profile);
    }

    private Collected read(String profile, Input log) throws IOException {
        DecodeOptions options = DecodeOptions.defaults().withProfiles(List.of(save(profile)));
        return Collected.read(RbcReaders.all(), log, options.withZone(ZoneId.of("Asia/Tokyo")));
    }

    private String fault(String profile) throws IOException {
        Path file = save(profile);
        assertTrue(Profiles.isProfile(file));
        return assertThrows(InputException.class, () -> Profiles.check(file, Encodings.NONE))
                .getMessage();
    }

    @Test
    void readsATableByItsTitlesInAnyOrder() throws IOException {
        Collected log = read(TABLE, MemoryInput.of("""
                Zug\tDatum\tUhrzeit\tArt\tText\tDaten
                4711\t09.06.2026\t10:00:00,4\tTelegramm\t\t9B02
                \t09.06.2026\t10:00:01\tLebenszeichen
                \t09.06.2026\t10:00:01\tSIGNAL\tA Hp0
                """));
        assertEquals(ROWS, log.rows);
        assertEquals(List.of(), log.damage);
    }

    @Test
    void readsASheet() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("log");
            List<String> titles = List.of("Datum", "Uhrzeit", "Zug", "Art", "Daten", "Text");
            IntStream.range(0, titles.size()).forEach(i -> sheet.value(0, i, titles.get(i)));
            sheet.value(1, 0, LocalDate.of(2026, 6, 9));
            sheet.style(1, 0).format("dd.mm.yyyy").set();
            sheet.value(1, 1, 36_000.4 / 86_400);
            sheet.style(1, 1).format("hh:mm:ss").set();
            sheet.value(1, 2, 4711);
            sheet.value(1, 4, "9B02");
        }
        assertEquals(ROWS.subList(0, 1), read(TABLE, new MemoryInput("log.xlsx", bytes.toByteArray())).rows);
    }

    @Test
    void readsATableWithNoTitlesByNumbers() throws IOException {
        String profile = TABLE.replaceFirst(
                "columns: .*", "columns: {date: 1, time: 2, nid_engine: 3, event: 4, hex: 5, detail: 6}");
        String log = "Export\n09.06.2026;10:00:00,4;4711;;9B02;\n09.06.2026;10:00:01;;Signal;;A Hp0\n";
        assertEquals(ROWS, read(profile, MemoryInput.of(log)).rows);
        String nativeLog = "date,time,direction,nid_engine,event,hex\n2026-06-09,10:00:00Z,,4711,,9B02\n";
        assertEquals("rbc-csv", read(profile, MemoryInput.of(nativeLog)).reading.format());
    }

    @Test
    void readsLinesAndReportsThoseThatMatchNothing() throws IOException {
        Collected log = read(LINES, MemoryInput.of("""
                Trace of RBC West
                260609-100000.400 West <- 4711 0A 9B 02 FF FF
                260609-100000.500 DEBUG tick
                garbled
                260609-100001.000 West \033[1;31msignal\033[0m A Hp0
                """));
        assertEquals(ROWS, log.rows);
        assertEquals(List.of("4: no pattern of the profile matches 'garbled'"), log.damage);
    }

    @Test
    void aLogThatDoesNotFitIsToldWhatIsSought() throws IOException {
        List<Path> log = List.of(Files.writeString(folder.resolve("log.csv"), "Datum;Zeit;Zug\n"));
        DecodeOptions options = DecodeOptions.defaults().withProfiles(List.of(save(TABLE)));
        String message = assertThrows(InputException.class, () -> Decoder.inspect(log, options))
                .getMessage();
        assertTrue(message.contains("p.yaml looks for a row with the titles Datum, Uhrzeit, Zug"), message);
    }

    @Test
    void aSampleThatGivesSomethingElseIsAFaultAtItsLine() throws IOException {
        assertEquals(1, Profiles.check(save(TABLE), Encodings.NONE));
        String message = fault(TABLE.replace("Europe/Berlin", "UTC"));
        assertTrue(message.contains("p.yaml:11:20: the sample gives time '2026-06-09T10:00:01Z'"), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "profile: Lines|profile: [|p.yaml:",
                "ignore: [DEBUG]|format: 2|format 2 is unknown",
                "Europe/Berlin|Europe/Berlim|Europe/Berlin",
                "yyMMdd-HH|yymmdd-HH|does not give a full date",
                "<hex>|<heks>|unknown group",
                "(?<rbc>\\w+) signal|(?<rbc>\\w+ signal|not a regular expression",
                "to-train:|to-trian:|did you mean",
                "West <-|West <=|does not match this sample",
                "{99/7: West}|{99/7: East}|is not NID_C/NID_RBC"
            })
    void faultsAreNamed(String from, String to, String cause) throws IOException {
        String message = fault(LINES.replace(from, to));
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aPatternThatRunsAwayIsStopped() {
        String profile = LINES.replace("[DEBUG]", "['^(.*a){25}b']");
        InputException e = assertThrows(InputException.class, () -> read(profile, MemoryInput.of("a".repeat(60))));
        assertTrue(e.getMessage().contains("p.yaml:5:10: the pattern takes too long"), e.getMessage());
    }
}

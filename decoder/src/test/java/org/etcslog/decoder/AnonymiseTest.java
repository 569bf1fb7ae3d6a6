package org.etcslog.decoder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.etcslog.decoder.layout.Draft;
import org.etcslog.decoder.layout.Encoder;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Subset027;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class AnonymiseTest {
    static final List<String> LAYOUTS =
            Subset027.dictionary().schemas().stream().map(Schema::version).toList();

    /** Digits, so that layout 2.0.0 can hold them as a number. */
    private static final String FIRST = "7731905";

    private static final String SECOND = "4480216";
    private static final Schema LANGUAGE = Subset026.schema("2.1");

    @TempDir
    Path folder;

    private int second;

    private byte[] record(String layout, String driver, Draft record) {
        Schema schema = Subset027.schema(layout);
        record.set("YEAR", 26).set("MONTH", 3).set("DAY", 2).set("SECONDS", second++);
        int bits = schema.variable("DRIVER_ID").bits();
        if (bits == Integer.SIZE) {
            record.set("DRIVER_ID", Long.parseLong(driver));
        } else {
            record.text("DRIVER_ID", driver, bits / Byte.SIZE);
        }
        return Encoder.record(schema, LANGUAGE, record);
    }

    private static Draft textMessage(String text) {
        return Draft.of(24).add(Draft.of(72).text(text));
    }

    /** The first driver's records already name the second. */
    private List<byte[]> records(String layout) {
        List<byte[]> records = new ArrayList<>();
        records.add(record(layout, FIRST, Draft.of(1)));
        records.add(record(
                layout, FIRST, Draft.of(layout.startsWith("2.0") ? 16 : 18).text("Call " + SECOND)));
        records.add(record(layout, FIRST, Draft.of(9).add(textMessage("Driver " + FIRST + " stop"))));
        records.add(record(layout, FIRST, Draft.of(255).data("1" + bits(SECOND.getBytes(UTF_16BE)))));
        for (int shift = 0; shift < Byte.SIZE; shift++) {
            Draft packet = Draft.of(44).data("0".repeat(shift) + bits(SECOND.getBytes(ISO_8859_1)));
            records.add(record(layout, FIRST, Draft.of(6).add(Draft.telegram().add(packet))));
        }
        records.add(record(layout, SECOND, Draft.of(1)));
        return records;
    }

    private Path download(List<byte[]> records) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        records.forEach(bytes::writeBytes);
        return Files.write(folder.resolve("run.jru"), bytes.toByteArray());
    }

    private static String bits(byte[] bytes) {
        return new BigInteger(1, bytes)
                .setBit(bytes.length * Byte.SIZE)
                .toString(2)
                .substring(1);
    }

    private static List<Event> events(DecodeOptions options, Path... files) {
        List<Event> events = new ArrayList<>();
        Export.defaults().withMerge(false).forEach(List.of(files), options, events::add);
        return events;
    }

    /** In any text of the event, in its characters, or at any bit offset of its raw bytes and its wide fields. */
    private static boolean names(Event event, String id) {
        StringBuilder raw = new StringBuilder(bits(HexFormat.of().parseHex(event.hex())));
        StringBuilder text = new StringBuilder(event.toString());
        for (Field field : event.fields()) {
            raw.append(' ').append(new BigInteger(field.decimal()).toString(2));
            text.append(field.name().equals("X_TEXT") ? Character.toString((int) field.value()) : "");
        }
        return text.toString().toLowerCase(Locale.ROOT).contains(id.toLowerCase(Locale.ROOT))
                || raw.indexOf(bits(id.getBytes(ISO_8859_1)).substring(2)) >= 0
                || raw.indexOf(bits(id.getBytes(UTF_16BE))) >= 0;
    }

    private static long naming(List<Event> events) {
        return events.stream()
                .filter(event -> names(event, FIRST) || names(event, SECOND))
                .count();
    }

    @ParameterizedTest
    @FieldSource("LAYOUTS")
    void noIdIsLeftInHeadersTextsOrRawBits(String layout) throws IOException {
        Path file = download(records(layout));
        DecodeOptions options = DecodeOptions.defaults().withLayout(layout).withSystemVersion("2.1");
        List<Event> plain = events(options, file);
        List<Event> anonymised = events(options.withAnonymise(true), file);
        assertEquals(13, naming(plain));
        assertEquals(0, naming(anonymised));
        assertEquals("Call ???????", anonymised.get(1).text());
        assertEquals(values(plain), values(anonymised));
    }

    private static List<Field> values(List<Event> events) {
        return events.stream()
                .flatMap(event -> event.fields().stream())
                .filter(field -> !List.of("DRIVER_ID", "X_TEXT").contains(field.name()))
                .toList();
    }

    @Test
    void aShortIdGoesWhereItIsCalledADrivers() throws IOException {
        List<String> texts = List.of("Driver 12 stop", "Tf-Nr. 12", "maszynista:12", "Signal 12");
        Path file = download(texts.stream()
                .map(text -> record("3.3.0", "12", Draft.of(18).text(text)))
                .toList());
        List<String> notices = new ArrayList<>();
        DecodeOptions options =
                DecodeOptions.defaults().withLayout("3.3.0").withAnonymise(true).withNotices(notices::add);
        assertEquals(
                List.of("Driver ?? stop", "Tf-Nr. ??", "maszynista:??", "Signal 12"),
                events(options, file).stream().map(Event::text).toList());
        assertEquals(
                1,
                notices.stream()
                        .filter(notice -> notice.contains("shorter than four"))
                        .count());
    }

    @Test
    void filesThatDifferOnlyInTheIdKeepTwoNames() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String id : List.of(FIRST, SECOND)) {
            files.add(Files.write(folder.resolve(id + ".jru"), record("3.3.0", id, Draft.of(1))));
        }
        DecodeOptions options = DecodeOptions.defaults().withLayout("3.3.0").withAnonymise(true);
        assertEquals(
                List.of("???????.jru", "???????.jru (2)"),
                events(options, files.toArray(Path[]::new)).stream()
                        .map(Event::source)
                        .toList());
    }

    @Test
    void aValueThatHappensToSpellAnIdStays() throws IOException {
        long clock = new BigInteger("9002".getBytes(ISO_8859_1)).longValue();
        Path file = download(List.of(
                record("3.3.0", "9002", Draft.of(9).add(Draft.of(24).set("T_TRAIN", clock)))));
        assertTrue(events(DecodeOptions.defaults().withAnonymise(true), file).get(0).fields().stream()
                .anyMatch(field -> field.name().equals("T_TRAIN") && field.value() == clock));
    }

    @Test
    void anRbcLogLosesTheIdsThatTheRecorderKnows() throws IOException {
        String message = HexFormat.of()
                .formatHex(Encoder.encode(Section.MESSAGE_TO_TRAIN, LANGUAGE, textMessage("To Kowalski")));
        Path log = Files.writeString(
                folder.resolve("rbc.csv"),
                String.join(
                        "\n",
                        "time,direction,nid_engine,rbc,event,hex,detail",
                        "2026-03-02T00:00:01Z,,4711,81/7,train-registered,,driver KOWALSKI",
                        "2026-03-02T00:00:02Z,to-train,4711,81/7,message," + message + ",",
                        "2026-03-02T00:00:03Z,Kowalski,4711,81/7,message," + message + ","));
        Path file = download(List.of(record("3.3.0", "Kowalski", Draft.of(1))));
        for (boolean anonymise : List.of(false, true)) {
            DecodeOptions options = DecodeOptions.defaults().withAnonymise(anonymise);
            assertEquals(
                    List.of(!anonymise, !anonymise, !anonymise),
                    events(options, log, file).stream()
                            .map(event -> names(event, "Kowalski"))
                            .toList());
            assertEquals(
                    !anonymise,
                    Decoder.inspect(List.of(log, file), options).toString().contains("Kowalski"));
        }
    }

    @Test
    void anExportOfRawRecordsIsTreatedLikeADownload() throws IOException {
        String xml = records("3.3.0").stream()
                .map(record ->
                        "<binary length=\"464\">" + HexFormat.ofDelimiter(" ").formatHex(record) + "</binary>")
                .collect(Collectors.joining("\n", "<records>\n", "\n</records>"));
        Path file = Files.writeString(folder.resolve("run.xml"), xml);
        assertEquals(13, naming(events(DecodeOptions.defaults(), file)));
        assertEquals(0, naming(events(DecodeOptions.defaults().withAnonymise(true), file)));
    }

    @Test
    void aDecodedExportLosesTheIdsInItsTexts() throws IOException {
        StringBuilder text = new StringBuilder("""
                Msg 1
                JRU (
                NID_MESSAGE(SUBSET) : 18
                DATE.YEAR : 26
                DATE.MONTH : 3
                DATE.DAY : 2
                TIME.HOUR : 9
                TIME.MINUTES : 0
                TIME.SECONDS : 0
                TIME.MILLISECONDS : 0
                V_TRAIN : 40
                DRIVER_ID : Kowalski
                NID_ENGINE : 4711
                SYSTEM_VERSION : 33
                M_LEVEL : 3
                M_MODE : 0
                START DISPLAYING PLAIN TEXT MESSAGE (
                L_TEXT : 11
                """);
        "To Kowalski"
                .chars()
                .forEach(character -> text.append("X_TEXT : ").append(character).append('\n'));
        Path file = Files.writeString(folder.resolve("run.txt"), text.append(")\n)\n"), UTF_8);
        assertEquals(
                "To Kowalski", events(DecodeOptions.defaults(), file).get(0).text());
        Event event = events(DecodeOptions.defaults().withAnonymise(true), file).get(0);
        assertEquals("To ????????", event.text());
        assertFalse(names(event, "Kowalski"));
    }
}

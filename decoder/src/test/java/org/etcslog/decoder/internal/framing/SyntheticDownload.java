package org.etcslog.decoder.internal.framing;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.etcslog.decoder.layout.Draft;
import org.etcslog.decoder.layout.Encoder;
import org.etcslog.decoder.layout.Interpreter;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.RandomDrafts;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Subset027;

/** Synthetic records of one layout: every declared message with random content, under the headers of one journey. */
final class SyntheticDownload {
    static final List<String> LAYOUTS =
            Subset027.dictionary().schemas().stream().map(Schema::version).toList();

    /** Null for a clock that is not set. */
    LocalDateTime clock = LocalDateTime.of(2026, 3, 14, 23, 50);

    int engine = 4711;
    String driver = "K123";
    int mode;
    int speed = 16;

    private final Schema schema;
    private final Schema language;
    private final Random random;
    private final List<Template> templates = new ArrayList<>();
    private final Template general;

    private record Template(ByteBuffer bytes, Map<String, List<int[]>> header) {}

    SyntheticDownload(String layout, Random random) {
        this.random = random;
        schema = Subset027.schema(layout);
        language = Subset026.schema(layout.startsWith("2") ? "1.0" : layout.startsWith("3") ? "2.0" : "3.0");
        general = template(Draft.of(1));
        for (Layout payload : schema.layouts(Section.RECORD)) {
            int number = payload.number();
            for (int i = 0; i < (number == 6 || number == 9 || number == 10 ? 6 : 1); i++) {
                Draft draft = new RandomDrafts(random).record(schema, payload, language);
                if (number != 21 || layout.startsWith("2")) {
                    templates.add(template(draft));
                }
            }
        }
        if (!layout.startsWith("2")) {
            // Level 2 and Full Supervision.
            templates.add(template(Draft.of(21).set("DMI_SYMB_STATUS", 1 << 3 | 1 << 25)));
        }
    }

    List<byte[]> records(int count) {
        List<byte[]> records = new ArrayList<>();
        while (records.size() < count) {
            mode = random.nextInt(200) == 0 ? random.nextInt(3) : mode;
            records.add(stamp(random.nextInt(3) == 0 ? general : templates.get(random.nextInt(templates.size()))));
        }
        return records;
    }

    byte[] record(Draft draft) {
        return stamp(template(draft));
    }

    private Template template(Draft draft) {
        byte[] bytes = Encoder.record(schema, language, draft);
        Map<String, List<int[]>> header = new HashMap<>();
        new Interpreter(bytes, (variable, value, offset, depth) -> {
                    if (!header.containsKey("M_MODE")) {
                        header.computeIfAbsent(variable.name(), name -> new ArrayList<>())
                                .add(new int[] {offset, variable.bits(), (int) value});
                    }
                })
                .record(schema, language);
        return new Template(ByteBuffer.wrap(bytes), header);
    }

    private byte[] stamp(Template template) {
        clock = clock == null ? null : clock.plusNanos(50_000_000L * random.nextInt(60));
        byte[] bytes = new byte[template.bytes.limit()];
        template.bytes.get(0, bytes);
        template.header.forEach((name, places) -> {
            for (int[] place : places) {
                if (name.equals("DRIVER_ID")) {
                    byte[] text = Arrays.copyOf(driver.getBytes(StandardCharsets.ISO_8859_1), place[1] / 8);
                    for (int i = 0; i < text.length; i++) {
                        put(bytes, place[0] + 8 * i, 8, text[i]);
                    }
                } else {
                    put(bytes, place[0], place[1], value(name, place[2]));
                }
            }
        });
        return bytes;
    }

    private long value(String name, int drafted) {
        return switch (name) {
            case "NID_MESSAGE", "L_MESSAGE" -> drafted;
            case "YEAR" -> clock == null ? 127 : clock.getYear() - 2000;
            case "MONTH" -> clock == null ? 15 : clock.getMonthValue();
            case "DAY" -> clock == null ? 0 : clock.getDayOfMonth();
            case "HOUR" -> clock == null ? 31 : clock.getHour();
            case "MINUTES" -> clock == null ? 63 : clock.getMinute();
            case "SECONDS" -> clock == null ? 63 : clock.getSecond();
            case "TTS" -> clock == null ? 31 : clock.getNano() / 50_000_000;
            case "Q_LRBG" -> drafted == 2 ? 2 : 1;
            case "NID_LRBG", "NID_SOLR" -> 81 << 14 | 300;
            case "D_LRBG", "D_SOLR" -> random.nextInt(3000);
            case "V_TRAIN" -> speed;
            case "NID_ENGINE", "NID_OPERATIONAL" -> engine;
            case "M_VERSION" -> Subset026.mVersion(language);
            case "M_LEVEL" -> 3;
            case "M_MODE" -> mode;
            default -> 1;
        };
    }

    static void put(byte[] bytes, int offset, int bits, long value) {
        for (int i = 0; i < bits; i++) {
            int mask = 0x80 >> ((offset + i) & 7);
            int at = (offset + i) >> 3;
            bytes[at] = (byte) ((value >> (bits - 1 - i) & 1) != 0 ? bytes[at] | mask : bytes[at] & ~mask);
        }
    }

    static byte[] join(List<byte[]> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        parts.forEach(out::writeBytes);
        return out.toByteArray();
    }

    /** File header, and then a prefix and a record in turn. */
    static List<byte[]> framed(Container container, List<byte[]> records) {
        byte[] header = new byte[container.fileHeader];
        Arrays.fill(header, (byte) 'H');
        if (container == Container.JDTA) {
            for (int i = 0; i < 3; i++) {
                header[44 + i] = (byte) (records.size() >> (8 * i));
            }
        }
        List<byte[]> parts = new ArrayList<>(List.of(header));
        for (byte[] record : records) {
            parts.add(
                    switch (container) {
                        case JDTA -> jdtaPrefix("JRU    ", parts.size() / 2, record.length);
                        case LENGTH_PREFIX -> new byte[] {(byte) (record.length >> 8), (byte) record.length};
                        default -> new byte[0];
                    });
            parts.add(record);
        }
        return parts;
    }

    static byte[] jdtaPrefix(String type, int number, int length) {
        return String.format(Locale.ROOT, "\2\0\1%s%08d%05d\0\0\3", type, number, length)
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}

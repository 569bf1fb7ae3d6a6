package org.etcslog.analyzer.exports;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;

/** Ansaldo's CSV, with values in words where a public reader shows them. */
final class AnsaldoWriter {
    private static final Map<Kind, String> MESSAGES = Map.ofEntries(
            Map.entry(Kind.GENERAL, "GENERAL_MESSAGE"),
            Map.entry(Kind.EMERGENCY_BRAKE, "MESSAGE_EMERGENCY_BRAKE_STATE"),
            Map.entry(Kind.SERVICE_BRAKE, "MESSAGE_SERVICE_BRAKE_STATE "),
            Map.entry(Kind.ONBOARD_EVENT, "EVENTS"),
            Map.entry(Kind.SPEED_MONITORING, "INFORMATIONS_VITESSES_DISTANCE"),
            Map.entry(Kind.BALISE, "MESSAGE_FROM_BALISE"),
            Map.entry(Kind.RADIO_TO_TRAIN, "MESSAGE_FROM_RBC"),
            Map.entry(Kind.RADIO_TO_TRACK, "MESSAGE_TO_RBC"),
            Map.entry(Kind.DRIVER_ACTION, "DRIVER_ACTIONS"),
            Map.entry(Kind.BALISE_ERROR, "BALISE_GROUP_ERROR"),
            Map.entry(Kind.TEXT_START, "PLAIN TEXT MESSAGE"));
    private static final List<String> DIRECTIONS = List.of("Reverse", "Nominal", "Unknown");
    private static final Map<String, List<String>> WORDS = Map.ofEntries(
            Map.entry("Q_DIR", List.of("Reverse", "Nominal", "Both directions")),
            Map.entry("Q_DIRLRBG", DIRECTIONS),
            Map.entry("Q_DLRBG", DIRECTIONS),
            Map.entry("Q_DIRTRAIN", DIRECTIONS),
            Map.entry("Q_SCALE", List.of("10cm", "1m", "10m")),
            Map.entry("Q_UPDOWN", List.of("Down link telegram", "Up link telegram")),
            Map.entry("Q_LINK", List.of("Unlinked", "Linked")),
            Map.entry("Q_GDIR", List.of("downhill", "uphill")),
            Map.entry("Q_LINKREACTION", List.of("Train trip", "Apply service brake", "No reaction")),
            Map.entry("N_PIG", List.of("I am the 1st", "I am the 2nd", "I am the 3rd")),
            Map.entry("N_TOTAL", List.of("1 balise in the group", "2 balise in the group", "3 balise in the group")),
            Map.entry("M_ACK", List.of("No acknowledgment required", "Acknowledgment required")),
            Map.entry("M_BRAKE_COMMAND_STATE", List.of("Revocation", "Application")),
            Map.entry("M_LEVEL", List.of("Level 0", "Level STM", "Level 1", "Level 2", "Level 3")),
            Map.entry(
                    "M_MODE",
                    List.of(
                            "Full Supervision",
                            "On Sight",
                            "Staff responsible",
                            "Shunting",
                            "Unfitted",
                            "Sleeping",
                            "Stand by",
                            "Trip",
                            "Post Trip")));
    private static final Map<String, String> ACTIONS = Map.of(
            "ack-trip", "Acquittement du mode Trip",
            "ack-sr", "Acquittement du mode Staff Responsible",
            "ack-os", "Acquittement du mode On Sight",
            "ack-level-2", "Acquittement du niveau 2",
            "ack-brake-release", "Révocation des freins",
            "ack-plain-text", "Ack of Plain Text Messages",
            "start", "Start of mission",
            "request-train-data", "Data Entry requested",
            "validate-train-data", "Driver confirmation of data");

    private AnsaldoWriter() {}

    static boolean holds(Event event) {
        return MESSAGES.containsKey(event.kind());
    }

    static byte[] write(List<Event> events) {
        StringBuilder csv = new StringBuilder("Export JRU\r\n\r\nMessage;Longueur;Date;Heure;Echelle\r\n");
        events.stream()
                .filter(AnsaldoWriter::holds)
                .forEach(event -> csv.append(String.join(";", row(event))).append("\r\n"));
        return csv.toString().getBytes(Charset.forName("windows-1252"));
    }

    private static List<String> row(Event event) {
        BigDecimal scale = BigDecimal.ONE.scaleByPowerOfTen(
                (int) ExportedFields.first(event, "Q_SCALE").value() - 1);
        Field lrbg = ExportedFields.first(event, "NID_LRBG");
        boolean known = lrbg.value() != 0xFFFFFF;
        List<String> row = new ArrayList<>(List.of(
                MESSAGES.get(event.kind()),
                ExportedFields.first(event, "L_MESSAGE").decimal(),
                ExportedFields.time(event, "dd/MM/yy"),
                ExportedFields.time(event, "HH:mm:ss:SSS"),
                scale.toPlainString(),
                known ? String.valueOf(ExportedFields.country(lrbg)) : "Unknown",
                known ? String.valueOf(ExportedFields.group(lrbg)) : "",
                metres(event, "D_LRBG", scale),
                value(ExportedFields.first(event, "Q_DIRLRBG")),
                value(ExportedFields.first(event, "Q_DLRBG")),
                metres(event, "L_DOUBTOVER", scale),
                metres(event, "L_DOUBTUNDER", scale),
                String.valueOf(event.speedKmh()),
                "",
                "\";\"",
                "",
                "",
                "4711",
                value(ExportedFields.first(event, "M_LEVEL")),
                value(ExportedFields.first(event, "M_MODE"))));
        List<Field> payload = ExportedFields.payload(event);
        boolean radio = event.kind() == Kind.RADIO_TO_TRAIN || event.kind() == Kind.RADIO_TO_TRACK;
        for (int i = 0; i < payload.size(); i++) {
            Field field = payload.get(i);
            if (field.name().equals("M_DRIVERACTIONS")) {
                row.add("M_DRIVERACTIONS="
                        + ACTIONS.getOrDefault(
                                event.labels().get(0), event.labels().get(0)));
            } else if (field.name().equals("M_EVENTS")) {
                row.add("M_EVENTS=" + event.labels().get(0));
            } else if (field.name().equals("NID_RADIO")) {
                row.add(String.format(Locale.ROOT, "NID_RADIO_HIGH=0x%08x", field.value() >>> 32));
                row.add(String.format(Locale.ROOT, "NID_RADIO_LOW=0x%08x", (int) field.value()));
            } else if (field.name().equals("L_TEXT")) {
                row.add("L_TEXT=" + field.value());
                row.add("\"X_TEXT=" + ExportedFields.text(payload, i) + "\"");
                i += (int) field.value();
            } else if (!radio || field.depth() > 0) {
                row.add(field.name().replace("M_BRAKE_COMMAND_STATE", "M_BRAKE_STATE") + "=" + value(field));
            }
        }
        return row;
    }

    private static String metres(Event event, String name, BigDecimal scale) {
        return scale.multiply(
                        BigDecimal.valueOf(ExportedFields.first(event, name).value()))
                .toPlainString();
    }

    private static String value(Field field) {
        if (field.name().equals("NID_OPERATIONAL")) {
            return String.format(Locale.ROOT, "0x%08x", field.value());
        }
        List<String> words = WORDS.get(field.name());
        return words == null || field.value() >= words.size() ? field.decimal() : words.get((int) field.value());
    }
}

package org.etcslog.analyzer.exports;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;

/** Hasler's three shapes. The workbook is the Spanish one, and the JSON has the newest record first. */
final class HaslerWriter {
    private static final List<String> TITLES = List.of(
            "Grabar Id", "Fecha", "Hora", "V_TRAIN (km/h)", "MESSAGE ID", "HEADER", "DATA", "PACKET RBC", "PACKET");
    private static final Map<String, String> NAMES = Map.of(
            "M_BRAKE_COMMAND_STATE", "M_BRAKE_ORDER",
            "V_PERMITTED", "V_PERSPEED",
            "Q_LOCACC", "Q_LINKACC",
            "NID_NTC", "NID_STM");
    private static final Set<String> BARE = Set.of("NID_BG", "NID_RBC", "N_ITER", "NID_ENGINE", "L_TEXT");

    private HaslerWriter() {}

    static byte[] xml(List<Event> events) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<export>\n");
        for (Event event : events) {
            String hex = HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes(event));
            xml.append("  <record><binary length=\"464\">").append(hex).append("</binary></record>\n");
        }
        return xml.append("</export>\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    static byte[] json(List<Event> events) {
        StringBuilder json = new StringBuilder("[\n");
        for (int i = events.size() - 1; i >= 0; i--) {
            Event event = events.get(i);
            json.append(String.format(
                    Locale.ROOT,
                    "{\"time\":\"%s\",\"identifier\":\"EM_%d\",\"value\":{\"record\":{\"msgId\":%2$d,\"rawData\":%s}}},\n",
                    ExportedFields.time(event, "yyyy-MM-dd HH:mm:ss:SSS"),
                    event.nidMessage(),
                    Arrays.toString(bytes(event))));
        }
        return json.append("{\"page_count\":0}\n]\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    static byte[] workbook(List<Event> events) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Info").value(0, 0, "Vehicle 7");
            Worksheet sheet = workbook.newWorksheet("ETCS");
            sheet.value(0, 0, "ETCS records");
            for (int column = 0; column < TITLES.size(); column++) {
                sheet.value(1, column, TITLES.get(column));
            }
            for (int i = 0; i < events.size(); i++) {
                Event event = events.get(i);
                sheet.value(i + 2, 0, i + 1);
                sheet.value(i + 2, 1, ExportedFields.time(event, "d/M/yy"));
                sheet.value(i + 2, 2, ExportedFields.time(event, "H:mm:ss,SSS"));
                sheet.value(i + 2, 3, event.speedKmh());
                sheet.value(i + 2, 4, event.nidMessage());
                StringBuilder[] cells = cells(event);
                for (int cell = 0; cell < cells.length; cell++) {
                    sheet.value(i + 2, 5 + cell, cells[cell].toString());
                }
            }
        }
        return bytes.toByteArray();
    }

    /** HEADER, DATA, PACKET RBC and PACKET. */
    private static StringBuilder[] cells(Event event) {
        StringBuilder[] cells = {new StringBuilder(), new StringBuilder(), new StringBuilder(), new StringBuilder()};
        for (Field field : ExportedFields.header(event)) {
            cells[0].append(field.name().equals("Q_SCALE") ? "TRAIN_POSITION: \n" : "");
            cells[0].append(ExportedFields.TIME_BLOCK.contains(field.name()) ? "" : lines(field));
        }
        int cell = 1;
        for (Field field : ExportedFields.payload(event)) {
            if (field.name().equals("NID_MESSAGE")) {
                cell = 2;
                cells[cell].append("PACKET RBC: ").append(field.value()).append(". Message\n");
            } else if (field.name().equals("NID_PACKET")) {
                cell = event.kind() == Kind.BALISE ? 3 : 2;
                cells[cell].append("PACKET: ").append(field.value()).append(". Packet\n");
            }
            cells[cell].append(lines(field).indent(4 * field.depth()));
        }
        return cells;
    }

    private static String lines(Field field) {
        if (field.name().equals("NID_LRBG")) {
            return "NID_LRBG: \n    NID_C (10): Reserved [" + ExportedFields.country(field) + "]\n    NID_BG (14): "
                    + ExportedFields.group(field) + "\n";
        }
        return NAMES.getOrDefault(field.name(), field.name()) + " (" + field.bits() + "): " + value(field) + "\n";
    }

    private static String value(Field field) {
        String meaning = ExportedFields.meaning(field);
        if (meaning.matches("-?[\\d.]+ m") && !field.name().startsWith("Q_")) {
            meaning = String.format(Locale.GERMANY, "%,.2f m", Double.parseDouble(meaning.replace(" m", "")));
        }
        return switch (field.name()) {
            case "NID_PACKET" -> field.value() + ". Packet";
            case "L_PACKET" -> String.format(Locale.GERMANY, "%,d bit(s)", field.value());
            case "L_MESSAGE" -> field.value() + " byte(s)";
            case "Q_SCALE" -> List.of("10 cm", "1 m", "10 m").get((int) field.value());
            case "M_ACK" -> field.value() == 1 ? "Acknowledgement required" : "No acknowledgement required";
            case "Q_LOCACC", "D_LINK", "L_ENDSECTION", "DRIVER_ID" -> meaning;
            case "D_REF" -> meaning + " [" + (short) field.value() + "]";
            default -> BARE.contains(field.name()) ? field.decimal() : meaning + " [" + field.decimal() + "]";
        };
    }

    private static byte[] bytes(Event event) {
        return HexFormat.of().parseHex(event.hex());
    }
}

package org.etcslog.analyzer.exports;

import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;

/** JDR-MDR text: newest first, in Windows-1252, with a diagnostic message after every tenth record. */
final class AlstomWriter {
    private static final Map<String, String> NAMES =
            Map.of("N_ITER", "niter", "V_LOA", "V_EMA", "T_LOA", "T_EMA", "NID_STMEVENT", "NID_STM_EVENT");

    private final List<String> lines = new ArrayList<>();
    private int open;

    private AlstomWriter() {}

    static byte[] write(List<Event> events) {
        AlstomWriter writer = new AlstomWriter();
        int number = 0;
        for (int i = events.size() - 1; i >= 0; i--) {
            writer.lines.add("Msg " + ++number + (i % 2 == 0 ? ":" : ""));
            writer.record(events.get(i));
            if (i % 10 == 0) {
                writer.lines.addAll(
                        List.of("Msg " + ++number, "DRU ETCS (", "NID_MESSAGE : 9", "GPS_VALIDITY = 1", ")"));
            }
        }
        return (String.join("\r\n", writer.lines) + "\r\n").getBytes(Charset.forName("windows-1252"));
    }

    private void record(Event event) {
        begin("JRU");
        ExportedFields.header(event).forEach(this::header);
        String way = event.kind() == Kind.RADIO_TO_TRACK ? "T2TK" : "TK2T";
        switch (event.kind()) {
            case BALISE -> {
                begin("TELEGRAM FROM BALISE");
                begin("EUROBALISEHEADER");
            }
            case RADIO_TO_TRAIN, RADIO_TO_TRACK -> {
                begin("MESSAGE " + (way.equals("TK2T") ? "FROM" : "TO") + " RBC (RBC BaseLine 3)");
                begin("RBC_MESSAGE" + way);
            }
            default -> begin(event.kind().name().replace('_', ' '));
        }
        List<Field> payload = ExportedFields.payload(event);
        for (int i = 0; i < payload.size(); i++) {
            Field field = payload.get(i);
            if (field.name().equals("NID_PACKET")) {
                endDownTo(2);
                add("NID_PACKET : " + field.value() + " -->Packet");
                begin("PKT_" + way + (way.equals("T2TK") && field.value() > 1 ? "-" : "_") + field.value());
            } else if (field.name().equals("L_TEXT")) {
                add("L_TEXT : " + field.value());
                add("X_TEXT(L_TEXT) : " + ExportedFields.text(payload, i));
                i += (int) field.value();
            } else {
                payload(field, event);
            }
        }
        endDownTo(0);
    }

    private void header(Field field) {
        String value = field.decimal() + (field.meaning() == null ? "" : "-->" + field.meaning());
        switch (field.name()) {
            case "NID_MESSAGE" -> add("NID_MESSAGE(SUBSET) : " + field.value());
            case "YEAR", "MONTH", "DAY" -> add("DATE." + field.name() + " : " + field.value());
            case "HOUR", "MINUTES", "SECONDS" -> add("TIME." + field.name() + " : " + field.value());
            case "TTS" -> add("TIME.MILLISECONDS : " + field.value() * 50);
            case "NID_LRBG", "NID_SOLR" -> {
                add("TRAIN_POSITION.NID_C : " + ExportedFields.country(field) + "-->Country = "
                        + ExportedFields.country(field));
                add("TRAIN_POSITION.NID_BG : " + ExportedFields.group(field));
            }
            case "Q_SCALE", "D_LRBG", "Q_DIRLRBG", "Q_DLRBG", "L_DOUBTOVER", "L_DOUBTUNDER" ->
                add("TRAIN_POSITION." + field.name() + " : " + value);
            case "DRIVER_ID" -> add("DRIVER_ID : " + ExportedFields.meaning(field));
            case "M_VERSION" -> add("SYSTEM_VERSION : " + value);
            default -> add(field.name() + " : " + value);
        }
    }

    private void payload(Field field, Event event) {
        if (field.name().equals("NID_LRBG") && field.depth() == 1) {
            add("NID_LRBG1 : " + ExportedFields.country(field));
            add("NID_LRBG2 : " + ExportedFields.group(field));
        } else if (field.name().equals("DMI_SYMB_STATUS")) {
            BigInteger set = field.wide();
            add("DMI_SYMB_STATUS : "
                    + IntStream.range(0, 14)
                            .mapToObj(i -> String.valueOf(set.shiftRight(8 * i).intValue() & 0xFF))
                            .collect(Collectors.joining("|"))
                    + "-->" + String.join(" |\r\n", event.labels()));
        } else {
            String index =
                    field.depth() > 2 ? "[0]" : field.depth() == 1 && event.kind() == Kind.TRAIN_DATA ? "(0)" : "";
            String meaning = field.meaning() == null ? "" : " -->" + field.meaning() + ")";
            add(NAMES.getOrDefault(field.name(), field.name()) + index + " : " + field.decimal() + meaning);
        }
    }

    private void begin(String block) {
        add(block + " (");
        open++;
    }

    private void endDownTo(int depth) {
        while (open > depth) {
            open--;
            add(")");
        }
    }

    private void add(String line) {
        lines.add("    ".repeat(open) + line);
    }
}

package org.etcslog.analyzer.exports;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;

/** openETCS text. Its record framing is not public, so the header's fields are written like all others. */
final class OpenEtcsWriter {
    private OpenEtcsWriter() {}

    static byte[] write(List<Event> events) {
        StringBuilder text = new StringBuilder();
        for (Event event : events) {
            ExportedFields.header(event)
                    .forEach(field -> text.append(field(field, "", "\n")).append('\n'));
            boolean oneLine = event.kind() == Kind.RADIO_TO_TRAIN || event.kind() == Kind.RADIO_TO_TRACK;
            int packets = 0;
            for (Field field : ExportedFields.payload(event)) {
                if (field.name().equals("NID_PACKET")) {
                    text.setLength(text.length() - 1);
                    text.append(packets++ > 0 ? "\"\n\n" : "\n\n");
                    oneLine = false;
                }
                String end = oneLine ? "\t" : "\n";
                text.append(field.name().equals("NID_MESSAGE") ? "> M" + field.value() + " <  " : "");
                text.append(field.depth() > 2 ? "    1: " + field(field, "[1]", end) : field(field, "", end));
                text.append(end);
            }
            text.append("\n\n");
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String field(Field field, String index, String separator) {
        if (field.name().equals("NID_LRBG")) {
            return "NID_C(10bits) = " + ExportedFields.country(field) + separator + "NID_BG(14bits) = "
                    + ExportedFields.group(field) + "(" + ExportedFields.group(field) + ")";
        }
        String name = field.name().replace("NID_NTC", "NID_STM") + index + "(" + field.bits() + "bits) = ";
        return field.name().equals("NID_C")
                ? name + field.value()
                : name + ExportedFields.meaning(field).replace(" m", "m") + "(" + field.decimal() + ")";
    }
}

package org.etcslog.reports.internal.protocol;

import java.util.Objects;
import java.util.regex.Pattern;
import org.etcslog.analyzer.EventText;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.reports.internal.text.DocumentWords;
import org.jspecify.annotations.Nullable;

/** A record field by field, as aligned plain text: small, and ready to be pasted into a fault report. Field n is line n. */
public final class RecordText {
    private static final int NAME_COLUMN = 26;
    private static final int VALUE_COLUMN = 10;
    private static final int MAX_INDENT = 5;
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    private RecordText() {}

    public static String of(Event event, DocumentWords words) {
        StringBuilder text = new StringBuilder();
        for (Field field : event.fields()) {
            String name = " ".repeat(Math.min(field.depth(), MAX_INDENT)) + field.name();
            // The digits of a wide field, such as DRIVER_ID, say less than its meaning, and the raw bytes follow.
            String value = field.wide() != null && field.meaning() != null ? "" : field.decimal();
            text.append(name)
                    .append(" ".repeat(Math.max(1, NAME_COLUMN + VALUE_COLUMN - name.length() - value.length())))
                    .append(value)
                    .append(
                            field.meaning() == null
                                    ? ""
                                    : "  " + LINE_BREAK.matcher(field.meaning()).replaceAll(" "))
                    .append('\n');
        }
        line(text, words.get("record_text"), event.text());
        line(text, words.get("record_driver"), event.driverId());
        line(text, "RBC", event.rbc());
        if (!Objects.equals(event.time(), event.recordedTime())) {
            line(text, words.get("record_own_time"), words.clock(event.recordedTime()));
        }
        event.notes().forEach(note -> line(text, words.get("note"), note));
        line(text, "hex", event.hex());
        return text.isEmpty()
                ? EventText.in(words.language(), event)
                : text.toString().stripTrailing();
    }

    private static void line(StringBuilder text, String name, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            text.append(name).append(": ").append(value).append('\n');
        }
    }
}

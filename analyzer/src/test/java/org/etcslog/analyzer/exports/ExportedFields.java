package org.etcslog.analyzer.exports;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;

/** What the writers share. */
final class ExportedFields {
    static final List<String> TIME_BLOCK = List.of("YEAR", "MONTH", "DAY", "HOUR", "MINUTES", "SECONDS", "TTS");

    private ExportedFields() {}

    static List<Field> header(Event event) {
        return event.fields().subList(0, headerSize(event));
    }

    static List<Field> payload(Event event) {
        return event.fields().subList(headerSize(event), event.fields().size());
    }

    static Field first(Event event, String name) {
        return event.fields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static String meaning(Field field) {
        return field.meaning() == null ? field.decimal() : field.meaning();
    }

    static long country(Field identity) {
        return identity.value() >> 14;
    }

    static long group(Field identity) {
        return identity.value() & 0x3FFF;
    }

    /** The characters that follow the L_TEXT at this index. */
    static String text(List<Field> fields, int length) {
        return fields.subList(length + 1, length + 1 + (int) fields.get(length).value()).stream()
                .map(field -> String.valueOf((char) field.value()))
                .collect(Collectors.joining());
    }

    static String time(Event event, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
                .format(event.time().atOffset(ZoneOffset.UTC));
    }

    private static int headerSize(Event event) {
        return event.fields().stream().map(Field::name).toList().indexOf("M_MODE") + 1;
    }
}

package org.etcslog.analyzer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;

/** Says in one line what a record is. The decoder's own summary serves for English. */
public final class EventText {
    private static final int END_OF_INFORMATION = 255;

    private EventText() {}

    public static Text of(Event event) {
        return Text.from(language -> in(language, event));
    }

    public static String in(Language language, Event event) {
        return language == Language.EN
                ? event.summary()
                : Words.capitalise(describe(event)).in(language);
    }

    private static Text describe(Event event) {
        Kind kind = event.kind();
        Text name = Words.label("record", kind.id());
        return switch (kind) {
            case BALISE -> detailed(Words.of("record.balise-group", group(event)), packets(event));
            case RADIO_TO_TRAIN, RADIO_TO_TRACK ->
                detailed(Words.of("record." + kind.id(), Objects.toString(event.rbc(), "?")), radio(event));
            case SERVICE_BRAKE, EMERGENCY_BRAKE ->
                Words.of(kind.id() + (last(event.fields(), "M_BRAKE_COMMAND_STATE") == 1 ? "" : ".not"));
            case DRIVER_ACTION, BALISE_ERROR, RADIO_ERROR, ONBOARD_EVENT, TRACKSIDE_EVENT ->
                detailed(name, labels(event, kind.id()));
            case DMI_STATUS -> detailed(name, labels(event, "status"));
            case DMI_SYMBOLS, OBSERVED_SYMBOL ->
                detailed(name, event.labels().stream().map(Text::of).toList());
            case TEXT_START, TEXT_STOP, OBSERVED_TEXT, MARKER ->
                detailed(
                        name,
                        Stream.ofNullable(event.text())
                                .map(text -> Words.of("quoted", text))
                                .toList());
            case SPEED_MONITORING,
                    PERMITTED_SPEED,
                    MOST_RESTRICTIVE_SPEED,
                    TARGET_SPEED,
                    RELEASE_SPEED,
                    OBSERVED_SPEED -> detailed(name, speeds(event));
            default -> name;
        };
    }

    private static Text detailed(Text name, List<Text> details) {
        return Words.join(": ", List.of(name, Words.join(", ", details)));
    }

    private static List<Text> labels(Event event, String group) {
        return event.labels().stream().map(label -> Words.label(group, label)).toList();
    }

    private static List<Text> speeds(Event event) {
        return event.fields().stream()
                .filter(field -> field.name().startsWith("V_") && !field.name().equals("V_TRAIN"))
                .filter(field -> field.meaning() != null && field.meaning().endsWith("km/h"))
                .map(field -> Text.of(field.name() + " " + field.meaning()))
                .toList();
    }

    private static List<Text> radio(Event event) {
        List<Text> parts =
                new ArrayList<>(List.of(Words.numbered("message", (int) last(event.fields(), "NID_MESSAGE"))));
        parts.addAll(packets(event));
        return parts;
    }

    private static List<Text> packets(Event event) {
        return event.fields().stream()
                .filter(field -> field.name().equals("NID_PACKET") && field.value() != END_OF_INFORMATION)
                // The same number is another packet on the way to the track.
                .map(field -> event.kind() == Kind.RADIO_TO_TRACK
                        ? Words.of("packet", field.value())
                        : Words.numbered("packet", (int) field.value()))
                .toList();
    }

    /** The telegram's own header follows N_PIG, and ends before its first packet. */
    private static String group(Event balise) {
        List<Field> header = balise.fields().stream()
                .dropWhile(field -> !field.name().equals("N_PIG"))
                .takeWhile(field -> !field.name().equals("NID_PACKET"))
                .toList();
        return last(header, "NID_BG") < 0 ? "?" : last(header, "NID_C") + "/" + last(header, "NID_BG");
    }

    private static long last(List<Field> fields, String name) {
        return fields.stream()
                .filter(field -> field.name().equals(name))
                .mapToLong(Field::value)
                .reduce(-1, (before, now) -> now);
    }
}

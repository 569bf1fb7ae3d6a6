package org.etcslog.decoder.internal.timeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset026;
import org.jspecify.annotations.Nullable;

/** Says in one English line what a row is. It never names the driver. */
final class Summary {
    private static final int SHOWN_FIELDS = 7;

    private final Row row;
    private final Fields payload;

    private Summary(Row row) {
        this.row = row;
        payload = row.payload();
    }

    static String of(Row row) {
        return oneLine(new Summary(row).write());
    }

    /** NID_C and a 14-bit identity, as people write them. */
    static String identity(int both) {
        return (both >> 14) + "/" + (both & 0x3FFF);
    }

    /** Puts blanks for control characters, with which a text could break the line or steer a terminal. */
    static String oneLine(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
        }
        return new String(characters);
    }

    private String write() {
        return switch (row.kind()) {
            case BALISE -> balise();
            case RADIO_TO_TRAIN -> "From RBC" + rbc() + radio(Section.MESSAGE_TO_TRAIN, Section.PACKET_TO_TRAIN);
            case RADIO_TO_TRACK -> "To RBC" + rbc() + radio(Section.MESSAGE_TO_TRACK, Section.PACKET_TO_TRACK);
            case INFILL -> title() + infill();
            case BALISE_ERROR -> title() + group("NID_ERRORBG") + group("NID_BG") + colon(shown("M_ERROR"));
            case RADIO_ERROR -> title() + (rbc().isEmpty() ? "" : " with RBC" + rbc()) + colon(shown("M_ERROR"));
            case TEXT_START, TEXT_STOP -> title() + colon(row.text() != null ? quoted() : shown("Q_TEXT"));
            case TARGET_DISTANCE -> title() + colon(targetDistance());
            case UNKNOWN_RECORD -> title() + (row.number() == Timeline.ABSENT ? "" : " (" + row.number() + ")");
            case TRACKSIDE_EVENT -> trackside();
            case OBSERVED_SYMBOL -> "Seen on the DMI: symbol " + String.join(", ", row.labels()) + appears();
            case OBSERVED_TEXT -> "Seen on the DMI: text " + quoted() + appears();
            case OBSERVED_SPEED ->
                "Seen on the DMI: " + String.join(", ", row.labels()) + " speed " + shown("V_OBSERVED") + " km/h";
            case MARKER -> "Marker" + colon(row.text());
            default -> title() + colon(values());
        };
    }

    private String title() {
        RecordLayout layout = row.layout();
        int number = row.number();
        return layout == null || number == Timeline.ABSENT
                ? "Record"
                : layout.type(number).layout().title();
    }

    private String balise() {
        long position = payload.first("N_PIG");
        long total = payload.first("N_TOTAL");
        String packets = packets(Subset026.schema((int) payload.first("M_VERSION")), Section.PACKET_TO_TRAIN);
        return "Balise" + group("NID_BG")
                + (position < 0 || total < 0 ? "" : ", " + (position + 1) + " of " + (total + 1))
                + colon(packets.isEmpty() ? "no packets" : packets);
    }

    private String radio(Section messages, Section packetSection) {
        long number = payload.first("NID_MESSAGE");
        if (number < 0 || number > 0xFF) {
            return ": no message";
        }
        String packets = packets(row.language(), packetSection);
        return colon(name(row.language(), messages, (int) number)) + (packets.isEmpty() ? "" : " with " + packets);
    }

    private String infill() {
        RecordLayout layout = row.layout();
        Section radio = layout == null ? null : layout.type(row.number()).radio();
        if (radio == null) {
            Schema language = Subset026.schema((int) payload.first("M_VERSION"));
            return group("NID_LOOP") + colon(packets(language, Section.PACKET_TO_TRAIN));
        }
        return group("NID_RIU")
                + radio(radio, radio == Section.MESSAGE_TO_TRAIN ? Section.PACKET_TO_TRAIN : Section.PACKET_TO_TRACK);
    }

    private String packets(Schema language, Section section) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        for (int i = payload.indexOf("NID_PACKET", 0); i >= 0; i = payload.indexOf("NID_PACKET", i + 1)) {
            if (payload.value(i) >= 0 && payload.value(i) < Layout.END_OF_INFORMATION) {
                counts.merge((int) payload.value(i), 1, Integer::sum);
            }
        }
        StringJoiner names = new StringJoiner(", ");
        counts.forEach(
                (number, count) -> names.add((count > 1 ? count + " x " : "") + name(language, section, number)));
        return names.toString();
    }

    private static String name(Schema language, Section section, int number) {
        return language.layout(section, number).title() + " (" + number + ")";
    }

    private String trackside() {
        List<String> labels = row.labels();
        return "Trackside: " + (labels.isEmpty() ? "event" : labels.get(0))
                + colon(row.text()).replaceFirst(":", ",");
    }

    /** One layout has the scale after the distance, so the field's own meaning is of no use. */
    private @Nullable String targetDistance() {
        long distance = payload.first("D_LOA");
        long scale = payload.first("Q_SCALE");
        if (distance < 0 || scale < 0 || scale > 2) {
            return values();
        }
        return (scale == 0 ? distance / 10 + "." + distance % 10 : Long.toString(scale == 1 ? distance : distance * 10))
                + " m";
    }

    /** A single value stands for itself; several get their names. */
    private String values() {
        if (payload.size() == 1) {
            return shown(0);
        }
        StringJoiner values = new StringJoiner(", ");
        int most = row.kind() == Kind.TRAIN_DATA ? 4 : SHOWN_FIELDS;
        for (int i = 0; i < Math.min(payload.size(), most); i++) {
            values.add(payload.name(i) + " " + shown(i));
        }
        return values.toString();
    }

    private String group(String name) {
        long country = payload.first("NID_C");
        long identity = payload.first(name);
        return identity < 0 ? "" : country < 0 ? " " + identity : " " + country + "/" + identity;
    }

    private String rbc() {
        return row.rbc() == Timeline.ABSENT ? "" : " " + identity(row.rbc());
    }

    private String quoted() {
        return "\"" + row.text() + "\"";
    }

    private String appears() {
        return payload.first("STATE") == 0 ? " goes" : " appears";
    }

    private @Nullable String shown(String name) {
        int index = payload.indexOf(name, 0);
        return index < 0 ? null : shown(index);
    }

    private String shown(int index) {
        String meaning = payload.meaning(index);
        return meaning == null || meaning.equals("spare") ? payload.whole(index).toString() : meaning;
    }

    private static String colon(@Nullable String detail) {
        return detail == null || detail.isEmpty() ? "" : ": " + detail;
    }
}

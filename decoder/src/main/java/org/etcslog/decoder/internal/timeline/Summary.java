package org.etcslog.decoder.internal.timeline;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.etcslog.common.ControlCharacters;
import org.etcslog.decoder.EtcsId;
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
    static final long UNSETTLED = Long.MIN_VALUE;

    /** None has more than 14 bits. */
    private static final String[] OF_BALISE = {"N_PIG", "N_TOTAL", "NID_C", "NID_BG"};

    private static final int SHOWN_FIELDS = 7;

    private final Row row;
    private final Fields payload;
    private final StringBuilder line;

    private Summary(Row row, StringBuilder line) {
        this.row = row;
        this.line = line;
        payload = row.payload();
    }

    static String of(Row row) {
        StringBuilder line = new StringBuilder();
        new Summary(row, line).write();
        return line.toString();
    }

    /**
     * A number that settles a regular row's summary together with the layouts of its units, or {@link #UNSETTLED}. It
     * must hold all else that {@link #write} reads for the kind.
     */
    static long key(EventBlock block, int row) {
        return switch (block.kind(row)) {
            case RADIO_TO_TRAIN, RADIO_TO_TRACK -> block.states().rbc[row];
            case BALISE -> {
                long key = 0;
                for (String name : OF_BALISE) {
                    key = (key << 15) | (block.first(row, name) + 1);
                }
                yield key;
            }
            case GENERAL -> block.fields().payload(row) == block.fields().end(row) ? 0 : UNSETTLED;
            default -> UNSETTLED;
        };
    }

    /** The frequent kinds are written piece by piece, and hold no text of the recording. */
    private void write() {
        switch (row.kind()) {
            case BALISE -> balise();
            case RADIO_TO_TRAIN -> withRbc("From RBC", Section.MESSAGE_TO_TRAIN);
            case RADIO_TO_TRACK -> withRbc("To RBC", Section.MESSAGE_TO_TRACK);
            case INFILL -> infill();
            default ->
                line.append(
                        payload.size() == 0 && row.kind() == Kind.GENERAL
                                ? title()
                                : ControlCharacters.oneLine(other()));
        }
    }

    private String other() {
        return switch (row.kind()) {
            case BALISE_ERROR -> title() + group("NID_ERRORBG") + group("NID_BG") + colon(shown("M_ERROR"));
            case RADIO_ERROR ->
                title()
                        + (row.rbc() == Timeline.ABSENT ? "" : " with RBC " + EtcsId.text(row.rbc()))
                        + colon(shown("M_ERROR"));
            case TEXT_START, TEXT_STOP -> title() + colon(row.text() != null ? quoted() : shown("Q_TEXT"));
            case TARGET_DISTANCE -> title() + colon(targetDistance());
            case UNKNOWN_RECORD -> title() + (row.number() == Timeline.ABSENT ? "" : " (" + row.number() + ")");
            case TRACKSIDE_EVENT -> trackside();
            case OBSERVED_SYMBOL ->
                "Seen on the DMI: symbol " + String.join(", ", row.labels()) + appears() + inVideo();
            case OBSERVED_TEXT ->
                "Seen on the DMI: " + (row.labels().isEmpty() ? "text " + quoted() : "a text, unread,") + appears()
                        + inVideo();
            case OBSERVED_SPEED ->
                "Seen on the DMI: " + String.join(", ", row.labels()) + " speed " + shown("V_OBSERVED") + " km/h"
                        + inVideo();
            case MARKER -> row.labels().isEmpty() ? "Marker" + colon(row.text()) : view() + inVideo();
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

    private void balise() {
        long position = payload.first("N_PIG");
        long total = payload.first("N_TOTAL");
        line.append("Balise").append(group("NID_BG"));
        if (position >= 0 && total >= 0) {
            line.append(", ").append(position + 1).append(" of ").append(total + 1);
        }
        if (!packets(": ", Subset026.schema((int) payload.first("M_VERSION")), Section.PACKET_TO_TRAIN)) {
            line.append(": no packets");
        }
    }

    private void withRbc(String start, Section messages) {
        line.append(start);
        int rbc = row.rbc();
        if (rbc != Timeline.ABSENT) {
            line.append(' ').append(EtcsId.country(rbc)).append('/').append(EtcsId.number(rbc));
        }
        radio(messages);
    }

    private void radio(Section messages) {
        long number = payload.first("NID_MESSAGE");
        line.append(": ");
        if (number < 0 || number > 0xFF) {
            line.append("no message");
            return;
        }
        Schema language = row.language();
        name(language, messages, (int) number);
        packets(
                " with ",
                language,
                messages == Section.MESSAGE_TO_TRAIN ? Section.PACKET_TO_TRAIN : Section.PACKET_TO_TRACK);
    }

    private void infill() {
        RecordLayout layout = row.layout();
        Section radio = layout == null ? null : layout.type(row.number()).radio();
        line.append(title()).append(group(radio == null ? "NID_LOOP" : "NID_RIU"));
        if (radio == null) {
            packets(": ", Subset026.schema((int) payload.first("M_VERSION")), Section.PACKET_TO_TRAIN);
        } else {
            radio(radio);
        }
    }

    /** Names each packet once, after {@code lead}, and says whether there was any. */
    private boolean packets(String lead, Schema language, Section section) {
        int[] numbers = new int[8];
        int size = 0;
        for (int i = payload.indexOf("NID_PACKET", 0); i >= 0; i = payload.indexOf("NID_PACKET", i + 1)) {
            long number = payload.value(i);
            if (number >= 0 && number < Layout.END_OF_INFORMATION) {
                numbers = size < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * size);
                numbers[size++] = (int) number;
            }
        }
        for (int i = 0; i < size; i++) {
            int number = numbers[i];
            if (number != Layout.ANY) {
                line.append(i == 0 ? lead : ", ");
                int count = strike(numbers, i, size);
                if (count > 1) {
                    line.append(count).append(" x ");
                }
                name(language, section, number);
            }
        }
        return size > 0;
    }

    /** Strikes out the number at {@code first} wherever it stands, and counts how often. */
    private static int strike(int[] numbers, int first, int size) {
        int number = numbers[first];
        int count = 0;
        for (int i = first; i < size; i++) {
            if (numbers[i] == number) {
                numbers[i] = Layout.ANY;
                count++;
            }
        }
        return count;
    }

    private void name(Schema language, Section section, int number) {
        line.append(UnitRules.of(language, section, number).name);
    }

    private String trackside() {
        List<String> labels = row.labels();
        String text = row.text();
        return "Trackside: " + (labels.isEmpty() ? "event" : labels.get(0))
                + (text == null || text.isEmpty() ? "" : ", " + text);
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

    private String quoted() {
        return "\"" + row.text() + "\"";
    }

    private String view() {
        return row.text() != null
                ? "Seen on the DMI: clock " + row.text()
                : (payload.first("STATE") == 0 ? "Not readable on the DMI: " : "In view on the DMI: ")
                        + String.join(", ", row.labels());
    }

    private String inVideo() {
        long millis = payload.first("T_VIDEO");
        return millis == Timeline.ABSENT
                ? ""
                : " (video " + millis / 60_000 + (millis % 60_000 < 10_000 ? ":0" : ":") + millis % 60_000 / 1000 + "."
                        + millis % 1000 / 100 + ")";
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

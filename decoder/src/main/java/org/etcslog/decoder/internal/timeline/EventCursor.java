package org.etcslog.decoder.internal.timeline;

import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Meanings;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.jspecify.annotations.Nullable;

/**
 * All that an {@link Event} says, for one row after another, without an object for each field. Words are made only when
 * asked for, and the interpreter runs only to word the notes of a row that has some. For one thread.
 */
public final class EventCursor {
    private final EventFields fields = new EventFields();
    private final EventUnits units = new EventUnits();
    private final StringBuilder words = new StringBuilder();
    private byte[] raw = new byte[0];
    private int rawLength;

    private ColumnTimeline timeline;
    private int index;
    private Part part;
    private Row row;
    private int number;

    private @Nullable RecordLayout recorder;
    private @Nullable TrainHeader header;
    private @Nullable Object driverKey;
    private @Nullable String driverId;
    private @Nullable BiFunction<String, Long, List<String>> moreNotes;

    /** Stands on a row of a timeline that the decoder made. */
    public EventCursor(Timeline timeline, int index) {
        this.timeline = (ColumnTimeline) timeline;
        this.index = index;
        part = this.timeline.part(index);
        row = this.timeline.row(index);
        load();
    }

    /** Further notes, by source and place. */
    public void addNotes(@Nullable BiFunction<String, Long, List<String>> notes) {
        moreNotes = notes;
    }

    public void moveTo(Timeline next, int nextIndex) {
        timeline = (ColumnTimeline) next;
        index = nextIndex;
        part = timeline.part(index);
        row = timeline.row(index);
        load();
    }

    private void load() {
        Given given = row.given();
        RecordLayout layout = row.layout();
        if (given != null) {
            rawLength = 0;
            fields.load(given);
        } else {
            rawLength = row.batch.rawLength(row.row);
            if (raw.length < rawLength + HeaderFields.ROOM) {
                raw = new byte[2 * rawLength + HeaderFields.ROOM];
            }
            row.batch.copyRaw(row.row, raw);
            fields.load(row.batch, row.row, layout, raw, rawLength);
        }
        number = row.number();
        units.find(fields, row, layout, number);
        takeHeader(layout);
    }

    private void takeHeader(@Nullable RecordLayout layout) {
        if (layout != recorder) {
            recorder = layout;
            header = layout == null ? null : new TrainHeader(layout);
        }
        if (header != null) {
            header.clear();
            fields.giveHeader(header);
        }
    }

    public EventFields fields() {
        return fields;
    }

    public EventUnits units() {
        return units;
    }

    public String source() {
        return part.source().name();
    }

    /** Whether {@link #place} is a byte offset, and not a line. */
    public boolean binary() {
        return part.binary();
    }

    public long place() {
        return row.batch.place.getLong(row.row);
    }

    public long time() {
        return timeline.time(index);
    }

    public long recordedTime() {
        return row.batch.time.getLong(row.row);
    }

    public Kind kind() {
        return row.kind();
    }

    /** The recorder's message number, or absent. */
    public int number() {
        return number;
    }

    public @Nullable Level level() {
        return Row.level(row.batch, row.row);
    }

    public @Nullable Mode mode() {
        return Row.mode(row.batch, row.row);
    }

    public int speed() {
        return row.batch.speed.getShort(row.row);
    }

    public int engine() {
        return row.batch.engine.getInt(row.row);
    }

    public int rbc() {
        return row.rbc();
    }

    /** The layout version, if a recorder wrote the row. */
    public @Nullable Schema layout() {
        return recorder == null ? null : recorder.schema();
    }

    /** The recorder's header, which gives the position; null for a row of another source. */
    public @Nullable TrainHeader header() {
        return header;
    }

    @SuppressWarnings("ReferenceEquality") // The same object is the quick sign of the same driver.
    public @Nullable String driverId() {
        int at = fields.driver();
        if (at < 0) {
            return null;
        }
        BigInteger wide = fields.wide(at);
        Object key = wide != null ? wide : List.of(fields.slot(at), fields.value(at));
        if (key != driverKey && !key.equals(driverKey)) {
            driverKey = key;
            driverId = row.driverId();
        }
        return driverId;
    }

    public List<String> labels() {
        return row.labels();
    }

    public @Nullable String text() {
        return fields.mayHaveText() ? row.text() : null;
    }

    /** It holds until the next call. */
    public StringBuilder summary() {
        words.setLength(0);
        Summary.write(row, words);
        return words;
    }

    /** The record or message in its first {@link #rawLength} bytes. */
    public byte[] raw() {
        return raw;
    }

    public int rawLength() {
        return rawLength;
    }

    public List<String> notes() {
        Given given = row.given();
        boolean odd = fields.anySpare() || units.irregular() || row.batch.isMalformed(row.row);
        List<String> notes =
                given != null ? given.notes() : odd ? row.interpret().notes() : List.of();
        if (recorder != null && recordedTime() == Timeline.NO_TIME) {
            notes = with(notes, "the time is unknown or impossible");
        }
        if (kind() == Kind.BALISE && first("N_PIG") > first("N_TOTAL")) {
            notes = with(notes, "N_PIG puts the balise beyond the N_TOTAL of its group");
        }
        if (moreNotes != null) {
            for (String note : moreNotes.apply(source(), place())) {
                notes = with(notes, note);
            }
        }
        return notes;
    }

    private long first(String name) {
        int at = fields.indexOf(name, fields.headerSize());
        return at < 0 ? Timeline.ABSENT : fields.value(at);
    }

    private static List<String> with(List<String> notes, String note) {
        List<String> more = new ArrayList<>(notes);
        more.add(note);
        return more;
    }

    /** Every field with its meaning. */
    public List<Field> described() {
        if (row.given() != null) {
            return row.givenFields();
        }
        Field[] described = new Field[fields.size()];
        int scale = Meanings.NO_SCALE;
        for (int i = 0; i < described.length; i++) {
            FieldSlot slot = fields.slot(i);
            long value = fields.value(i);
            BigInteger wide = fields.wide(i);
            scale = slot.is("Q_SCALE") ? (int) value : scale;
            Meanings meanings = Objects.requireNonNull(slot.variable).meanings();
            String meaning = slot.is("NID_MESSAGE") || slot.is("NID_PACKET") ? title(i) : null;
            if (meaning == null) {
                meaning = wide != null ? meanings.describe(wide, scale) : meanings.describe(value, scale);
            }
            described[i] = new Field(slot.name(), value, slot.bits(), slot.depth(), wide, meaning);
        }
        return List.of(described);
    }

    /** Of the unit that begins with this field. A record begins with its header. */
    private @Nullable String title(int field) {
        for (int unit = 0; unit < units.size(); unit++) {
            Layout layout = units.layout(unit);
            if (field == (layout.section() == Section.RECORD ? 0 : units.start(unit))) {
                return layout.title().isEmpty() ? null : layout.title();
            }
        }
        return null;
    }

    public Event event() {
        return new Event(
                source(),
                binary() ? Long.valueOf(place()) : null,
                binary() ? null : Long.valueOf(place()),
                instant(time()),
                instant(recordedTime()),
                kind(),
                boxed(number()),
                level(),
                mode(),
                boxed(speed()),
                header == null ? null : header.position(),
                boxed(engine()),
                driverId(),
                rbc() == Timeline.ABSENT ? null : Summary.identity(rbc()),
                labels(),
                text(),
                summary().toString(),
                described(),
                List.copyOf(notes()),
                HexFormat.of().withUpperCase().formatHex(raw, 0, rawLength));
    }

    private static @Nullable Instant instant(long millis) {
        return millis == Timeline.NO_TIME ? null : Instant.ofEpochMilli(millis);
    }

    private static @Nullable Integer boxed(int value) {
        return value == Timeline.ABSENT ? null : Integer.valueOf(value);
    }
}

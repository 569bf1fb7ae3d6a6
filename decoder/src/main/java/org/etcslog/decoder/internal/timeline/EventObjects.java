package org.etcslog.decoder.internal.timeline;

import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Position;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Meanings;
import org.etcslog.decoder.layout.Section;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Event}s and {@link Field}s of an {@link EventBlock}'s rows. */
public final class EventObjects {
    private EventObjects() {}

    static Event event(Timeline timeline, int row) {
        EventBlock block = new EventBlock(1, false);
        block.load(timeline, new int[] {row}, 0, 1);
        return event(block, 0);
    }

    public static Event event(EventBlock block, int row) {
        EventStates states = block.states();
        Row content = block.content(row);
        return new Event(
                block.source(row),
                block.binary(row) ? Long.valueOf(states.place[row]) : null,
                block.binary(row) ? null : Long.valueOf(states.place[row]),
                instant(states.time[row]),
                instant(states.recordedTime[row]),
                block.kind(row),
                boxed(states.number[row]),
                Row.level(content.batch, content.row),
                Row.mode(content.batch, content.row),
                boxed(states.speed[row]),
                position(states, row),
                boxed(states.engine[row]),
                block.driverId(row),
                content.rbc() == Timeline.ABSENT ? null : EtcsId.text(content.rbc()),
                block.labels(row),
                block.text(row),
                block.summary(row),
                described(block, row),
                List.copyOf(block.notes(row)),
                block.hex(row));
    }

    private static @Nullable Position position(EventStates states, int row) {
        int group = (int) states.lrbg[row];
        if (group == Timeline.ABSENT) {
            return null;
        }
        return new Position(
                EtcsId.country(group),
                EtcsId.number(group),
                metres(states.distance[row]),
                metres(states.doubtOver[row]),
                metres(states.doubtUnder[row]));
    }

    /** Every field with its meaning. */
    public static List<Field> described(EventBlock block, int row) {
        if (block.given(row)) {
            return block.content(row).givenFields();
        }
        EventFields fields = block.fields();
        Field[] described = new Field[fields.end(row) - fields.start(row)];
        int scale = Meanings.NO_SCALE;
        for (int i = fields.start(row); i < fields.end(row); i++) {
            FieldSlot slot = fields.slot(i);
            long value = fields.value(i);
            BigInteger wide = fields.wide(i);
            scale = slot.is("Q_SCALE") ? (int) value : scale;
            Meanings meanings = Objects.requireNonNull(slot.variable).meanings();
            String meaning = slot.is("NID_MESSAGE") || slot.is("NID_PACKET") ? title(block, row, i) : null;
            if (meaning == null) {
                meaning = wide != null ? meanings.describe(wide, scale) : meanings.describe(value, scale);
            }
            described[i - fields.start(row)] = new Field(slot.name(), value, slot.bits(), slot.depth(), wide, meaning);
        }
        return List.of(described);
    }

    /** Of the unit that begins with this field. A record begins with its header. */
    private static @Nullable String title(EventBlock block, int row, int field) {
        EventUnits units = block.units();
        for (int unit = units.first(row); unit < units.first(row + 1); unit++) {
            Layout layout = units.layout(unit);
            if (field == (layout.section() == Section.RECORD ? block.fields().start(row) : units.start(unit))) {
                return layout.title().isEmpty() ? null : layout.title();
            }
        }
        return null;
    }

    private static @Nullable Instant instant(long millis) {
        return millis == Timeline.NO_TIME ? null : Instant.ofEpochMilli(millis);
    }

    private static @Nullable Integer boxed(long value) {
        return value == Timeline.ABSENT ? null : Integer.valueOf((int) value);
    }

    private static @Nullable Double metres(long decimetres) {
        return decimetres == TrainHeader.NO_DISTANCE ? null : Double.valueOf(decimetres / 10.0);
    }
}

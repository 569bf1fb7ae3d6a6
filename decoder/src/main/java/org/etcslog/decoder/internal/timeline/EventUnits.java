package org.etcslog.decoder.internal.timeline;

import java.util.Arrays;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset026;
import org.jspecify.annotations.Nullable;

/** Where the record, the telegram or message, and each packet begin among an event's fields, and their layouts. */
public final class EventUnits {
    private UnitRules[] rules = new UnitRules[16];
    private int[] starts = new int[16];
    private int size;
    private int end;
    private @Nullable Schema language;
    private boolean irregular;

    EventUnits() {}

    public int size() {
        return size;
    }

    public Layout layout(int unit) {
        return rules[unit].layout;
    }

    public int start(int unit) {
        return starts[unit];
    }

    public int end(int unit) {
        return unit + 1 < size ? starts[unit + 1] : end;
    }

    /** The system version by which the telegram or message was read; null if there is none. */
    public @Nullable Schema language() {
        return language;
    }

    /** False only if the interpreter would find nothing unknown, misplaced, missing or kept raw. */
    boolean irregular() {
        return irregular;
    }

    void find(EventFields fields, Row row, @Nullable RecordLayout recorder, int number) {
        size = 0;
        end = fields.size();
        language = null;
        irregular = false;
        int start = fields.headerSize();
        Section inner = recorder == null
                ? row.message()
                : number == Timeline.ABSENT ? null : add(recorder.schema(), Section.RECORD, number, start).embedded;
        while (inner != null && start < end && fields.slot(start).depth() == 0) {
            start++;
        }
        if (inner != null && start < end) {
            embedded(fields, inner, start, row);
        }
    }

    private void embedded(EventFields fields, Section section, int start, Row row) {
        Schema schema;
        int number = Layout.ANY;
        if (section.isTelegram()) {
            int stated = fields.indexOf("M_VERSION", start);
            int mVersion = stated < 0 ? Layout.ANY : (int) fields.value(stated);
            schema = Subset026.schema(mVersion);
            irregular |= Subset026.mVersion(schema) != mVersion;
        } else {
            schema = row.language();
            number = fields.slot(start).is("NID_MESSAGE") ? number(fields.value(start)) : number;
        }
        language = schema;
        UnitRules outer = add(schema, section, number, start);
        int met = 0;
        for (int i = 0; outer.packets != null && i < fields.packetCount; i++) {
            int at = fields.packets[i];
            if (at >= start) {
                int packet = number(fields.value(at));
                irregular |= add(schema, outer.packets.section(), packet, at).endsRaw || !outer.allowed[packet + 1];
                met |= outer.meets[packet + 1];
            }
        }
        irregular |= met != outer.required;
    }

    private UnitRules add(Schema version, Section section, int number, int start) {
        if (size == starts.length) {
            rules = Arrays.copyOf(rules, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size);
        }
        UnitRules unit = UnitRules.of(version, section, number);
        rules[size] = unit;
        starts[size++] = start;
        irregular |= unit.unknown;
        return unit;
    }

    private static int number(long value) {
        return value >>> Byte.SIZE == 0 ? (int) value : Layout.ANY;
    }
}

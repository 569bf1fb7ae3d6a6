package org.etcslog.decoder.internal.timeline;

import java.util.Arrays;
import java.util.List;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Node;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset026;
import org.jspecify.annotations.Nullable;

/** Where the record, the telegram or message, and each packet begin among an event's fields, and their layouts. */
public final class EventUnits {
    private Layout[] layouts = new Layout[16];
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
        return layouts[unit];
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

    void find(EventFields fields, Row row) {
        size = 0;
        end = fields.size();
        language = null;
        irregular = false;
        RecordLayout recorder = row.layout();
        int number = row.number();
        Section inner = row.message();
        if (recorder != null && number != Timeline.ABSENT) {
            Layout record = recorder.type(number).layout();
            add(record, fields.headerSize());
            inner = last(record) instanceof Node.Embedded embedded ? embedded.section() : null;
        }
        int start = fields.headerSize();
        while (start < end && fields.slot(start).depth() == 0) {
            start++;
        }
        if (inner != null && start < end) {
            embedded(fields, inner, start, row);
        }
    }

    private void embedded(EventFields fields, Section section, int start, Row row) {
        Schema schema = row.language();
        int number = Layout.ANY;
        if (section.isTelegram()) {
            int stated = fields.indexOf("M_VERSION", start);
            int mVersion = stated < 0 ? Layout.ANY : (int) fields.value(stated);
            schema = Subset026.schema(mVersion);
            irregular |= Subset026.mVersion(schema) != mVersion;
        } else if (fields.slot(start).is("NID_MESSAGE")) {
            number = number(fields.value(start));
        }
        language = schema;
        Layout layout = schema.layout(section, number);
        add(layout, start);
        if (last(layout) instanceof Node.Packets packets) {
            packets(fields, start, schema, packets);
        }
    }

    private void packets(EventFields fields, int start, Schema schema, Node.Packets packets) {
        int first = size;
        boolean ended = false;
        for (int i = fields.indexOf("NID_PACKET", start); i >= 0; i = fields.indexOf("NID_PACKET", i + 1)) {
            Layout packet = schema.layout(packets.section(), number(fields.value(i)));
            add(packet, i);
            ended = packet.number() == Layout.END_OF_INFORMATION;
            irregular |= last(packet) instanceof Node.Data
                    || !(ended ? packets.terminated() : packets.allowed().contains(packet.number()));
        }
        irregular |= packets.terminated() && !ended;
        for (int i = 0; i < packets.required().size(); i++) {
            irregular |= !anyOf(packets.required().get(i), first);
        }
    }

    private boolean anyOf(List<Integer> numbers, int first) {
        for (int i = 0; i < numbers.size(); i++) {
            for (int unit = first; unit < size; unit++) {
                if (layouts[unit].number() == numbers.get(i)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void add(Layout layout, int start) {
        if (size == starts.length) {
            layouts = Arrays.copyOf(layouts, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size);
        }
        layouts[size] = layout;
        starts[size++] = start;
        irregular |= layout.unknown();
    }

    private static int number(long value) {
        return value >>> Byte.SIZE == 0 ? (int) value : Layout.ANY;
    }

    private static @Nullable Node last(Layout layout) {
        List<Node> body = layout.body();
        return body.isEmpty() ? null : body.get(body.size() - 1);
    }
}

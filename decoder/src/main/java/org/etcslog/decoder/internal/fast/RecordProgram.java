package org.etcslog.decoder.internal.fast;

import org.etcslog.decoder.internal.layout.Layout;
import org.etcslog.decoder.internal.layout.Section;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.records.RecordType;
import org.jspecify.annotations.Nullable;

/** The compiled records of one layout version. Threads share it as they do a {@link Program}. */
public final class RecordProgram {
    /** See {@link RecordType#secondReading()}. */
    record Payload(Routine first, @Nullable Routine second) {}

    final Routine header;
    private final RecordLayout layout;
    private final @Nullable Payload[] payloads = new Payload[256];

    public RecordProgram(RecordLayout layout) {
        this.layout = layout;
        header = new Routine(layout.schema().layout(Section.HEADER));
    }

    public RecordLayout layout() {
        return layout;
    }

    Payload payload(int number) {
        Payload payload = payloads[number];
        return payload != null ? payload : compile(number);
    }

    private Payload compile(int number) {
        RecordType type = layout.type(number);
        Layout second = type.secondReading();
        Payload payload = new Payload(new Routine(type.layout()), second == null ? null : new Routine(second));
        payloads[number] = payload;
        return payload;
    }
}

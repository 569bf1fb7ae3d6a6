package org.etcslog.decoder.internal.fast;

import java.util.HashMap;
import java.util.Map;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.records.RecordType;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Section;
import org.jspecify.annotations.Nullable;

/** The compiled records of one layout version. Threads share it as they do a {@link Program}. */
public final class RecordProgram {
    /** See {@link RecordType#secondReading()}. */
    record Payload(Routine first, @Nullable Routine second) {}

    private static final int NUMBERS = 256;
    private static final Map<RecordLayout, RecordProgram> KNOWN = new HashMap<>();

    final Routine header;
    final Routine identity;
    private final RecordLayout layout;

    /** Those that only count, then those that write. */
    private final @Nullable Payload[] payloads = new Payload[2 * NUMBERS];

    private RecordProgram(RecordLayout layout) {
        this.layout = layout;
        header = LayoutCompiler.compile(layout.schema().layout(Section.HEADER), FieldRun.Target.HEADER);
        identity = LayoutCompiler.compile(layout.schema().layout(Section.HEADER), FieldRun.Target.IDENTITY);
    }

    /** One for all files, so that the JIT's work on its routines lasts. */
    public static synchronized RecordProgram of(RecordLayout layout) {
        RecordProgram program = KNOWN.get(layout);
        if (program == null) {
            program = new RecordProgram(layout);
            KNOWN.put(layout, program);
        }
        return program;
    }

    public RecordLayout layout() {
        return layout;
    }

    Payload payload(int number, boolean writes) {
        Payload payload = payloads[writes ? NUMBERS + number : number];
        return payload != null ? payload : compile(number, writes);
    }

    private synchronized Payload compile(int number, boolean writes) {
        int index = writes ? NUMBERS + number : number;
        Payload payload = payloads[index];
        if (payload == null) {
            FieldRun.Target target = writes ? FieldRun.Target.COLUMNS : FieldRun.Target.NONE;
            RecordType type = layout.type(number);
            Layout second = type.secondReading();
            payload = new Payload(
                    LayoutCompiler.compile(type.layout(), target),
                    second == null ? null : LayoutCompiler.compile(second, target));
            payloads[index] = payload;
        }
        return payload;
    }
}

package org.etcslog.decoder.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import org.etcslog.decoder.internal.timeline.EventCursor;
import org.etcslog.decoder.internal.timeline.EventFields;

/** A format that gives each event its own lines of text. */
abstract class LineEncoder implements RowEncoder {
    static final EventColumn[] COLUMNS = EventColumn.values();

    final Utf8Buffer text = new Utf8Buffer();
    private final OutputStream out;
    private final WideDigits digits = new WideDigits();

    LineEncoder(OutputStream out) {
        this.out = out;
    }

    abstract void write(EventCursor event);

    /** Writes what stands before the first event. */
    void heading() {}

    @Override
    public final void encode(List<RowSlice> slices) {
        if (slices.get(0).firstNumber() == 0) {
            heading();
        }
        RowSlice.forEach(slices, this::write);
    }

    @Override
    public final void deliver() throws IOException {
        text.drainTo(out);
    }

    /** The raw value in decimal, at full width. */
    final void value(EventFields fields, int index) {
        BigInteger wide = fields.wide(index);
        if (wide == null) {
            text.unsigned(fields.value(index));
        } else {
            text.put(digits.of(wide));
        }
    }

    /** For {@link Utf8Buffer#put(CharSequence, byte[])}: 1 for each byte that is not printable ASCII, or is one of these. */
    static byte[] unusual(String characters) {
        byte[] classes = new byte[256];
        for (int i = 0; i < classes.length; i++) {
            classes[i] = (byte) (i < ' ' || i > '~' || characters.indexOf(i) >= 0 ? 1 : 0);
        }
        return classes;
    }
}

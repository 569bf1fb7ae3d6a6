package org.etcslog.decoder.internal.timeline;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.internal.records.HeaderShape;
import org.etcslog.decoder.internal.records.WordReads;
import org.jspecify.annotations.Nullable;

/**
 * The recorder's headers of an {@link EventBlock} whose rows all have the same shape of header, a column at a time. In
 * the minutes that a block spans, most fields never change, and those are read once.
 */
public final class EventHeaders {
    private final HeaderSlots header;
    private final long[][] columns;
    private final boolean[] constant;

    /** A header with a one for each bit in which a row differs from the first. */
    private final byte[] changes = new byte[HeaderFields.ROOM];

    private final WideReads driver = new WideReads();
    private final BigInteger[] drivers = new BigInteger[EventBlock.ROWS];

    /** By row. */
    final boolean[] anySpare = new boolean[EventBlock.ROWS];

    EventHeaders(HeaderShape shape) {
        header = HeaderSlots.of(shape);
        columns = new long[shape.size()][EventBlock.ROWS];
        constant = new boolean[shape.size()];
    }

    /** The number of fields. */
    public int size() {
        return columns.length;
    }

    public FieldSlot slot(int field) {
        return FieldSlot.of(header.slots[field]);
    }

    /** See {@link Field#value()}. */
    public long[] values(int field) {
        return columns[field];
    }

    public boolean isConstant(int field) {
        return constant[field];
    }

    /** The index of DRIVER_ID, which alone may have over 32 bits. */
    public int driver() {
        return header.driver;
    }

    /** See {@link Field#wide()}. */
    public @Nullable BigInteger wide(int field, int row) {
        return slot(field).bits() > Long.SIZE ? drivers[constant[field] ? 0 : row] : null;
    }

    /** Reads the records that begin at these bytes. */
    void read(byte[] raw, int[] starts, int rows) {
        Arrays.fill(anySpare, false);
        for (int at = 0; at * Byte.SIZE < header.shape.bits(); at += Long.BYTES) {
            ByteBuffer.wrap(changes).putLong(at, changes(raw, starts, rows, at));
        }
        for (int field = 0; field < columns.length; field++) {
            FieldSlot slot = slot(field);
            constant[field] = !changed(header.offsets[field], slot.bits());
            int count = constant[field] ? 1 : rows;
            long most = slot.bits() > Integer.SIZE ? readDriver(raw, starts, count) : read(field, raw, starts, count);
            if (constant[field]) {
                Arrays.fill(columns[field], columns[field][0]);
            }
            if (most >= FieldSlot.plainBelow(header.slots[field]) && (count > 1 || slot.isSpare(columns[field][0]))) {
                findSpares(slot, columns[field], rows);
            }
        }
    }

    private static long changes(byte[] raw, int[] starts, int rows, int at) {
        long first = WordReads.from(raw, 0, starts[0] + at);
        long changed = 0;
        for (int row = 1; row < rows; row++) {
            changed |= first ^ WordReads.from(raw, 0, starts[row] + at);
        }
        return changed;
    }

    private boolean changed(int offset, int bits) {
        int changed = 0;
        for (int done = 0; done < bits; done += Integer.SIZE) {
            changed |= WordReads.read(changes, offset + done, Math.min(Integer.SIZE, bits - done));
        }
        return changed != 0;
    }

    /** Returns a number that no value exceeds. */
    private long read(int field, byte[] raw, int[] starts, int rows) {
        long[] values = columns[field];
        int offset = header.offsets[field];
        int shift = header.shifts[field];
        long most = 0;
        for (int row = 0; row < rows; row++) {
            long value = WordReads.from(raw, offset, starts[row]) >>> shift;
            values[row] = value;
            most = Math.max(most, value);
        }
        return most;
    }

    private long readDriver(byte[] raw, int[] starts, int rows) {
        int field = header.driver;
        for (int row = 0; row < rows; row++) {
            columns[field][row] = driver.read(
                    raw,
                    starts[row] * Byte.SIZE + header.offsets[field],
                    slot(field).bits());
            drivers[row] = driver.whole();
        }
        return Long.MAX_VALUE;
    }

    private void findSpares(FieldSlot slot, long[] values, int rows) {
        for (int row = 0; row < rows; row++) {
            anySpare[row] |= slot.isSpare(values[row]);
        }
    }
}

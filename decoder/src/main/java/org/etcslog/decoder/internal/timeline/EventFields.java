package org.etcslog.decoder.internal.timeline;

import java.math.BigInteger;
import java.util.Objects;
import org.apache.arrow.memory.util.MemoryUtil;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.internal.fast.Slots;
import org.etcslog.decoder.internal.records.HeaderShape;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.records.WordReads;
import org.jspecify.annotations.Nullable;

/** The header and payload of one event after another, in arrays that are used again. */
public final class EventFields {
    private static final int FIRST_ROOM = 64;

    private FieldSlot[] slots = new FieldSlot[FIRST_ROOM];
    private long[] values = new long[FIRST_ROOM];
    private @Nullable BigInteger[] wides = new BigInteger[FIRST_ROOM];
    private int size;
    private int headerSize;
    private boolean anySpare;

    private @Nullable HeaderShape shape;
    private FieldSlot[] shapeSlots = new FieldSlot[0];

    // A header's wide field is the driver, who seldom changes.
    private byte[] wideBytes = new byte[0];
    private BigInteger wideValue = BigInteger.ZERO;

    EventFields() {}

    public int size() {
        return size;
    }

    /** So many of the first fields are the recorder's header. */
    public int headerSize() {
        return headerSize;
    }

    public FieldSlot slot(int index) {
        return slots[index];
    }

    /** See {@link Field#value()}. */
    public long value(int index) {
        return values[index];
    }

    /** See {@link Field#wide()}. */
    public @Nullable BigInteger wide(int index) {
        return slots[index].bits() > Long.SIZE || slots[index].id() == FieldSlot.NO_ID ? wides[index] : null;
    }

    /** The first field so named from {@code from} on, or -1. */
    int indexOf(String interned, int from) {
        for (int i = from; i < size; i++) {
            if (slots[i].is(interned)) {
                return i;
            }
        }
        return -1;
    }

    boolean anySpare() {
        return anySpare;
    }

    void load(Given given) {
        begin(given.header().size() + given.payload().size());
        given.header().forEach(this::add);
        headerSize = size;
        given.payload().forEach(this::add);
    }

    private void add(Field field) {
        slots[size] = FieldSlot.given(field);
        values[size] = field.value();
        wides[size++] = field.wide();
    }

    /** {@code raw} is the row's record or message, with {@link HeaderFields#ROOM} after it. */
    void load(Batch batch, int row, @Nullable RecordLayout layout, byte[] raw, int length) {
        int first = batch.firstField(row);
        int count = batch.firstField(row + 1) - first;
        if (layout == null) {
            begin(count);
        } else {
            HeaderShape header = layout.header(raw, 0);
            begin(header.size() + count);
            loadHeader(header, HeaderFields.wholeFields(header, raw, length), raw);
        }
        headerSize = size;
        loadPayload(batch.slots.checkedAddress(first, count), batch.values.checkedAddress(first, count), count, raw);
    }

    private void begin(int room) {
        if (room > slots.length) {
            slots = new FieldSlot[2 * room];
            values = new long[2 * room];
            wides = new BigInteger[2 * room];
        }
        size = 0;
        anySpare = false;
    }

    private void loadHeader(HeaderShape header, int count, byte[] raw) {
        if (header != shape) {
            turnTo(header);
        }
        for (int i = 0; i < count; i++) {
            FieldSlot slot = shapeSlots[i];
            int bits = slot.bits();
            put(
                    i,
                    slot,
                    bits <= Integer.SIZE
                            ? WordReads.from(raw, header.offset(i)) >>> -bits
                            : wide(i, bits, raw, header.offset(i)));
        }
        size = count;
    }

    private void turnTo(HeaderShape header) {
        shape = header;
        shapeSlots = new FieldSlot[header.size()];
        for (int i = 0; i < shapeSlots.length; i++) {
            shapeSlots[i] = FieldSlot.of((short) Slots.of(header.variable(i), 0));
        }
    }

    private void loadPayload(long slotsAt, long valuesAt, int count, byte[] raw) {
        for (int i = 0; i < count; i++) {
            FieldSlot slot = FieldSlot.of(MemoryUtil.getShort(slotsAt + (long) i * Short.BYTES));
            int cell = MemoryUtil.getInt(valuesAt + (long) i * Integer.BYTES);
            int bits = slot.bits();
            put(size + i, slot, bits <= Integer.SIZE ? Integer.toUnsignedLong(cell) : wide(size + i, bits, raw, cell));
        }
        size += count;
    }

    private void put(int index, FieldSlot slot, long value) {
        slots[index] = slot;
        values[index] = value;
        // Unsigned; -1 stands for a variable that is never noted.
        if (value + Long.MIN_VALUE >= slot.leastSpare + Long.MIN_VALUE && slot.leastSpare != -1) {
            anySpare |= Objects.requireNonNull(slot.variable).meanings().isSpare(value);
        }
    }

    /** Reads a field of more than 32 bits, and returns its low 64. */
    private long wide(int index, int bits, byte[] raw, int offset) {
        int end = offset + bits;
        if (bits > Long.SIZE) {
            wides[index] = whole(raw, offset, bits);
        }
        int high = Math.min(bits, Long.SIZE) - Integer.SIZE;
        return ((long) WordReads.read(raw, end - Integer.SIZE - high, high) << Integer.SIZE)
                | Integer.toUnsignedLong(WordReads.read(raw, end - Integer.SIZE, Integer.SIZE));
    }

    private BigInteger whole(byte[] raw, int offset, int bits) {
        int length = (bits + 7) >> 3;
        boolean same = length == wideBytes.length;
        if (!same) {
            wideBytes = new byte[length];
        }
        int lead = bits - (length - 1) * Byte.SIZE;
        for (int i = 0; i < length; i++) {
            byte part = (byte)
                    (i == 0
                            ? WordReads.read(raw, offset, lead)
                            : WordReads.read(raw, offset + lead + (i - 1) * Byte.SIZE, Byte.SIZE));
            same &= wideBytes[i] == part;
            wideBytes[i] = part;
        }
        if (!same) {
            wideValue = new BigInteger(1, wideBytes);
        }
        return wideValue;
    }
}

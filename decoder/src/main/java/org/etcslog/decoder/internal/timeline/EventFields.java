package org.etcslog.decoder.internal.timeline;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.arrow.memory.util.MemoryUtil;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.internal.records.HeaderShape;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.records.WordReads;
import org.etcslog.decoder.layout.Bits;
import org.jspecify.annotations.Nullable;

/** The header and payload of one event after another, in arrays that are used again. */
public final class EventFields {
    private static final int FIRST_ROOM = 64;
    /** What one word holds at any bit offset, in whole bytes. */
    private static final int PIECE_BITS = 56;

    private FieldSlot[] slots = new FieldSlot[FIRST_ROOM];
    private long[] values = new long[FIRST_ROOM];
    private @Nullable BigInteger[] wides = new BigInteger[FIRST_ROOM];
    private int size;
    private int headerSize;
    private boolean given;
    private long spares;
    private boolean hasText;

    /** Where each NID_PACKET is. */
    int[] packets = new int[FIRST_ROOM];

    int packetCount;

    private final List<HeaderSlots> shapes = new ArrayList<>();
    /** The shape whose slots stand at the start of {@link #slots}. */
    private @Nullable HeaderSlots standing;

    // The wide field of most records is the driver, who seldom changes.
    private long[] widePieces = new long[0];
    private int wideBits;
    private BigInteger wideValue = BigInteger.ZERO;

    EventFields() {}

    public int size() {
        return size;
    }

    /** So many of the first fields are the recorder's header. */
    public int headerSize() {
        return headerSize;
    }

    /** Whether a text source gave the fields, which then have no {@linkplain FieldSlot#id id}. */
    public boolean given() {
        return given;
    }

    public FieldSlot slot(int index) {
        return slots[index];
    }

    /** See {@link Field#value()}. */
    public long value(int index) {
        return values[index];
    }

    /** All of them, and more behind. */
    public long[] values() {
        return values;
    }

    /** See {@link Field#wide()}. */
    public @Nullable BigInteger wide(int index) {
        return slots[index].bits() > Long.SIZE || given ? wides[index] : null;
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

    /** The header's DRIVER_ID, or -1. */
    int driver() {
        int at = standing != null ? standing.driver : indexOf("DRIVER_ID", 0);
        return at < headerSize ? at : -1;
    }

    void giveHeader(TrainHeader to) {
        for (int i = 0; i < headerSize; i++) {
            to.take(standing != null ? standing.parts[i] : TrainHeader.indexOf(slots[i].name()), values[i]);
        }
    }

    boolean anySpare() {
        return (spares & 1) != 0;
    }

    boolean mayHaveText() {
        return hasText || given;
    }

    void load(Given fields) {
        begin(fields.header().size() + fields.payload().size(), true);
        standing = null;
        fields.header().forEach(this::add);
        headerSize = size;
        fields.payload().forEach(this::add);
    }

    private void add(Field field) {
        slots[size] = FieldSlot.given(field);
        if (slots[size].is("NID_PACKET")) {
            packets[packetCount++] = size;
        }
        values[size] = field.value();
        wides[size++] = field.wide();
    }

    /** {@code raw} is the row's record or message, with {@link HeaderFields#ROOM} after it. */
    void load(Batch batch, int row, @Nullable RecordLayout layout, byte[] raw, int length) {
        int first = batch.firstField(row);
        int count = batch.firstField(row + 1) - first;
        HeaderShape shape = layout == null ? null : layout.header(raw, 0);
        begin(count + (shape == null ? 0 : shape.size()), false);
        if (shape == null) {
            standing = null;
        } else {
            loadHeader(
                    shape, batch.isMalformed(row) ? HeaderFields.wholeFields(shape, raw, length) : shape.size(), raw);
        }
        headerSize = size;
        loadPayload(batch.slots.checkedAddress(first, count), batch.values.checkedAddress(first, count), count, raw);
    }

    private void begin(int room, boolean isGiven) {
        if (room > slots.length) {
            grow(2 * room);
        }
        size = 0;
        spares = 0;
        packetCount = 0;
        hasText = false;
        given = isGiven;
    }

    private void grow(int room) {
        slots = Arrays.copyOf(slots, room);
        values = new long[room];
        wides = new BigInteger[room];
        packets = new int[room];
    }

    private void loadHeader(HeaderShape shape, int count, byte[] raw) {
        HeaderSlots header = standing != null && standing.shape == shape ? standing : turnTo(shape);
        long[] into = values;
        long spare = 0;
        for (int i = 0; i < count; i++) {
            FieldSlot slot = header.slots[i];
            if (slot.bits() <= Integer.SIZE) {
                long value = WordReads.from(raw, header.offsets[i]) >>> -slot.bits();
                into[i] = value;
                spare |= slot.spareBit(value);
            } else {
                loadWide(i, raw, header.offsets[i]);
            }
        }
        spares |= spare;
        size = count;
    }

    private HeaderSlots turnTo(HeaderShape shape) {
        HeaderSlots header = null;
        for (HeaderSlots known : shapes) {
            header = known.shape == shape ? known : header;
        }
        if (header == null) {
            header = new HeaderSlots(shape);
            shapes.add(header);
        }
        System.arraycopy(header.slots, 0, slots, 0, header.slots.length);
        standing = header;
        return header;
    }

    /** A header that is cut short has no payload, so this never writes over the standing slots. */
    private void loadPayload(long slotsAt, long valuesAt, int count, byte[] raw) {
        long spare = 0;
        for (int i = 0, at = size; i < count; i++, at++) {
            FieldSlot slot = FieldSlot.of(MemoryUtil.getShort(slotsAt + (long) i * Short.BYTES));
            long cell = Integer.toUnsignedLong(MemoryUtil.getInt(valuesAt + (long) i * Integer.BYTES));
            slots[at] = slot;
            values[at] = cell;
            hasText |= slot.is("L_TEXT");
            if (slot.is("NID_PACKET")) {
                packets[packetCount++] = at;
            }
            if (slot.bits() <= Integer.SIZE) {
                spare |= slot.spareBit(cell);
            } else {
                loadWide(at, raw, (int) cell);
            }
        }
        spares |= spare;
        size += count;
    }

    private void loadWide(int index, byte[] raw, int offset) {
        int bits = slots[index].bits();
        boolean same = bits == wideBits;
        if (!same) {
            wideBits = bits;
            widePieces = new long[(bits + PIECE_BITS - 1) / PIECE_BITS];
        }
        long low = 0;
        for (int i = 0; i < widePieces.length; i++) {
            int width = Math.min(PIECE_BITS, bits - i * PIECE_BITS);
            long piece = WordReads.from(raw, offset + i * PIECE_BITS) >>> -width;
            same &= widePieces[i] == piece;
            widePieces[i] = piece;
            low = (low << width) | piece;
        }
        if (!same) {
            wideValue = Bits.readWide(raw, offset, bits);
        }
        values[index] = low;
        wides[index] = wideValue;
        spares |= slots[index].isSpare(low) ? 1 : 0;
    }
}

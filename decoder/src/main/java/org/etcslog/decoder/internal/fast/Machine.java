package org.etcslog.decoder.internal.fast;

import org.apache.arrow.memory.util.MemoryUtil;
import org.etcslog.decoder.internal.records.RecordType;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.records.WordReads;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Section;

/**
 * Decodes one record or message after another, allocating nothing, to the same fields as the reference interpreter.
 * Each thread needs its own. The input array must have 8 more bytes after what is decoded. The methods that are neither
 * public nor private are called by the {@linkplain Routine routines}.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals index tables in memory, and are never stored.
public final class Machine {
    /** For a caller that wants only the count and the sum. */
    public static final long NOWHERE = 0;

    /** The columns need room for so many fields more than the input has bits. */
    public static final int SPARE_FIELDS = 4;

    private static final int GIVEN_UP = -1;

    private final int[] header;
    private int origin;
    private int mVersion;
    private long slotsAt;
    private long valuesAt;
    private int count;
    private int sum;
    private boolean malformed;

    // Where the header or payload that was run last had its last field, and its fence.
    private int lastEnd;
    private int lastFence;

    /** For radio messages on their own. */
    public Machine() {
        header = new int[0];
    }

    /** For records, each of whose headers it writes into this one. */
    public Machine(TrainHeader header) {
        this.header = header.raw();
    }

    /**
     * Begins a record with its header, and returns false if that is not whole.
     *
     * @param keepAll false if, of its values, only the engine and the system version are wanted
     */
    public boolean header(RecordProgram program, byte[] input, int start, int length, boolean keepAll) {
        begin(start);
        slotsAt = NOWHERE;
        (keepAll ? program.header : program.identity).run(this, input, origin, origin + length * Byte.SIZE);
        return lastEnd != GIVEN_UP;
    }

    /** The bit of the input that follows a whole header. */
    public int payloadStart() {
        return lastEnd;
    }

    /**
     * Goes on after a whole header, and returns the number of the payload's fields. It writes a {@link Slots slot} and
     * a 32-bit value for each. For a wider field it writes the bit offset in the record.
     *
     * @param radioVersion the M_VERSION of an embedded radio message
     */
    public int payload(RecordProgram program, byte[] input, int radioVersion, long slots, long values) {
        int before = count;
        writeTo(slots, values);
        mVersion = radioVersion;
        int from = lastEnd;
        int fence = lastFence;
        RecordProgram.Payload payload = program.payload(input[origin >> 3] & 0xFF, writes());
        Routine second = payload.second();
        Routine routine =
                second != null && !fills(payload.first(), input, from, fence) && fills(second, input, from, fence)
                        ? second
                        : payload.first();
        routine.run(this, input, from, fence);
        return count - before;
    }

    /** Decodes a radio message on its own, as {@link #payload} does a record's. */
    public int message(Section section, int radioVersion, byte[] input, int length, long slots, long values) {
        begin(0);
        writeTo(slots, values);
        mVersion = radioVersion;
        message(section.ordinal(), input, 0, length * Byte.SIZE);
        return count;
    }

    /** The fields of this record or message so far. */
    public int count() {
        return count;
    }

    /** Their sum, modulo 2^32. */
    public int sum() {
        return sum;
    }

    /** Whether fields and lengths have disagreed in this record or message. */
    public boolean malformed() {
        return malformed;
    }

    private void begin(int start) {
        origin = start * Byte.SIZE;
        count = 0;
        sum = 0;
        malformed = false;
    }

    /** Sets the addresses back, so that {@code count} indexes them. */
    private void writeTo(long slots, long values) {
        slotsAt = slots == NOWHERE ? NOWHERE : slots - (long) Short.BYTES * count;
        valuesAt = values - (long) Integer.BYTES * count;
    }

    private boolean writes() {
        return slotsAt != NOWHERE;
    }

    /** Tries a reading. What it writes lies past the count, and is written over. */
    private boolean fills(Routine routine, byte[] bytes, int from, int fence) {
        int countBefore = count;
        int sumBefore = sum;
        boolean malformedBefore = malformed;
        routine.run(this, bytes, from, fence);
        count = countBefore;
        sum = sumBefore;
        malformed = malformedBefore;
        return lastEnd != GIVEN_UP && RecordType.fills(lastEnd, fence);
    }

    int telegram(int section, byte[] bytes, int position, int fence) {
        if (fence - position >= Byte.SIZE) {
            mVersion = WordReads.read(bytes, position, Byte.SIZE) & 0x7F;
        }
        return Program.language(mVersion, writes()).routine(section, Layout.ANY).run(this, bytes, position, fence);
    }

    int message(int section, byte[] bytes, int position, int fence) {
        int number = fence - position >= Byte.SIZE ? WordReads.read(bytes, position, Byte.SIZE) : Layout.ANY;
        return Program.language(mVersion, writes()).routine(section, number).run(this, bytes, position, fence);
    }

    int packets(int section, byte[] bytes, int start, int fence) {
        Program language = Program.language(mVersion, writes());
        int position = start;
        while (fence - position >= Byte.SIZE) {
            int number = WordReads.read(bytes, position, Byte.SIZE);
            position = language.routine(section, number).run(this, bytes, position, fence);
            if (number == Layout.END_OF_INFORMATION && language.hasEnd(section)) {
                break;
            }
        }
        return position;
    }

    void counted(int fields, int theirSum) {
        count += fields;
        sum += theirSum;
    }

    void remember(int part, int value) {
        header[part] = value;
    }

    long slotsAddress() {
        return slotsAt + (long) Short.BYTES * count;
    }

    long valuesAddress() {
        return valuesAt + (long) Integer.BYTES * count;
    }

    int inRecord(int position) {
        return position - origin;
    }

    /** The fence that a length states, unless it lies beyond the outer one. */
    int fence(int stated, int outer) {
        if (stated > outer) {
            malformed = true;
            return outer;
        }
        return stated;
    }

    void ended(int position, int fence) {
        lastEnd = position;
        lastFence = fence;
    }

    void packetEnded(int position, int fence) {
        if (position < fence) {
            malformed = true;
        }
    }

    /** Keeps those fields of a {@link FieldRun} that end before the fence. */
    int overrun(String table, byte[] bytes, int start, int fence) {
        int position = start;
        for (int i = 0; position + table.charAt(i + 1) <= fence; i += 2) {
            int bits = table.charAt(i + 1);
            int low = Math.min(bits, Integer.SIZE);
            int value = WordReads.read(bytes, position + bits - low, low);
            if (writes()) {
                MemoryUtil.putShort(slotsAddress(), (short) table.charAt(i));
                MemoryUtil.putInt(valuesAddress(), bits > Integer.SIZE ? inRecord(position) : value);
            }
            counted(1, value);
            position += bits;
        }
        return giveUp(fence);
    }

    int giveUp(int fence) {
        malformed = true;
        lastEnd = GIVEN_UP;
        return fence;
    }
}

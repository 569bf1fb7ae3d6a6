package org.etcslog.decoder.internal.fast;

import org.apache.arrow.memory.util.MemoryUtil;
import org.etcslog.decoder.internal.layout.Layout;
import org.etcslog.decoder.internal.layout.Section;
import org.etcslog.decoder.internal.records.RecordType;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.records.Words;

/**
 * Decodes one record or message after another, allocating nothing, to the same fields as the reference interpreter.
 * Each thread needs its own. The input array must have 8 more bytes after what is decoded.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals index tables in memory, and are never stored.
public final class Machine implements TrainHeader.Values {
    /** For a caller that wants only the count and the sum. */
    public static final long NOWHERE = 0;

    private static final int TELEGRAM = Section.TELEGRAM.ordinal();
    private static final int LOOP = Section.LOOP.ordinal();
    private static final int GIVEN_UP = -1;

    private final int[] latest = new int[Slots.VARIABLES];
    private final int[] counters = new int[Slots.DEPTHS];
    private byte[] bytes = new byte[0];
    private int origin;
    private long slotsAt;
    private long valuesAt;
    private int count;
    private int sum;
    private boolean malformed;

    // Where the unit that was run last had its last field, and its fence.
    private int lastEnd;
    private int lastFence;

    /** Begins a record with its header, whose values are then {@link #latest}. False if the header is not whole. */
    public boolean header(RecordProgram program, byte[] input, int start, int length) {
        begin(input, start);
        slotsAt = NOWHERE;
        run(program.header, Program.language(0), origin, origin + length * Byte.SIZE);
        return lastEnd != GIVEN_UP;
    }

    /** The bit of the input that follows a whole header. */
    public int payloadStart() {
        return lastEnd;
    }

    /**
     * Goes on after a whole header, and returns the number of the payload's fields. It writes a {@link Slots slot} and
     * a 32-bit value for each, so the addresses must have room for one per bit. For a wider field it writes the bit
     * offset in the record.
     *
     * @param mVersion the system version of an embedded radio message
     */
    public int payload(RecordProgram program, int mVersion, long slots, long values) {
        RecordProgram.Payload payload = program.payload(bytes[origin >> 3] & 0xFF);
        Program language = Program.language(mVersion);
        int from = lastEnd;
        int fence = lastFence;
        Routine second = payload.second();
        Routine routine = second != null && !fills(payload.first(), from, fence) && fills(second, from, fence)
                ? second
                : payload.first();
        int before = count;
        writeTo(slots, values);
        run(routine, language, from, fence);
        return count - before;
    }

    /** Decodes a radio message on its own, as {@link #payload} does a record's. */
    public int message(Section section, int mVersion, byte[] input, int length, long slots, long values) {
        begin(input, 0);
        writeTo(slots, values);
        embedded(section.ordinal(), Program.language(mVersion), 0, length * Byte.SIZE);
        return count;
    }

    /** The low 32 bits that the variable with this id had when it was last read. */
    @Override
    public int latest(int variable) {
        return latest[variable];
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

    private void begin(byte[] input, int start) {
        // Storing a reference costs a write barrier, and the array seldom changes.
        if (bytes != input) {
            bytes = input;
        }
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

    /** Tries a reading, and leaves no trace of it. */
    private boolean fills(Routine routine, int from, int fence) {
        int countBefore = count;
        int sumBefore = sum;
        boolean malformedBefore = malformed;
        run(routine, Program.language(0), from, fence);
        count = countBefore;
        sum = sumBefore;
        malformed = malformedBefore;
        return lastEnd != GIVEN_UP && RecordType.fills(lastEnd, fence);
    }

    /** Reads one unit, and returns the bit at which the next begins. */
    private int run(Routine routine, Program language, int start, int outerFence) {
        int[] code = routine.code;
        int position = start;
        int fence = outerFence;
        boolean hasLength = false;
        int pc = 0;
        while (true) {
            while (code[pc] == Op.GROUP) {
                int end = position + code[pc + 1];
                if (end > fence) {
                    return overrun(code, pc + 3, position, fence);
                }
                pc = group(code, pc + 3, code[pc + 2], position);
                position = end;
            }
            switch (code[pc]) {
                case Op.WIDE -> {
                    int end = position + code[pc + 1];
                    if (end > fence) {
                        return giveUp(fence);
                    }
                    wide(code[pc + 2], position, end);
                    position = end;
                    pc += 3;
                }
                case Op.FENCE -> {
                    int stated = start + latest[code[pc + 1]] * code[pc + 2];
                    if (stated < position) {
                        return giveUp(fence);
                    }
                    if (stated > fence) {
                        malformed = true;
                    } else {
                        fence = stated;
                    }
                    hasLength = true;
                    pc += 3;
                }
                case Op.IF -> pc = branch(code, pc);
                case Op.JUMP -> pc = code[pc + 1];
                case Op.REPEAT -> {
                    int times = code[pc + 3] + (code[pc + 2] == Op.NO_VARIABLE ? 0 : latest[code[pc + 2]]);
                    counters[code[pc + 1]] = times;
                    pc = times > 0 ? pc + 5 : code[pc + 4];
                }
                case Op.NEXT -> pc = --counters[code[pc + 1]] > 0 ? code[pc + 2] : pc + 3;
                case Op.DATA -> {
                    position = fence;
                    pc++;
                }
                case Op.EMBED -> {
                    position = embedded(code[pc + 1], language, position, fence);
                    pc += 2;
                }
                case Op.PACKETS -> {
                    position = packets(code[pc + 1], language, position, fence);
                    pc += 2;
                }
                default -> {
                    if (routine.packet && hasLength && position < fence) {
                        malformed = true;
                    }
                    lastEnd = position;
                    lastFence = fence;
                    return hasLength ? fence : position;
                }
            }
        }
    }

    /** Reads fields that one word holds, and returns the index after their operands. */
    private int group(int[] code, int first, int fields, int position) {
        int[] registers = latest;
        long word = Words.from(bytes, position);
        int end = first + fields;
        int pc = first;
        int total = sum;
        if (slotsAt == NOWHERE) {
            do {
                int field = code[pc];
                int value = (int) (word >>> -field);
                word <<= field;
                registers[field >>> Slots.ID_SHIFT] = value;
                total += value;
            } while (++pc != end);
        } else {
            long slot = slotsAt + (long) Short.BYTES * count;
            long cell = valuesAt + (long) Integer.BYTES * count;
            do {
                int field = code[pc];
                int value = (int) (word >>> -field);
                word <<= field;
                registers[field >>> Slots.ID_SHIFT] = value;
                total += value;
                MemoryUtil.putShort(slot, (short) (field >>> Short.SIZE));
                MemoryUtil.putInt(cell, value);
                slot += Short.BYTES;
                cell += Integer.BYTES;
            } while (++pc != end);
        }
        sum = total;
        count += fields;
        return end;
    }

    private void wide(int slot, int position, int end) {
        sum += (int) (Words.from(bytes, end - Integer.SIZE) >>> Integer.SIZE);
        if (slotsAt != NOWHERE) {
            MemoryUtil.putShort(slotsAt + (long) Short.BYTES * count, (short) slot);
            MemoryUtil.putInt(valuesAt + (long) Integer.BYTES * count, position - origin);
        }
        count++;
    }

    private int branch(int[] code, int pc) {
        int value = latest[code[pc + 1]];
        int body = pc + 4 + code[pc + 3];
        int candidate = pc + 4;
        do {
            if (code[candidate] == value) {
                return body;
            }
        } while (++candidate != body);
        return code[pc + 2];
    }

    private int embedded(int section, Program given, int position, int fence) {
        int first = fence - position >= Byte.SIZE ? number(position) : Layout.ANY;
        if (section == TELEGRAM || section == LOOP) {
            Program stated = first == Layout.ANY ? given : Program.language(first & 0x7F);
            return run(stated.routine(section, Layout.ANY), stated, position, fence);
        }
        return run(given.routine(section, first), given, position, fence);
    }

    private int packets(int section, Program language, int start, int fence) {
        int position = start;
        while (fence - position >= Byte.SIZE) {
            Routine packet = language.routine(section, number(position));
            position = run(packet, language, position, fence);
            if (packet.endsPackets) {
                break;
            }
        }
        return position;
    }

    private int number(int position) {
        return (int) (Words.from(bytes, position) >>> -Byte.SIZE);
    }

    /** Keeps the fields of a group that end before the fence. */
    private int overrun(int[] code, int first, int position, int fence) {
        int fitting = 0;
        for (int end = position + (code[first] & 0xFF); end <= fence; end += code[first + fitting] & 0xFF) {
            fitting++;
        }
        if (fitting > 0) {
            group(code, first, fitting, position);
        }
        return giveUp(fence);
    }

    private int giveUp(int fence) {
        malformed = true;
        lastEnd = GIVEN_UP;
        return fence;
    }
}

package org.etcslog.decoder.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import org.etcslog.decoder.internal.timeline.EventFields;
import org.etcslog.decoder.internal.timeline.FieldSlot;

/** Text as bytes, with numbers and times written straight into them. */
final class Utf8Buffer {
    private static final VarHandle SHORTS = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final short[] HEX = new short[256];
    private static final int EIGHT_DIGITS = 100_000_000;
    /** The digits of each number below 1000, the first in the lowest byte, and in the highest how many they are. */
    private static final int[] SHORT_NUMBERS = new int[1000];

    private static final long ZEROS = 0x3030303030303030L;
    private static final int LONGEST_NUMBER = 32;
    private static final int DAY_MILLIS = 86_400_000;
    /** Java copies what it writes into a buffer of the same size, which should stay in the cache. */
    private static final int WRITE_BYTES = 1 << 17;

    static {
        HexFormat hex = HexFormat.of().withUpperCase();
        for (int i = 0; i < HEX.length; i++) {
            HEX[i] = (short) ((hex.toHighHexDigit(i) << Byte.SIZE) | hex.toLowHexDigit(i));
        }
        byte[] digits = new byte[Long.BYTES];
        for (int i = 0; i < SHORT_NUMBERS.length; i++) {
            int length = upToEight(i, digits, 0);
            SHORT_NUMBERS[i] = (int) (long) LONGS.get(digits, 0) | (length << 24);
        }
    }

    private byte[] bytes = new byte[1 << 12];
    private int size;

    private long day = Long.MIN_VALUE;
    private byte[] date = new byte[0];

    int size() {
        return size;
    }

    /** Drops what was written after this size. */
    void cut(int earlierSize) {
        size = earlierSize;
    }

    byte[] since(int earlierSize) {
        return Arrays.copyOfRange(bytes, earlierSize, size);
    }

    /** Writes all out, and begins anew. */
    void drainTo(OutputStream out) throws IOException {
        for (int at = 0; at < size; at += WRITE_BYTES) {
            out.write(bytes, at, Math.min(WRITE_BYTES, size - at));
        }
        size = 0;
    }

    private void room(int more) {
        if (more > bytes.length - size) {
            grow(more);
        }
    }

    private void grow(int more) {
        bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more), 2 * bytes.length));
    }

    void put(char ascii) {
        room(1);
        bytes[size++] = (byte) ascii;
    }

    void put(byte[] encoded) {
        put(encoded, 0);
    }

    void put(byte[] encoded, int from) {
        room(encoded.length);
        System.arraycopy(encoded, from, bytes, size, encoded.length - from);
        size += encoded.length - from;
    }

    /**
     * Writes opening and value of the declared fields from {@code from} on, for as long as both are short and the
     * opening is known, and returns where it stopped. Most of an export's bytes come from this loop.
     */
    int fields(EventFields fields, int from, SlotBytes openings) {
        room((fields.size() - from) * (SlotBytes.WORDS + 1) * Long.BYTES);
        byte[] out = bytes;
        int[] lengths = openings.lengths;
        long[] words = openings.words;
        int at = size;
        int next = from;
        for (; next < fields.size(); next++) {
            FieldSlot slot = fields.slot(next);
            int id = slot.id();
            int length = id < lengths.length ? lengths[id] : 0;
            long value = fields.value(next);
            if (length == 0
                    || length > SlotBytes.WORDS * Long.BYTES
                    || slot.bits() > Integer.SIZE
                    || value >= EIGHT_DIGITS) {
                break;
            }
            LONGS.set(out, at, words[SlotBytes.WORDS * id]);
            LONGS.set(out, at + 8, words[SlotBytes.WORDS * id + 1]);
            if (length > 2 * Long.BYTES) {
                LONGS.set(out, at + 16, words[SlotBytes.WORDS * id + 2]);
                LONGS.set(out, at + 24, words[SlotBytes.WORDS * id + 3]);
            }
            at = small((int) value, out, at + length);
        }
        size = at;
        return next;
    }

    /** Writes up to eight digits, and returns where they end. */
    private static int small(int value, byte[] out, int at) {
        if (value >= SHORT_NUMBERS.length) {
            return upToEight(value, out, at);
        }
        int digits = SHORT_NUMBERS[value];
        LONGS.set(out, at, (long) digits);
        return at + (digits >>> 24);
    }

    private static int upToEight(int value, byte[] out, int at) {
        long digits = eight(value);
        int leading = Long.numberOfTrailingZeros(digits | (1L << 56)) & -Byte.SIZE;
        LONGS.set(out, at, (digits | ZEROS) >>> leading);
        return at + Long.BYTES - (leading >> 3);
    }

    void put(String text) {
        put(text.getBytes(UTF_8));
    }

    void blanks(int count) {
        if (count > 0) {
            room(count);
            Arrays.fill(bytes, size, size + count, (byte) ' ');
            size += count;
        }
    }

    /** Writes a text and returns the bits that {@code classes} has for its bytes, taken together. */
    int put(String text, byte[] classes) {
        byte[] encoded = text.getBytes(UTF_8);
        int found = 0;
        for (byte part : encoded) {
            found |= classes[part & 0xFF];
        }
        put(encoded);
        return found;
    }

    void signed(long value) {
        if (value < 0) {
            put('-');
        }
        unsigned(Math.abs(value));
    }

    void unsigned(long value) {
        if (value < 0 || value >= EIGHT_DIGITS) {
            large(value);
            return;
        }
        room(LONGEST_NUMBER);
        size = small((int) value, bytes, size);
    }

    private void large(long value) {
        long high = (value >>> 1) / (EIGHT_DIGITS / 2);
        unsigned(high);
        LONGS.set(bytes, size, eight((int) (value - high * EIGHT_DIGITS)) | ZEROS);
        size += Long.BYTES;
    }

    /** Eight digits, the first in the lowest byte. It halves all groups of digits at once, dividing by multiplying. */
    private static long eight(int value) {
        long fours = (value / 10_000) | ((long) (value % 10_000) << Integer.SIZE);
        long hundreds = ((fours * 10_486) >>> 20) & 0x7F_0000_007FL;
        long twos = hundreds | ((fours - hundreds * 100) << Short.SIZE);
        long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return tens | ((twos - tens * 10) << Byte.SIZE);
    }

    void tenths(int value, char point) {
        if (value < 0) {
            put('-');
        }
        unsigned(Math.abs(value / 10));
        bytes[size++] = (byte) point;
        bytes[size++] = (byte) ('0' + Math.abs(value % 10));
    }

    /** ISO 8601, in UTC with milliseconds. */
    void time(long millis) {
        long today = Math.floorDiv(millis, DAY_MILLIS);
        if (today != day) {
            day = today;
            date = (LocalDate.ofEpochDay(today) + "T").getBytes(UTF_8);
        }
        put(date);
        room(LONGEST_NUMBER);
        int ofDay = (int) (millis - today * DAY_MILLIS);
        int seconds = ofDay / 1000;
        long clock = pair(seconds / 3600) | (pair(seconds / 60 % 60) << 24) | (pair(seconds % 60) << 48);
        LONGS.set(bytes, size, clock | ZEROS | ((long) ':' << 16) | ((long) ':' << 40));
        LONGS.set(
                bytes,
                size + Long.BYTES,
                (eight(ofDay % 1000) >>> Integer.SIZE) | '.' | 0x30303000 | ((long) 'Z' << 32));
        size += "12:00:00.000Z".length();
    }

    private static long pair(int value) {
        return (value / 10) | ((long) (value % 10) << Byte.SIZE);
    }

    void hex(byte[] raw, int length) {
        room(2 * length);
        for (int i = 0; i < length; i++) {
            SHORTS.set(bytes, size + 2 * i, HEX[raw[i] & 0xFF]);
        }
        size += 2 * length;
    }
}

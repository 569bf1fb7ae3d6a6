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

/** Text as bytes, with numbers and times written straight into them. */
final class Utf8Buffer {
    private static final VarHandle SHORTS = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final short[] HEX = new short[256];
    private static final int QUAD = 10_000;
    /** The four digits of each number below {@link #QUAD}, the first in the lowest byte. */
    private static final int[] QUADS = new int[QUAD];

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
        for (int i = 0; i < QUAD; i++) {
            QUADS[i] = (i / 1000) | ((i / 100 % 10) << 8) | ((i / 10 % 10) << 16) | ((i % 10) << 24);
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
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more), 2 * bytes.length));
        }
    }

    void put(char ascii) {
        room(1);
        bytes[size++] = (byte) ascii;
    }

    void put(byte[] encoded) {
        room(encoded.length);
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        size += encoded.length;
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
    int put(CharSequence text, byte[] classes) {
        byte[] encoded = text.toString().getBytes(UTF_8);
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
        if (value < 0 || value >= QUAD * QUAD) {
            large(value);
            return;
        }
        room(LONGEST_NUMBER);
        long digits = eight((int) value);
        int leading = Long.numberOfTrailingZeros(digits | (1L << 56)) & -Byte.SIZE;
        LONGS.set(bytes, size, (digits | ZEROS) >>> leading);
        size += Long.BYTES - (leading >> 3);
    }

    private void large(long value) {
        long high = (value >>> 1) / (QUAD * QUAD / 2);
        unsigned(high);
        LONGS.set(bytes, size, eight((int) (value - high * QUAD * QUAD)) | ZEROS);
        size += Long.BYTES;
    }

    private static long eight(int value) {
        int high = value / QUAD;
        return QUADS[high] | ((long) QUADS[value - high * QUAD] << Integer.SIZE);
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
        LONGS.set(bytes, size + Long.BYTES, QUADS[ofDay % 1000] | '.' | 0x30303000 | ((long) 'Z' << 32));
        size += "12:00:00.000Z".length();
    }

    private static long pair(int value) {
        return (long) QUADS[value] >>> Short.SIZE;
    }

    void hex(byte[] raw, int length) {
        room(2 * length);
        for (int i = 0; i < length; i++) {
            SHORTS.set(bytes, size + 2 * i, HEX[raw[i] & 0xFF]);
        }
        size += 2 * length;
    }
}

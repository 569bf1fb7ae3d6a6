package org.etcslog.decoder.internal.text;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Consumer;
import org.etcslog.common.TextFiles;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.source.Input;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text input, streamed, in the encoding that {@link InputText} gives and with any line ends. Lines are
 * cut from the bytes, so that each knows its offset.
 */
public final class Lines implements Closeable {
    /** A longer line is reported as damage and skipped. */
    public static final int MAX_LINE_BYTES = 1 << 20;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final char END_OF_FILE_MARK = 0x1A;

    /** More than ends a string: a crash or a copy of an open file leaves zeros where rows were. */
    private static final String ZEROED = "\0".repeat(8);

    static final String ZEROED_REASON = "bytes are overwritten with zeros";

    private final InputStream in;
    private final Consumer<Source.Damage> damage;
    private final Input input;
    private final boolean whole;
    private final byte[] lineFeed;
    private final byte[] carriageReturn;
    private final Charset charset;
    private byte[] buffer = new byte[1 << 16];
    private long bufferOffset;
    private int start;
    private int limit;
    private boolean drained;
    private long number;
    private long offset;

    private Lines(Input input, InputStream in, boolean whole, DecodeOptions options, Consumer<Source.Damage> damage) {
        this.whole = whole;
        this.input = input;
        this.in = in;
        this.charset = InputText.charset(input, options);
        this.damage = damage;
        this.lineFeed = unit('\n', charset);
        this.carriageReturn = unit('\r', charset);
    }

    public static Lines open(Input input, DecodeOptions options, Consumer<Source.Damage> damage) throws IOException {
        return new Lines(input, input.open(), true, options, damage);
    }

    /** The lines of the input's head alone, for recognising it. */
    public static Lines ofHead(Input input, DecodeOptions options) {
        return new Lines(input, new ByteArrayInputStream(input.head()), false, options, d -> {});
    }

    /** Likewise, of so many bytes. */
    public static Lines ofStart(Input input, DecodeOptions options, int bytes) throws IOException {
        try (InputStream in = input.open()) {
            return new Lines(input, new ByteArrayInputStream(in.readNBytes(bytes)), false, options, d -> {});
        }
    }

    /** The next line without its end, or null after the last. */
    public @Nullable String next() throws IOException {
        while (true) {
            offset = bufferOffset + start;
            int end = findEnd();
            if (end == start && end == limit && offset == bufferOffset + start) {
                return null;
            }
            number++;
            int from = start;
            boolean tooLong = bufferOffset + end - offset > MAX_LINE_BYTES;
            start = end + (holds(end, carriageReturn) ? lineFeed.length : 0);
            start += holds(start, lineFeed) ? lineFeed.length : 0;
            if (tooLong) {
                reject("the line is longer than the limit of 1 MiB");
                continue;
            }
            String line = withoutMarks(decode(from, end - from));
            int zeros = line.indexOf(0) < 0 ? -1 : line.lastIndexOf(ZEROED);
            if (zeros < 0) {
                return line;
            }
            // What stands before the zeros has lost its end. What follows them may be a whole row.
            String rest = line.substring(zeros + ZEROED.length());
            long lost = rest.isEmpty() ? length() : (long) (zeros + ZEROED.length()) * lineFeed.length;
            damage.accept(new Source.Damage(offset, lost, number, ZEROED_REASON));
            offset += lost;
            if (!rest.isEmpty()) {
                return rest;
            }
        }
    }

    /** Of the line that {@link #next} gave last, from 1. */
    public long number() {
        return number;
    }

    public long offset() {
        return offset;
    }

    /** In bytes, with the line end. */
    public long length() {
        return bufferOffset + start - offset;
    }

    /** Reports the line that {@link #next} gave last as damage. */
    public void reject(String reason) {
        damage.accept(new Source.Damage(offset, length(), number, reason));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Reads on until the buffer holds a line end and the unit after it, dropping the start of an overlong line. */
    private int findEnd() throws IOException {
        int at = start;
        while (true) {
            at = lineFeed.length == 1 ? scanBytes(at) : scanUnits(at);
            if (drained) {
                return at + lineFeed.length > limit ? limit : at;
            }
            if (at + 2 * lineFeed.length <= limit) {
                return at;
            }
            int keep = at - start > MAX_LINE_BYTES ? at : start;
            if (limit - keep > buffer.length / 2) {
                buffer = Arrays.copyOf(buffer, buffer.length * 2);
            }
            System.arraycopy(buffer, keep, buffer, 0, limit - keep);
            bufferOffset += keep;
            limit -= keep;
            at -= keep;
            start = 0;
            int read = in.read(buffer, limit, buffer.length - limit);
            drained = read < 0;
            limit += Math.max(read, 0);
        }
    }

    private int scanBytes(int from) {
        byte[] bytes = buffer;
        int at = from;
        while (at < limit) {
            if (at + Long.BYTES <= limit) {
                // Eight bytes at a time, up to the first one below 14.
                long word = (long) WORDS.get(bytes, at);
                long controls = (word - ONES * 14) & ~word & ONES << 7;
                if (controls == 0) {
                    at += Long.BYTES;
                    continue;
                }
                at += Long.numberOfTrailingZeros(controls) >>> 3;
            }
            if (bytes[at] == '\n' || bytes[at] == '\r') {
                break;
            }
            at++;
        }
        return at;
    }

    private int scanUnits(int from) {
        int at = from;
        while (at + lineFeed.length <= limit && !holds(at, lineFeed) && !holds(at, carriageReturn)) {
            at += lineFeed.length;
        }
        return at;
    }

    private boolean holds(int at, byte[] unit) {
        return at + unit.length <= limit
                && buffer[at] == unit[0]
                && (unit.length == 1 || Arrays.equals(buffer, at, at + unit.length, unit, 0, unit.length));
    }

    private String decode(int from, int length) {
        String line = new String(buffer, from, length, charset);
        // The head may end in the middle of a letter.
        if (TextFiles.isSpoilt(line) && whole) {
            input.undecodable(number, charset);
        }
        return line;
    }

    /** Files that were joined carry their marks in the middle. */
    private static String withoutMarks(String line) {
        boolean marked = !line.isEmpty() && (line.charAt(0) == '\uFEFF' || line.charAt(0) == END_OF_FILE_MARK);
        return marked ? line.substring(1) : line;
    }

    /** The second of two, as some encoders begin with a byte-order mark. */
    private static byte[] unit(char c, Charset charset) {
        if (!charset.canEncode()) {
            return new byte[] {(byte) c};
        }
        byte[] two = ("" + c + c).getBytes(charset);
        return Arrays.copyOfRange(two, String.valueOf(c).getBytes(charset).length, two.length);
    }
}

package org.etcslog.decoder.internal.columnar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/**
 * One column in Arrow's layout, in arrays that are used again. Each {@code set} gives the value of the newest row, or of
 * the newest element of the list around it; what is never set is null. Arrow's own vectors check a reference count and
 * several bounds on every call, which costs more than decoding the value.
 */
public final class ColumnBuilder {
    /** How many rows a table has, or how many elements all lists of a column. */
    static final class Count {
        int value;
    }

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    final Field field;
    final List<ColumnBuilder> children = new ArrayList<>();
    /** Of a number in bytes; otherwise 0. */
    final int width;

    final boolean isList;
    final boolean isStruct;
    private final Count rows;
    /** A list's elements, or the bytes of all texts. */
    private final Count content = new Count();

    byte[] validity = new byte[0];
    byte[] data = new byte[0];
    int[] offsets = new int[1];
    List<String> words = List.of();
    private int capacity;
    private int offsetsKnown;

    private @Nullable String lastText;
    private int lastCode;
    private byte[] lastBytes = new byte[0];

    ColumnBuilder(Field field, Count rows) {
        this.field = field;
        this.rows = rows;
        ArrowType type = field.getType();
        isList = type instanceof ArrowType.List;
        isStruct = type instanceof ArrowType.Struct;
        boolean ofEight = type instanceof ArrowType.Timestamp || type instanceof ArrowType.FloatingPoint;
        width = type instanceof ArrowType.Int integer ? integer.getBitWidth() / Byte.SIZE : ofEight ? Long.BYTES : 0;
        for (Field child : field.getChildren()) {
            children.add(new ColumnBuilder(child, isList ? content : rows));
        }
    }

    public ColumnBuilder child(int index) {
        return children.get(index);
    }

    /** This column, the elements of its lists if it has them, and so on to its values. */
    public ColumnBuilder[] path() {
        return Stream.iterate(this, Objects::nonNull, column -> column.isList ? column.child(0) : null)
                .toArray(ColumnBuilder[]::new);
    }

    public boolean isNumber() {
        return width > 0;
    }

    /** What the codes of a {@linkplain ColumnTypes#word word} stand for. */
    public void words(List<String> dictionary) {
        words = dictionary;
        lastText = null;
    }

    /** An integer in a list or struct. */
    public void set(long value) {
        // Eight bytes whatever the width, which spares a branch. The next value overwrites those too many.
        int index = present();
        LONGS.set(data, index * width, value);
    }

    /** Sets 64 numbers from a row that is a multiple of 64, and leaves zeros in their place. */
    void setAll(int firstRow, long[] values, int from, long present) {
        if (firstRow + Long.SIZE > capacity) {
            grow();
        }
        LONGS.set(validity, firstRow / Byte.SIZE, present);
        byte[] to = data;
        for (int i = 0, at = firstRow * width; i < Long.SIZE; i++, at += width) {
            LONGS.set(to, at, values[from + i]);
        }
        Arrays.fill(values, from, from + Long.SIZE, 0);
    }

    @SuppressWarnings("ReferenceEquality") // Names and drivers come as the same object row after row.
    int code(String word) {
        if (word != lastText) {
            lastText = word;
            lastCode = Objects.checkIndex(words.indexOf(word), words.size());
        }
        return lastCode;
    }

    @SuppressWarnings("ReferenceEquality") // As above.
    public void setText(@Nullable String text) {
        if (text != null) {
            if (text != lastText) {
                lastText = text;
                lastBytes = text.getBytes(UTF_8);
            }
            setBytes(lastBytes);
        }
    }

    public void setBytes(byte[] bytes) {
        fillOffsets(present());
        int end = Math.addExact(content.value, bytes.length);
        if (end > data.length) {
            data = Arrays.copyOf(data, Math.max(end, 2 * data.length));
        }
        System.arraycopy(bytes, 0, data, content.value, bytes.length);
        content.value = end;
    }

    /** An empty list, to which {@link #addElement} adds. */
    public void setList() {
        fillOffsets(present());
    }

    /** Adds an element to the list, which its {@link #child} then sets. */
    public void addElement() {
        content.value++;
    }

    public void setStruct() {
        present();
    }

    private int present() {
        int index = rows.value - 1;
        if (index >= capacity) {
            grow();
        }
        validity[index >> 3] |= (byte) (1 << (index & 7));
        return index;
    }

    private void grow() {
        capacity = 2 * rows.value + Long.SIZE;
        validity = Arrays.copyOf(validity, capacity / Byte.SIZE + 1);
        if (width > 0) {
            data = Arrays.copyOf(data, capacity * width + Long.BYTES);
        } else if (!isStruct) {
            offsets = Arrays.copyOf(offsets, capacity + 1);
        }
    }

    private void fillOffsets(int upTo) {
        while (offsetsKnown <= upTo) {
            offsets[offsetsKnown++] = content.value;
        }
    }

    int size() {
        return rows.value;
    }

    int dataBytes() {
        return width > 0 ? size() * width : content.value;
    }

    boolean isSet(int index) {
        return (validity[index >> 3] & (1 << (index & 7))) != 0;
    }

    /** A number's bits, with zeros above its width. */
    long number(int index) {
        return (long) LONGS.get(data, index * width) & (-1L >>> (Long.SIZE - width * Byte.SIZE));
    }

    /** Accounts for the nulls at the end, so that the arrays can be read. */
    void complete() {
        if (size() >= capacity) {
            grow();
        }
        if (width == 0 && !isStruct) {
            fillOffsets(size());
        }
        children.forEach(ColumnBuilder::complete);
    }

    /** Empties a complete column. The count of its rows is set back afterwards. */
    void clear() {
        children.forEach(ColumnBuilder::clear);
        Arrays.fill(validity, 0, (size() + 7) / Byte.SIZE, (byte) 0);
        if (width > 0) {
            Arrays.fill(data, 0, dataBytes() + Long.BYTES, (byte) 0);
        }
        content.value = 0;
        offsetsKnown = 0;
    }
}

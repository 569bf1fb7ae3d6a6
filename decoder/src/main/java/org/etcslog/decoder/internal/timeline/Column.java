package org.etcslog.decoder.internal.timeline;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.apache.arrow.memory.util.MemoryUtil;
import org.apache.arrow.vector.BaseFixedWidthVector;

/**
 * An Arrow vector, read and written by address: the vector's own accessors check a reference count, a bound and a
 * validity bit on every call, which costs more than decoding the value. A null keeps a stand-in under its cleared
 * validity bit, so a scan need not read the bit.
 */
final class Column implements AutoCloseable {
    private static final byte ALL_VALID = -1;

    private final BaseFixedWidthVector vector;
    private final int width;
    private long data;
    private long validity;
    private int capacity;

    Column(BaseFixedWidthVector vector) {
        this.vector = vector;
        width = vector.getTypeWidth();
    }

    /** Makes room for so many values, and keeps those that are there. */
    void reserve(int values) {
        if (values > capacity) {
            grow(values);
        }
    }

    private void grow(int values) {
        int validBytes = (capacity + 7) / 8;
        if (capacity == 0) {
            vector.allocateNew(values);
        }
        while (vector.getValueCapacity() < values) {
            vector.reAlloc();
        }
        capacity = vector.getValueCapacity();
        data = vector.getDataBufferAddress();
        validity = vector.getValidityBufferAddress();
        MemoryUtil.setMemory(validity + validBytes, (capacity + 7) / 8 - validBytes, ALL_VALID);
    }

    /** Forgets the nulls among the first values, which are about to be written again. */
    void revalidate(int values) {
        Objects.checkFromToIndex(0, values, capacity);
        MemoryUtil.setMemory(validity, (values + 7) / 8, ALL_VALID);
    }

    void copyFrom(Column other, int values) {
        Objects.checkFromToIndex(0, values, other.capacity);
        reserve(values);
        MemoryUtil.copyMemory(other.data, data, (long) values * width);
        MemoryUtil.copyMemory(other.validity, validity, (values + 7) / 8);
    }

    /** Its first values. */
    ByteBuffer bytes(int values) {
        return vector.getDataBuffer().nioBuffer(0, values * width);
    }

    /** Reads its values from elsewhere, where no nulls are marked. It is then only for reading. */
    void pointAt(long address, int values) {
        data = address;
        capacity = values;
    }

    /** Where the value is, for a writer that has reserved its room. It holds until the column grows. */
    long address(int index) {
        return data + (long) index * width;
    }

    /** Where so many values begin, for a reader that checks their bounds once. */
    long checkedAddress(int from, int count) {
        return address(Objects.checkFromIndexSize(from, count, capacity));
    }

    void markNull(int index) {
        long at = validity + (checked(index) >> 3);
        MemoryUtil.putByte(at, (byte) (MemoryUtil.getByte(at) & ~(1 << (index & 7))));
    }

    void putByte(int index, int value) {
        MemoryUtil.putByte(data + checked(index), (byte) value);
    }

    void putShort(int index, int value) {
        MemoryUtil.putShort(data + 2 * checked(index), (short) value);
    }

    void putInt(int index, int value) {
        MemoryUtil.putInt(data + 4 * checked(index), value);
    }

    void putLong(int index, long value) {
        MemoryUtil.putLong(data + 8 * checked(index), value);
    }

    void putBytes(int index, byte[] bytes, int from, int length) {
        Objects.checkFromIndexSize(index, length, capacity);
        Objects.checkFromIndexSize(from, length, bytes.length);
        MemoryUtil.copyToMemory(bytes, from, data + index, length);
    }

    byte getByte(int index) {
        return MemoryUtil.getByte(data + checked(index));
    }

    short getShort(int index) {
        return MemoryUtil.getShort(data + 2 * checked(index));
    }

    int getInt(int index) {
        return MemoryUtil.getInt(data + 4 * checked(index));
    }

    long getLong(int index) {
        return MemoryUtil.getLong(data + 8 * checked(index));
    }

    /** Reads the values at {@code indexes[from]} up to {@code indexes[to]} into the same places of {@code into}. */
    void gather(int[] indexes, int from, int to, long[] into) {
        for (int i = from; i < to; i++) {
            int index = indexes[i];
            into[i] = width == Byte.BYTES
                    ? getByte(index)
                    : width == Integer.BYTES ? getInt(index) : width == Long.BYTES ? getLong(index) : getShort(index);
        }
    }

    void getLongs(long[] to, int at, int count) {
        long first = checkedAddress(0, count);
        for (int i = 0; i < count; i++) {
            to[at + i] = MemoryUtil.getLong(first + (long) i * Long.BYTES);
        }
    }

    void getBytes(int index, byte[] to, int at, int length) {
        Objects.checkFromIndexSize(index, length, capacity);
        Objects.checkFromIndexSize(at, length, to.length);
        MemoryUtil.copyFromMemory(data + index, to, at, length);
    }

    /** A closed column has no capacity, so a late read throws rather than touch freed memory. */
    private long checked(int index) {
        return Objects.checkIndex(index, capacity);
    }

    @Override
    public void close() {
        capacity = 0;
        vector.close();
    }
}

package org.etcslog.decoder.internal.columnar;

import java.util.List;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;

/** The Arrow fields that a {@link ColumnBuilder} can fill. */
public final class ColumnTypes {
    public static final ArrowType INT32 = new ArrowType.Int(Integer.SIZE, true);
    public static final ArrowType INT64 = new ArrowType.Int(Long.SIZE, true);
    public static final ArrowType DOUBLE = new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE);
    public static final ArrowType TIME = new ArrowType.Timestamp(TimeUnit.MILLISECOND, "UTC");
    public static final ArrowType TEXT = ArrowType.Utf8.INSTANCE;

    private ColumnTypes() {}

    /** The narrowest type for so many bits; past 64, bytes. */
    public static ArrowType unsigned(int bits) {
        return bits > Long.SIZE
                ? ArrowType.Binary.INSTANCE
                : new ArrowType.Int(Math.max(Byte.SIZE, Integer.highestOneBit(2 * bits - 1)), false);
    }

    /** A text that is one of a few {@linkplain ColumnBuilder#words words}, in one byte. */
    public static Field word(String name, long dictionary) {
        ArrowType.Int index = new ArrowType.Int(Byte.SIZE, true);
        return new Field(name, new FieldType(true, index, new DictionaryEncoding(dictionary, false, index)), List.of());
    }

    /** A list that is never null. */
    public static Field list(String name, Field element) {
        return new Field(name, FieldType.notNullable(ArrowType.List.INSTANCE), List.of(element));
    }
}

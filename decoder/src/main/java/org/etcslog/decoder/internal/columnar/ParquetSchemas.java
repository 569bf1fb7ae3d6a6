package org.etcslog.decoder.internal.columnar;

import java.util.Map;
import java.util.TreeMap;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** An Arrow schema in Parquet's terms. */
final class ParquetSchemas {
    private ParquetSchemas() {}

    static MessageType of(Schema schema) {
        return new MessageType(
                "event", schema.getFields().stream().map(ParquetSchemas::type).toList());
    }

    /** Parquet's readers show no metadata of a column, so the file has it, as {@code V_TSR.unit}. */
    static Map<String, String> metadata(Schema schema) {
        Map<String, String> metadata = new TreeMap<>(schema.getCustomMetadata());
        for (Field field : schema.getFields()) {
            field.getMetadata().forEach((key, value) -> metadata.put(field.getName() + "." + key, value));
        }
        return metadata;
    }

    private static Type type(Field field) {
        Type.Repetition repetition = field.isNullable() ? Type.Repetition.OPTIONAL : Type.Repetition.REQUIRED;
        ArrowType type = field.getDictionary() != null ? ColumnTypes.TEXT : field.getType();
        Type[] children = field.getChildren().stream().map(ParquetSchemas::type).toArray(Type[]::new);
        if (type instanceof ArrowType.List) {
            return Types.list(repetition).element(children[0]).named(field.getName());
        }
        if (type instanceof ArrowType.Struct) {
            return Types.buildGroup(repetition).addFields(children).named(field.getName());
        }
        return Types.primitive(physical(type), repetition).as(logical(type)).named(field.getName());
    }

    private static PrimitiveTypeName physical(ArrowType type) {
        if (type instanceof ArrowType.Int integer) {
            return integer.getBitWidth() == Long.SIZE ? PrimitiveTypeName.INT64 : PrimitiveTypeName.INT32;
        }
        return type.equals(ColumnTypes.TIME)
                ? PrimitiveTypeName.INT64
                : type.equals(ColumnTypes.DOUBLE) ? PrimitiveTypeName.DOUBLE : PrimitiveTypeName.BINARY;
    }

    private static @Nullable LogicalTypeAnnotation logical(ArrowType type) {
        if (type instanceof ArrowType.Int integer) {
            return integer.getIsSigned() && integer.getBitWidth() >= Integer.SIZE
                    ? null
                    : LogicalTypeAnnotation.intType(integer.getBitWidth(), integer.getIsSigned());
        }
        if (type.equals(ColumnTypes.TIME)) {
            return LogicalTypeAnnotation.timestampType(true, LogicalTypeAnnotation.TimeUnit.MILLIS);
        }
        return type.equals(ColumnTypes.TEXT) ? LogicalTypeAnnotation.stringType() : null;
    }
}

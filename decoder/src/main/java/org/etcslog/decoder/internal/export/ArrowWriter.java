package org.etcslog.decoder.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.TimeStampVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.complex.ListVector;
import org.apache.arrow.vector.complex.StructVector;
import org.apache.arrow.vector.ipc.ArrowFileWriter;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.etcslog.decoder.Event;
import org.jspecify.annotations.Nullable;

/** An Arrow IPC file, also known as Feather. */
public final class ArrowWriter implements EventWriter {
    private static final int BATCH_ROWS = 8192;
    private static final int BATCH_CHARACTERS = 1 << 20;
    private static final ArrowType INT = new ArrowType.Int(32, true);

    private final BufferAllocator allocator = new RootAllocator();
    private final VectorSchemaRoot root = VectorSchemaRoot.create(schema(), allocator);
    private final List<FieldVector> columns = root.getFieldVectors();
    private final ListVector fields = (ListVector) root.getVector(Column.FIELDS);
    private final StructVector field = (StructVector) fields.getDataVector();
    private final List<FieldVector> parts = field.getChildrenFromFields();
    private final ArrowFileWriter file;
    private final boolean details;
    private int rows;
    private int characters;

    public ArrowWriter(OutputStream out, boolean details) {
        file = new ArrowFileWriter(root, null, Channels.newChannel(out));
        this.details = details;
    }

    private static Schema schema() {
        List<Field> columns = new ArrayList<>();
        for (Column column : Column.ALL) {
            String name = column.name();
            columns.add(
                    switch (column.type()) {
                        case INT -> Field.nullable(name, INT);
                        case LONG -> Field.nullable(name, new ArrowType.Int(64, true));
                        case DOUBLE -> Field.nullable(name, new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE));
                        case TIME -> Field.nullable(name, new ArrowType.Timestamp(TimeUnit.MILLISECOND, "UTC"));
                        case TEXT, HEX -> text(name);
                        case TEXTS -> nested(name, ArrowType.List.INSTANCE, text("element"));
                    });
        }
        Field field = nested(
                "element",
                ArrowType.Struct.INSTANCE,
                text("name"),
                Field.nullable("value", new ArrowType.Int(64, false)),
                Field.nullable("bits", INT),
                Field.nullable("depth", INT),
                text("wide"),
                text("meaning"));
        columns.add(nested(Column.FIELDS, ArrowType.List.INSTANCE, field));
        return new Schema(columns, Map.of(Column.FORMAT_KEY, String.valueOf(Column.FORMAT)));
    }

    private static Field text(String name) {
        return Field.nullable(name, ArrowType.Utf8.INSTANCE);
    }

    private static Field nested(String name, ArrowType type, Field... children) {
        return new Field(name, FieldType.nullable(type), List.of(children));
    }

    @Override
    public void write(Event event) throws IOException {
        for (int i = 0; i < Column.ALL.size(); i++) {
            Column column = Column.ALL.get(i);
            Object value = column.value().apply(event);
            if (value != null) {
                set(columns.get(i), column.type(), value);
            }
        }
        int next = fields.startNewValue(rows);
        for (var decoded : event.fields()) {
            field.setIndexDefined(next);
            setText(parts.get(0), next, decoded.name());
            setInteger(parts.get(1), next, decoded.value());
            setInteger(parts.get(2), next, decoded.bits());
            setInteger(parts.get(3), next, decoded.depth());
            setText(parts.get(4), next, decoded.wide() == null ? null : decoded.decimal());
            setText(parts.get(5), next, details ? decoded.meaning() : null);
            next++;
        }
        fields.endValue(rows, event.fields().size());
        rows++;
        if (rows == BATCH_ROWS || characters >= BATCH_CHARACTERS) {
            writeBatch();
        }
    }

    private void set(FieldVector vector, Column.Type type, Object value) {
        switch (type) {
            case INT, LONG -> setInteger(vector, rows, ((Number) value).longValue());
            case DOUBLE -> ((Float8Vector) vector).setSafe(rows, (Double) value);
            case TIME -> ((TimeStampVector) vector).setSafe(rows, ((Instant) value).toEpochMilli());
            case TEXT, HEX -> setText(vector, rows, (String) value);
            case TEXTS -> {
                ListVector list = (ListVector) vector;
                List<?> texts = (List<?>) value;
                int next = list.startNewValue(rows);
                for (Object text : texts) {
                    setText(list.getDataVector(), next++, (String) text);
                }
                list.endValue(rows, texts.size());
            }
        }
    }

    private static void setInteger(FieldVector vector, int index, long value) {
        ((BaseIntVector) vector).setWithPossibleTruncate(index, value);
    }

    private void setText(FieldVector vector, int index, @Nullable String text) {
        if (text != null) {
            ((VarCharVector) vector).setSafe(index, text.getBytes(UTF_8));
            characters += text.length();
        }
    }

    private void writeBatch() throws IOException {
        root.setRowCount(rows);
        file.writeBatch();
        columns.forEach(FieldVector::reset);
        rows = 0;
        characters = 0;
    }

    @Override
    public void finish() throws IOException {
        if (rows > 0) {
            writeBatch();
        }
        file.end();
    }

    @Override
    public void close() {
        root.close();
        allocator.close();
    }
}

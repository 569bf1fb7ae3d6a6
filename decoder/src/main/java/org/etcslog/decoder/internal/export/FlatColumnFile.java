package org.etcslog.decoder.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.etcslog.decoder.internal.columnar.ArrowFormat;
import org.etcslog.decoder.internal.columnar.ColumnBuilder;
import org.etcslog.decoder.internal.columnar.ColumnFormat;
import org.etcslog.decoder.internal.columnar.ColumnTypes;
import org.etcslog.decoder.internal.columnar.TableBuilder;
import org.etcslog.decoder.internal.timeline.EventCursor;
import org.etcslog.decoder.internal.timeline.EventFields;
import org.etcslog.decoder.internal.timeline.FieldSlot;
import org.jspecify.annotations.Nullable;

/** One Arrow or Parquet file with a row for each event, and its fields as a list. */
final class FlatColumnFile<B extends ColumnFormat.Block> implements AutoCloseable {
    private static final List<EventColumn> COLUMNS = List.of(EventColumn.values());

    private final ColumnFormat<B> format;
    private final boolean details;
    private final Schema schema;
    private final ColumnFormat.Appender<B> file;

    FlatColumnFile(ColumnFormat<B> format, boolean details, OutputStream out) throws IOException {
        this.format = format;
        this.details = details;
        List<Field> columns =
                new ArrayList<>(COLUMNS.stream().map(EventCells::field).toList());
        columns.add(ColumnTypes.list(EventColumn.FIELDS, element()));
        if (format instanceof ArrowFormat) {
            // Format 1 has it so, and Arrow's tools join only files of one schema.
            columns.replaceAll(FlatColumnFile::allNullable);
        }
        schema = new Schema(columns, EventColumn.METADATA);
        try (B empty = new TableBuilder(schema).take(format)) {
            file = format.open(empty, Channels.newChannel(out));
        }
    }

    private static Field element() {
        return new Field(
                "element",
                FieldType.notNullable(ArrowType.Struct.INSTANCE),
                List.of(
                        Field.notNullable("name", ColumnTypes.TEXT),
                        Field.notNullable("value", ColumnTypes.unsigned(Long.SIZE)),
                        Field.notNullable("bits", ColumnTypes.INT32),
                        Field.notNullable("depth", ColumnTypes.INT32),
                        Field.nullable("wide", ColumnTypes.TEXT),
                        Field.nullable("meaning", ColumnTypes.TEXT)));
    }

    private static Field allNullable(Field field) {
        return new Field(
                field.getName(),
                FieldType.nullable(field.getType()),
                field.getChildren().stream().map(FlatColumnFile::allNullable).toList());
    }

    RowEncoder encoder() {
        return new BlockEncoder();
    }

    void finish() throws IOException {
        file.finish();
    }

    @Override
    public void close() {
        file.close();
    }

    private final class BlockEncoder implements RowEncoder {
        private final TableBuilder table = new TableBuilder(schema);
        private final EventCells cells = new EventCells(table);
        private final ColumnBuilder list = table.column(COLUMNS.size());
        private final ColumnBuilder field = list.child(0);
        private final SlotBytes names = new SlotBytes(name -> name.getBytes(UTF_8));
        private final WideDigits digits = new WideDigits();
        private @Nullable B block;

        @Override
        public void encode(List<RowSlice> slices) {
            RowSlice.forEach(slices, this::add);
            block = table.take(format);
        }

        private void add(EventCursor event) {
            table.addRow();
            cells.set(event);
            list.setList();
            EventFields fields = event.fields();
            var described = details ? event.described() : null;
            for (int i = 0; i < fields.size(); i++) {
                FieldSlot slot = fields.slot(i);
                list.addElement();
                field.setStruct();
                field.child(0).setBytes(names.of(slot));
                field.child(1).set(fields.value(i));
                field.child(2).set(slot.bits());
                field.child(3).set(slot.depth());
                BigInteger wide = fields.wide(i);
                if (wide != null) {
                    field.child(4).setBytes(digits.of(wide));
                }
                if (described != null) {
                    field.child(5).setText(described.get(i).meaning());
                }
            }
        }

        @Override
        public void deliver() throws IOException {
            file.append(Objects.requireNonNull(block));
            close();
        }

        @Override
        public void close() {
            if (block != null) {
                block.close();
                block = null;
            }
        }
    }
}

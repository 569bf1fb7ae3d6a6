package org.etcslog.decoder.internal.export;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageTypeParser;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.jspecify.annotations.Nullable;

/** The Parquet schema, and how an event fills it. */
final class ParquetRows extends WriteSupport<Event> {
    private static final String FIELD = """
            group element {
              required binary name (STRING);
              required int64 value (INTEGER(64,false));
              required int32 bits;
              required int32 depth;
              optional binary wide (STRING);
              optional binary meaning (STRING);
            }""";

    private final boolean details;
    private @Nullable RecordConsumer consumer;

    ParquetRows(boolean details) {
        this.details = details;
    }

    @Override
    @SuppressWarnings("deprecation") // Abstract, and what the overload that replaces it calls.
    public WriteContext init(Configuration configuration) {
        StringBuilder schema = new StringBuilder("message event {");
        for (Column column : Column.ALL) {
            String name = column.name();
            schema.append(
                    switch (column.type()) {
                        case INT -> "optional int32 " + name + ";";
                        case LONG -> "optional int64 " + name + ";";
                        case DOUBLE -> "optional double " + name + ";";
                        case TIME -> "optional int64 " + name + " (TIMESTAMP(MILLIS,true));";
                        case TEXT, HEX -> "optional binary " + name + " (STRING);";
                        case TEXTS -> list(name, "binary element (STRING);");
                    });
        }
        schema.append(list(Column.FIELDS, FIELD)).append('}');
        return new WriteContext(
                MessageTypeParser.parseMessageType(schema.toString()),
                Map.of(Column.FORMAT_KEY, String.valueOf(Column.FORMAT)));
    }

    private static String list(String name, String element) {
        return "required group " + name + " (LIST) { repeated group list { required " + element + " } }";
    }

    @Override
    public void prepareForWrite(RecordConsumer recordConsumer) {
        consumer = recordConsumer;
    }

    @Override
    public void write(Event event) {
        RecordConsumer out = Objects.requireNonNull(consumer);
        out.startMessage();
        int index = 0;
        for (Column column : Column.ALL) {
            Object value = column.value().apply(event);
            if (value != null) {
                put(out, column.name(), index, () -> add(out, column.type(), value));
            }
            index++;
        }
        put(out, Column.FIELDS, index, () -> addList(out, event.fields(), field -> add(out, field)));
        out.endMessage();
    }

    private static void add(RecordConsumer out, Column.Type type, Object value) {
        switch (type) {
            case INT -> out.addInteger((Integer) value);
            case LONG -> out.addLong((Long) value);
            case DOUBLE -> out.addDouble((Double) value);
            case TIME -> out.addLong(((Instant) value).toEpochMilli());
            case TEXT, HEX -> addText(out, (String) value);
            case TEXTS -> addList(out, (List<?>) value, text -> addText(out, (String) text));
        }
    }

    private void add(RecordConsumer out, Field field) {
        out.startGroup();
        put(out, "name", 0, () -> addText(out, field.name()));
        put(out, "value", 1, () -> out.addLong(field.value()));
        put(out, "bits", 2, () -> out.addInteger(field.bits()));
        put(out, "depth", 3, () -> out.addInteger(field.depth()));
        if (field.wide() != null) {
            put(out, "wide", 4, () -> addText(out, field.decimal()));
        }
        String meaning = field.meaning();
        if (details && meaning != null) {
            put(out, "meaning", 5, () -> addText(out, meaning));
        }
        out.endGroup();
    }

    private static <T> void addList(RecordConsumer out, List<T> elements, Consumer<T> add) {
        out.startGroup();
        if (!elements.isEmpty()) {
            out.startField("list", 0);
            for (T element : elements) {
                out.startGroup();
                put(out, "element", 0, () -> add.accept(element));
                out.endGroup();
            }
            out.endField("list", 0);
        }
        out.endGroup();
    }

    private static void addText(RecordConsumer out, String text) {
        out.addBinary(Binary.fromConstantByteArray(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static void put(RecordConsumer out, String name, int index, Runnable add) {
        out.startField(name, index);
        add.run();
        out.endField(name, index);
    }
}

package org.etcslog.decoder.internal.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;

/** One JSON object a line. */
public final class JsonLinesWriter implements EventWriter {
    private static final SerializableString NAME = new SerializedString("name");
    private static final SerializableString VALUE = new SerializedString("value");

    private final JsonGenerator json;
    private final boolean details;

    public JsonLinesWriter(OutputStream out, boolean details) throws IOException {
        json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
        this.details = details;
    }

    @Override
    public void write(Event event) throws IOException {
        json.writeStartObject();
        for (Column column : Column.ALL) {
            json.writeFieldName(column.name());
            Object value = column.value().apply(event);
            if (value == null) {
                json.writeNull();
            } else {
                write(column.type(), value);
            }
        }
        json.writeArrayFieldStart(Column.FIELDS);
        for (Field field : event.fields()) {
            write(field);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private void write(Column.Type type, Object value) throws IOException {
        switch (type) {
            case INT, LONG -> json.writeNumber(((Number) value).longValue());
            case DOUBLE -> json.writeNumber((Double) value);
            case TIME -> json.writeString(Column.iso(value));
            case TEXT, HEX -> json.writeString((String) value);
            case TEXTS -> {
                json.writeStartArray();
                for (Object text : (List<?>) value) {
                    json.writeString((String) text);
                }
                json.writeEndArray();
            }
        }
    }

    private void write(Field field) throws IOException {
        json.writeStartObject();
        json.writeFieldName(NAME);
        json.writeString(field.name());
        json.writeFieldName(VALUE);
        if (field.wide() == null && field.value() >= 0) {
            json.writeNumber(field.value());
        } else {
            json.writeNumber(field.decimal());
        }
        if (details) {
            json.writeNumberField("bits", field.bits());
            json.writeNumberField("depth", field.depth());
            json.writeStringField("meaning", field.meaning());
        }
        json.writeEndObject();
    }

    @Override
    public void finish() throws IOException {
        json.flush();
    }
}

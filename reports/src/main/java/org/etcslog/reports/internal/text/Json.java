package org.etcslog.reports.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that keeps the order of its keys. Values are strings, booleans, whole numbers, decimals, lists, objects
 * and null. It stands on Jackson's streaming layer, as starting the data binder would take longer than all the writing.
 */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    /** A stored document lacks a key, or has a value of another type there. */
    public static final class ShapeException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public ShapeException(String key) {
            super("'" + key + "' is missing or has a wrong value");
        }
    }

    public Json put(String key, @Nullable Object value) {
        values.put(key, value);
        return this;
    }

    /** Leaves the key out for null. */
    public Json putPresent(String key, @Nullable Object value) {
        return value == null ? this : put(key, value);
    }

    public <T> T get(String key, Class<T> type) {
        return cast(key, values.get(key), type);
    }

    public String text(String key) {
        return get(key, String.class);
    }

    public <T> @Nullable T optional(String key, Class<T> type) {
        return values.get(key) == null ? null : get(key, type);
    }

    public @Nullable String optionalText(String key) {
        return optional(key, String.class);
    }

    public <T> List<T> list(String key, Class<T> type) {
        List<?> items = get(key, List.class);
        return items.stream().map(item -> cast(key, item, type)).toList();
    }

    /** Indented, with the same line ends on every system. */
    public String pretty() {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
        return write(generator -> generator.setPrettyPrinter(printer)) + "\n";
    }

    /** In ASCII and without markup characters, so that nothing in it can end a script element. */
    public String inline() {
        return write(generator -> generator.enable(JsonWriteFeature.ESCAPE_NON_ASCII.mappedFeature()))
                .replace("<", "\\u003c")
                .replace(">", "\\u003e")
                .replace("&", "\\u0026");
    }

    public static Json parse(InputStream in) throws IOException {
        try (JsonParser parser = FACTORY.createParser(in)) {
            if (parser.nextToken() == JsonToken.START_OBJECT
                    && read(parser) instanceof Json json
                    && parser.nextToken() == null) {
                return json;
            }
            throw new JsonParseException(parser, "expected one object");
        }
    }

    private static <T> T cast(String key, @Nullable Object value, Class<T> type) {
        if (value == null || !type.isInstance(value)) {
            throw new ShapeException(key);
        }
        return type.cast(value);
    }

    private String write(Consumer<JsonGenerator> style) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(text)) {
            style.accept(generator);
            write(generator, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
        if (value instanceof Json json) {
            out.writeStartObject();
            for (Map.Entry<String, @Nullable Object> entry : json.values.entrySet()) {
                out.writeFieldName(entry.getKey());
                write(out, entry.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(out, item);
            }
            out.writeEndArray();
        } else {
            out.writeObject(value);
        }
    }

    private static @Nullable Object read(JsonParser in) throws IOException {
        return switch (in.currentToken()) {
            case START_OBJECT -> {
                Json json = new Json();
                for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
                    in.nextToken();
                    json.put(key, read(in));
                }
                yield json;
            }
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>();
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(in));
                }
                yield items;
            }
            case VALUE_STRING -> in.getText();
            case VALUE_NUMBER_INT -> in.getLongValue();
            case VALUE_NUMBER_FLOAT -> in.getDecimalValue();
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            default -> null;
        };
    }
}

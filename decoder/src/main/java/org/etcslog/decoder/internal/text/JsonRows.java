package org.etcslog.decoder.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.internal.source.Input;
import org.jspecify.annotations.Nullable;

/** JSON Lines as rows whose cells are the values of given keys. An array with one object to a line reads the same. */
public final class JsonRows implements Rows {
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonReadFeature.ALLOW_TRAILING_COMMA).build();
    private static final int MAX_REMEMBERED_KEYS = 1000;

    private final Lines lines;
    private final List<String> keys;
    private final Map<String, Integer> columns = new HashMap<>();

    private JsonRows(Lines lines, List<String> keys) {
        this.lines = lines;
        this.keys = keys;
    }

    public static Rows.Opener of(Input input, DecodeOptions options, List<String> keys) {
        return damage -> new JsonRows(Lines.open(input, options, damage), keys);
    }

    /** Whether one of the first objects is such a row. */
    public static boolean isIn(Input input, DecodeOptions options, List<String> keys, Predicate<Row> wanted) {
        try (Rows rows = new JsonRows(Lines.ofHead(input, options), keys)) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (wanted.test(row)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public @Nullable Row next() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            String text = Row.strip(line, 0, line.length());
            text = text.startsWith("[") ? text.substring(1).strip() : text;
            if (text.isEmpty() || text.equals("]") || text.startsWith("#") || text.startsWith("//")) {
                continue;
            }
            List<String> cells = text.startsWith("{") ? cells(text) : null;
            if (cells != null) {
                return new Row(lines.number(), lines.offset(), lines.length(), cells);
            }
            lines.reject("the line is not one JSON object with plain values");
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private @Nullable List<String> cells(String text) throws IOException {
        String[] cells = new String[keys.size()];
        Arrays.fill(cells, "");
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                int column = column(key);
                JsonToken value = parser.nextToken();
                if (column < 0) {
                    parser.skipChildren();
                } else if (value.isStructStart()) {
                    return null;
                } else if (value != JsonToken.VALUE_NULL) {
                    cells[column] = Row.strip(parser.getText(), 0, parser.getTextLength());
                }
            }
            String rest = text.substring((int) parser.currentLocation().getCharOffset())
                    .strip();
            return rest.isEmpty() || rest.equals(",") || rest.equals("]") ? Arrays.asList(cells) : null;
        } catch (JsonProcessingException e) {
            return null;
        }
    }

    private int column(String key) {
        if (columns.size() > MAX_REMEMBERED_KEYS) {
            columns.clear();
        }
        return columns.computeIfAbsent(key, k -> Table.column(keys, k));
    }
}

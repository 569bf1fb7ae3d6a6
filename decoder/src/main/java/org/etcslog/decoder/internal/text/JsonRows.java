package org.etcslog.decoder.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.source.Input;
import org.jspecify.annotations.Nullable;

/** JSON Lines as rows whose cells are the values of given keys. An array of such objects reads the same. */
public final class JsonRows implements TableRows {
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonReadFeature.ALLOW_TRAILING_COMMA).build();
    private static final int MAX_REMEMBERED_KEYS = 1000;

    private final Lines lines;
    private final List<String> keys;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Consumer<Source.Damage> damage;
    private final Deque<TableRow> found = new ArrayDeque<>();

    /** Where an object that is spread over lines began. It ends at a brace that is indented no further. */
    private @Nullable TableRow open;

    private int indent;
    private final StringBuilder spread = new StringBuilder();

    private JsonRows(Lines lines, List<String> keys, Consumer<Source.Damage> damage) {
        this.damage = damage;
        this.lines = lines;
        this.keys = keys;
    }

    public static TableRows.Opener of(Input input, DecodeOptions options, List<String> keys) {
        return damage -> new JsonRows(Lines.open(input, options, damage), keys, damage);
    }

    /** Whether one of the first objects is such a row. */
    public static boolean isIn(Input input, DecodeOptions options, List<String> keys, Predicate<TableRow> wanted) {
        if (!InputText.isText(input, options)) {
            return false;
        }
        try (TableRows rows = new JsonRows(Lines.ofHead(input, options), keys, damage -> {})) {
            for (TableRow row = rows.next(); row != null; row = rows.next()) {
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
    public @Nullable TableRow next() throws IOException {
        while (found.isEmpty()) {
            String line = lines.next();
            if (line == null) {
                endUnclosedObject();
                break;
            }
            take(line);
        }
        return found.pollFirst();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private void take(String line) throws IOException {
        String text = TableRow.strip(line, 0, line.length());
        if (open != null && text.startsWith("{") && line.indexOf('{') <= indent) {
            endUnclosedObject();
        }
        if (open != null) {
            spread.append(spread.length() > Lines.MAX_LINE_BYTES ? "" : text);
            if (text.startsWith("}") && line.indexOf('}') <= indent) {
                long length = lines.offset() + lines.length() - open.offset();
                parse(spread.toString(), new TableRow(open.line(), open.offset(), length, List.of()));
                open = null;
            }
            return;
        }
        text = text.startsWith("[") ? text.substring(1).strip() : text;
        TableRow place = new TableRow(lines.number(), lines.offset(), lines.length(), List.of());
        if (text.equals("{")) {
            open = place;
            indent = line.indexOf('{');
            spread.replace(0, spread.length(), text);
        } else if (!text.startsWith("#") && !text.startsWith("//")) {
            parse(text, place);
        }
    }

    private void endUnclosedObject() {
        if (open != null) {
            damage.accept(open.damage("the JSON object is never closed"));
            open = null;
        }
    }

    /** Objects with commas between them. A line that is not sound to its end gives none. */
    private void parse(String text, TableRow place) throws IOException {
        boolean sound = text.isEmpty() || text.equals("]");
        if (text.startsWith("{")) {
            try (JsonParser parser = JSON.createParser("[" + text + (text.endsWith("]") ? "" : "]"))) {
                parser.nextToken();
                while (parser.nextToken() == JsonToken.START_OBJECT) {
                    found.add(place.with(cells(parser)));
                }
                sound = parser.currentToken() == JsonToken.END_ARRAY && parser.nextToken() == null;
            } catch (JsonProcessingException e) {
                sound = false;
            }
        }
        if (!sound) {
            found.clear();
            damage.accept(place.damage("the line is not one JSON object with plain values"));
        }
    }

    private List<String> cells(JsonParser parser) throws IOException {
        String[] cells = new String[keys.size()];
        Arrays.fill(cells, "");
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            int column = column(key);
            JsonToken value = parser.nextToken();
            if (column < 0) {
                parser.skipChildren();
            } else if (value.isStructStart()) {
                throw new JsonParseException(parser, "not a plain value");
            } else if (value != JsonToken.VALUE_NULL) {
                cells[column] = TableRow.strip(parser.getText(), 0, parser.getTextLength());
            }
        }
        return Arrays.asList(cells);
    }

    private int column(String key) {
        if (columns.size() > MAX_REMEMBERED_KEYS) {
            columns.clear();
        }
        return columns.computeIfAbsent(key, k -> Table.column(keys, k));
    }
}

package org.etcslog.decoder.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.timeline.EventCursor;
import org.etcslog.decoder.internal.timeline.EventFields;
import org.jspecify.annotations.Nullable;

/**
 * One JSON object a line. Jackson escapes the texts. The rest is put together from pieces that are encoded once, since
 * Jackson's generator is too slow for it: see docs/performance.md.
 */
final class JsonLines extends CellLines {
    private static final byte[] ESCAPED = unusual("\"\\");
    private static final byte[] NULL = ascii("null");
    private static final byte[] FIELDS = ascii(",\"" + EventColumn.FIELDS + "\":[");
    private static final byte[] BITS = ascii(",\"bits\":");
    private static final byte[] DEPTH = ascii(",\"depth\":");
    private static final byte[] MEANING = ascii(",\"meaning\":");
    private static final byte[] END = ascii("]}\n");
    /** Closes a field and leads to the next. */
    private static final String BETWEEN = "},";

    private static final byte[][] KEYS = Stream.of(EventColumn.values())
            .map(column -> ascii((column == EventColumn.FORMAT ? "{\"" : ",\"") + column.id() + "\":"))
            .toArray(byte[][]::new);

    private final boolean details;
    private final SlotBytes openings =
            new SlotBytes(name -> (BETWEEN + "{\"name\":\"" + escaped(name) + "\",\"value\":").getBytes(UTF_8));
    private int column;

    JsonLines(OutputStream out, boolean details) {
        super(out);
        this.details = details;
    }

    private static byte[] ascii(String piece) {
        return piece.getBytes(UTF_8);
    }

    @Override
    void write(EventCursor event) {
        column = 0;
        EventColumn.writeAll(event, this);
        text.put(FIELDS);
        if (details) {
            detailed(event.fields(), event.described());
        } else {
            fields(event.fields(), openings, BETWEEN.length());
        }
        if (event.fields().size() > 0) {
            text.put('}');
        }
        text.put(END);
    }

    private void detailed(EventFields fields, List<Field> described) {
        for (int i = 0; i < fields.size(); i++) {
            Field field = described.get(i);
            text.put(openings.of(fields.slot(i)), i == 0 ? BETWEEN.length() : 0);
            value(fields, i);
            text.put(BITS);
            text.signed(field.bits());
            text.put(DEPTH);
            text.signed(field.depth());
            text.put(MEANING);
            if (field.meaning() == null) {
                text.put(NULL);
            } else {
                recurring(field.meaning());
            }
        }
    }

    /** Writes the next key, and null unless a value is present. */
    private boolean key(boolean present) {
        text.put(KEYS[column++]);
        if (!present) {
            text.put(NULL);
        }
        return present;
    }

    @Override
    public void integer(long value) {
        if (key(value != Timeline.ABSENT)) {
            text.signed(value);
        }
    }

    @Override
    public void metres(int decimetres) {
        if (key(decimetres != TrainHeader.NO_DISTANCE)) {
            text.tenths(decimetres, '.');
        }
    }

    @Override
    public void time(long millis) {
        if (key(millis != Timeline.NO_TIME)) {
            text.put('"');
            text.time(millis);
            text.put('"');
        }
    }

    @Override
    public void word(@Nullable String word) {
        key(word != null);
        if (word != null) {
            recurring(word);
        }
    }

    @Override
    public void summary(EventCursor event) {
        key(true);
        text(event.summary().toString());
    }

    @Override
    void text(String value) {
        text.put('"');
        int start = text.size();
        if (text.put(value, ESCAPED) != 0) {
            text.cut(start);
            text.put(escaped(value));
        }
        text.put('"');
    }

    /** JSON lets the control characters from DEL on stand, but a terminal obeys them. */
    private static String escaped(String value) {
        StringBuilder safe = new StringBuilder();
        for (char character : JsonStringEncoder.getInstance().quoteAsString(value)) {
            if (Character.isISOControl(character)) {
                safe.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(character));
            } else {
                safe.append(character);
            }
        }
        return safe.toString();
    }

    @Override
    public void texts(List<String> texts) {
        key(true);
        text.put('[');
        for (int i = 0; i < texts.size(); i++) {
            if (i > 0) {
                text.put(',');
            }
            recurring(texts.get(i));
        }
        text.put(']');
    }

    @Override
    public void hex(byte[] bytes, int length) {
        if (key(length > 0)) {
            text.put('"');
            text.hex(bytes, length);
            text.put('"');
        }
    }
}

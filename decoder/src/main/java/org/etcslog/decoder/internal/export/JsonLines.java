package org.etcslog.decoder.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.internal.timeline.EventCursor;
import org.etcslog.decoder.internal.timeline.EventFields;
import org.jspecify.annotations.Nullable;

/**
 * One JSON object a line. Jackson escapes the texts. The rest is put together from pieces that are encoded once, since
 * Jackson's generator is too slow for it: see docs/performance.md.
 */
final class JsonLines extends LineEncoder implements CellSink {
    private static final byte[] ESCAPED = unusual("\"\\");
    private static final byte[] NULL = ascii("null");
    private static final byte[] FIELDS = ascii(",\"" + EventColumn.FIELDS + "\":[");
    private static final byte[] BITS = ascii(",\"bits\":");
    private static final byte[] DEPTH = ascii(",\"depth\":");
    private static final byte[] MEANING = ascii(",\"meaning\":");
    private static final byte[] END = ascii("]}\n");
    private static final byte[][] KEYS = new byte[COLUMNS.length][];

    static {
        for (int i = 0; i < KEYS.length; i++) {
            KEYS[i] = ascii((i == 0 ? "{\"" : ",\"") + COLUMNS[i].id() + "\":");
        }
    }

    private final boolean details;
    private final WordBytes words = new WordBytes();
    private final SlotBytes openings =
            new SlotBytes(name -> ("{\"name\":\"" + escaped(name) + "\",\"value\":").getBytes(UTF_8));

    JsonLines(OutputStream out, boolean details) {
        super(out);
        this.details = details;
    }

    private static byte[] ascii(String piece) {
        return piece.getBytes(UTF_8);
    }

    @Override
    void write(EventCursor event) {
        for (int i = 0; i < COLUMNS.length; i++) {
            text.put(KEYS[i]);
            COLUMNS[i].write(event, this);
        }
        text.put(FIELDS);
        fields(event.fields(), details ? event.described() : null);
        text.put(END);
    }

    private void fields(EventFields fields, @Nullable List<Field> described) {
        for (int i = 0; i < fields.size(); i++) {
            if (i > 0) {
                text.put(',');
            }
            text.put(openings.of(fields.slot(i)));
            value(fields, i);
            if (described != null) {
                details(described.get(i));
            }
            text.put('}');
        }
    }

    private void details(Field field) {
        text.put(BITS);
        text.signed(field.bits());
        text.put(DEPTH);
        text.signed(field.depth());
        text.put(MEANING);
        if (field.meaning() == null) {
            none();
        } else {
            word(field.meaning());
        }
    }

    @Override
    public void none() {
        text.put(NULL);
    }

    @Override
    public void integer(long value) {
        text.signed(value);
    }

    @Override
    public void tenths(int value) {
        text.tenths(value, '.');
    }

    @Override
    public void time(long millis) {
        text.put('"');
        text.time(millis);
        text.put('"');
    }

    @Override
    public void word(String word) {
        words.put(word, text, this);
    }

    @Override
    public void text(CharSequence value) {
        text.put('"');
        int start = text.size();
        if (text.put(value, ESCAPED) != 0) {
            text.cut(start);
            text.put(escaped(value));
        }
        text.put('"');
    }

    /** JSON lets the control characters from DEL on stand, but a terminal obeys them. */
    private static String escaped(CharSequence value) {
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
        text.put('[');
        for (int i = 0; i < texts.size(); i++) {
            if (i > 0) {
                text.put(',');
            }
            word(texts.get(i));
        }
        text.put(']');
    }

    @Override
    public void hex(byte[] bytes, int length) {
        text.put('"');
        text.hex(bytes, length);
        text.put('"');
    }
}

package org.etcslog.decoder.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.List;
import org.etcslog.common.ControlCharacters;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.internal.timeline.EventCursor;
import org.etcslog.decoder.internal.timeline.EventFields;
import org.etcslog.decoder.internal.timeline.FieldSlot;

/** RFC 4180 with a row for each event, in which no recorded text can become a formula or steer a terminal. */
final class CsvLines extends LineEncoder implements CellSink {
    private static final String FORMULA_STARTS = "=+-@";
    private static final String SEPARATORS = ",;\t\r\n";
    private static final byte[] UNUSUAL = unusual("\",;");
    private static final byte[] HEX_START = {'0', 'x'};
    private static final byte[] END = {'\r', '\n'};

    private final char delimiter;
    private final char point;
    private final boolean details;
    private final WordBytes words = new WordBytes();
    private final SlotBytes names = new SlotBytes(name -> (name + "=").getBytes(UTF_8));

    /** With {@code semicolons}, decimals have a comma, as spreadsheets in those locales expect. */
    CsvLines(OutputStream out, boolean semicolons, boolean details) {
        super(out);
        delimiter = semicolons ? ';' : ',';
        point = semicolons ? ',' : '.';
        this.details = details;
    }

    @Override
    void heading() {
        for (EventColumn column : COLUMNS) {
            text.put(column.id());
            text.put(delimiter);
        }
        text.put(EventColumn.FIELDS);
        text.put(END);
    }

    @Override
    void write(EventCursor event) {
        for (EventColumn column : COLUMNS) {
            column.write(event, this);
            text.put(delimiter);
        }
        EventFields fields = event.fields();
        if (details || (fields.size() > 0 && fields.slot(0).id() == FieldSlot.NO_ID)) {
            wordedFields(event.described());
        } else {
            declaredFields(fields);
        }
        text.put(END);
    }

    /** The specification's names and numbers need no quotes. */
    private void declaredFields(EventFields fields) {
        for (int i = 0; i < fields.size(); i++) {
            if (i > 0) {
                text.put(' ');
            }
            text.put(names.of(fields.slot(i)));
            value(fields, i);
        }
    }

    private void wordedFields(List<Field> fields) {
        StringBuilder cell = new StringBuilder();
        for (Field field : fields) {
            cell.append(cell.isEmpty() ? "" : " ")
                    .append(field.name())
                    .append('=')
                    .append(field.decimal());
            if (details && field.meaning() != null) {
                cell.append(" (").append(field.meaning()).append(')');
            }
        }
        text(cell);
    }

    @Override
    public void none() {}

    @Override
    public void integer(long value) {
        text.signed(value);
    }

    @Override
    public void tenths(int value) {
        text.tenths(value, point);
    }

    @Override
    public void time(long millis) {
        text.time(millis);
    }

    @Override
    public void word(String word) {
        words.put(word, text, this);
    }

    @Override
    public void text(CharSequence value) {
        if (value.isEmpty()) {
            return;
        }
        int start = text.size();
        if (text.put(value, UNUSUAL) != 0 || hasOddEnds(value) || FORMULA_STARTS.indexOf(value.charAt(0)) >= 0) {
            text.cut(start);
            text.put(quoted(defused(value.toString())));
        }
    }

    /** Some readers trim a cell, or take it for a comment. */
    private static boolean hasOddEnds(CharSequence cell) {
        return cell.charAt(0) <= '#' || cell.charAt(cell.length() - 1) <= ' ';
    }

    private String quoted(String cell) {
        boolean needed =
                hasOddEnds(cell) || cell.indexOf(delimiter) >= 0 || cell.indexOf('"') >= 0 || cell.indexOf('\n') >= 0;
        return needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    /**
     * Puts an apostrophe before a formula sign wherever a cell could begin. That is also after a separator inside the
     * text, since a spreadsheet that expects another delimiter splits there in spite of the quotes.
     */
    private static String defused(String given) {
        String cell = ControlCharacters.visible(given);
        StringBuilder safe = new StringBuilder(cell.length());
        boolean cellStart = true;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if ((cellStart && FORMULA_STARTS.indexOf(c) >= 0) || (i == 0 && (c == '\t' || c == '\r'))) {
                safe.append('\'');
            }
            safe.append(c);
            cellStart = (c <= ';' && SEPARATORS.indexOf(c) >= 0) || (cellStart && (c <= ' ' || c == '"'));
        }
        return safe.toString();
    }

    @Override
    public void texts(List<String> texts) {
        if (!texts.isEmpty()) {
            text(String.join(" | ", texts));
        }
    }

    /** A spreadsheet would round bare digits such as 0612E4 to a number. */
    @Override
    public void hex(byte[] bytes, int length) {
        text.put(HEX_START);
        text.hex(bytes, length);
    }
}

package org.etcslog.decoder.internal.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;

/** One row an event, in which no recorded text can become a formula. */
public final class CsvWriter implements EventWriter {
    private static final String FORMULA_STARTS = "=+-@";
    private static final String SEPARATORS = ",;\t\r\n";

    private final CSVPrinter csv;
    private final boolean semicolons;
    private final boolean details;

    /** With {@code semicolons}, decimals have a comma, as spreadsheets in those locales expect. */
    public CsvWriter(OutputStream out, boolean semicolons, boolean details) throws IOException {
        this.semicolons = semicolons;
        this.details = details;
        CSVFormat format =
                CSVFormat.RFC4180.builder().setDelimiter(semicolons ? ';' : ',').get();
        csv = new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), format);
        for (Column column : Column.ALL) {
            csv.print(column.name());
        }
        csv.print(Column.FIELDS);
        csv.println();
    }

    @Override
    public void write(Event event) throws IOException {
        for (Column column : Column.ALL) {
            Object value = column.value().apply(event);
            csv.print(value == null ? null : cell(column.type(), value));
        }
        StringJoiner fields = new StringJoiner(" ");
        for (Field field : event.fields()) {
            String pair = field.name() + "=" + field.decimal();
            fields.add(details && field.meaning() != null ? pair + " (" + field.meaning() + ")" : pair);
        }
        csv.print(defused(fields.toString()));
        csv.println();
    }

    private String cell(Column.Type type, Object value) {
        return switch (type) {
            case INT, LONG -> value.toString();
            case DOUBLE -> BigDecimal.valueOf((Double) value).toPlainString().replace('.', semicolons ? ',' : '.');
            case TIME -> Column.iso(value);
            case TEXT -> defused((String) value);
            // A spreadsheet would round bare digits such as 0612E4 to a number.
            case HEX -> "0x" + value;
            case TEXTS ->
                defused(((List<?>) value).stream().map(String::valueOf).collect(Collectors.joining(" | ")));
        };
    }

    /**
     * Puts an apostrophe before a formula sign wherever a cell could begin. That is also after a separator inside the
     * text, since a spreadsheet that expects another delimiter splits there in spite of the quotes.
     */
    private static String defused(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        boolean cellStart = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((cellStart && FORMULA_STARTS.indexOf(c) >= 0) || (i == 0 && (c == '\t' || c == '\r'))) {
                safe.append('\'');
            }
            safe.append(c);
            cellStart = SEPARATORS.indexOf(c) >= 0 || (cellStart && (c <= ' ' || c == '"'));
        }
        return safe.toString();
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }
}

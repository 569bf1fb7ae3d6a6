package org.etcslog.decoder.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/**
 * CSV, record by record, so that a stray quote costs one row and not the rest of the file. Commons CSV reads the records
 * that hold a quote; the others are cut at the delimiter, since it takes as long for that alone as all the decoding does.
 */
final class DelimitedRows implements TableRows {
    private static final int MAX_LINES_OF_A_RECORD = 1000;

    private record Line(String text, long number, long offset, long length) {}

    private final Lines lines;
    private final char delimiter;
    private final CSVFormat format;
    private final Consumer<Source.Damage> damage;
    private final Deque<Line> ahead = new ArrayDeque<>();

    DelimitedRows(Lines lines, char delimiter, Consumer<Source.Damage> damage) {
        this.lines = lines;
        this.delimiter = delimiter;
        this.damage = damage;
        this.format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    @Override
    public @Nullable TableRow next() throws IOException {
        for (Line line = nextLine(); line != null; line = nextLine()) {
            TableRow row = line.text.indexOf('"') < 0
                    ? new TableRow(line.number, line.offset, line.length, split(line.text))
                    : quoted(line);
            if (row != null && !row.isBlank()) {
                return row;
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private @Nullable Line nextLine() throws IOException {
        if (!ahead.isEmpty()) {
            return ahead.removeFirst();
        }
        String text = lines.next();
        return text == null ? null : new Line(text, lines.number(), lines.offset(), lines.length());
    }

    private List<String> split(String text) {
        List<String> cells = new ArrayList<>();
        int from = 0;
        for (int to = text.indexOf(delimiter); to >= 0; to = text.indexOf(delimiter, from)) {
            cells.add(TableRow.strip(text, from, to));
            from = to + 1;
        }
        cells.add(TableRow.strip(text, from, text.length()));
        return cells;
    }

    private @Nullable TableRow quoted(Line first) throws IOException {
        List<String> cells = parse(first.text);
        if (cells != null) {
            return new TableRow(first.number, first.offset, first.length, cells);
        }
        Deque<Line> taken = new ArrayDeque<>();
        StringBuilder text = new StringBuilder(first.text);
        while (taken.size() < MAX_LINES_OF_A_RECORD && text.length() < Lines.MAX_LINE_BYTES) {
            Line line = nextLine();
            if (line == null) {
                break;
            }
            taken.push(line);
            text.append('\n').append(line.text);
            String unescaped = line.text.replace("\"\"", "");
            int quote = unescaped.indexOf('"');
            if (quote < 0) {
                continue;
            }
            String rest = unescaped.substring(quote + 1);
            if (!rest.isBlank() && rest.charAt(0) != delimiter) {
                // This quote opens a cell of a later row, so it cannot be the missing one.
                break;
            }
            cells = parse(text.toString());
            if (cells != null) {
                return new TableRow(first.number, first.offset, line.offset + line.length - first.offset, cells);
            }
        }
        taken.forEach(ahead::addFirst);
        damage.accept(new Source.Damage(first.offset, first.length, first.number, "a quote is never closed"));
        return null;
    }

    /** Null if the text ends inside quotes. */
    private @Nullable List<String> parse(String text) {
        try (CSVParser parser = CSVParser.parse(text, format)) {
            CSVRecord record = parser.iterator().next();
            List<String> cells = new ArrayList<>(record.size());
            for (String cell : record) {
                cells.add(TableRow.strip(cell, 0, cell.length()));
            }
            return cells;
        } catch (IOException | UncheckedIOException e) {
            return null;
        }
    }
}

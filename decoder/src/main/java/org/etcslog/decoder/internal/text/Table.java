package org.etcslog.decoder.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.etcslog.common.Folding;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.source.Input;
import org.jspecify.annotations.Nullable;

/** A table in delimited text or in a workbook, found by its title row. */
public final class Table implements TableRows.Opener {
    /** How many rows may stand above the titles. */
    private static final int MAX_ROWS_ABOVE = 100;

    private static final String DELIMITERS = ",;\t|";

    private final TableRows.Opener all;
    private final TableRow titles;
    private final char delimiter;
    private final boolean endsInFreeText;

    private Table(TableRows.Opener all, TableRow titles, char delimiter, boolean endsInFreeText) {
        this.endsInFreeText = endsInFreeText;
        this.all = all;
        this.titles = titles;
        this.delimiter = delimiter;
    }

    /** As {@link #find}, but never throws. A workbook that cannot be opened counts, so that reading it says why. */
    public static boolean isIn(Input input, DecodeOptions options, Predicate<List<String>> isTitleRow) {
        try {
            return find(input, options, isTitleRow) != null;
        } catch (InputException e) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** The first table with such a title row: under any usual delimiter, or in any sheet of a workbook. */
    public static @Nullable Table find(Input input, DecodeOptions options, Predicate<List<String>> isTitleRow)
            throws IOException {
        if (Workbooks.isWorkbook(input)) {
            for (TableRows.Opener sheet : Workbooks.sheets(input)) {
                TableRow titles = titles(sheet.open(damage -> {}), isTitleRow);
                if (titles != null) {
                    return new Table(sheet, titles, '\t', false);
                }
            }
            return null;
        }
        if (!InputText.isText(input, options)) {
            return null;
        }
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char delimiter = DELIMITERS.charAt(i);
            TableRow titles = titles(new DelimitedRows(Lines.ofHead(input, options), delimiter, d -> {}), isTitleRow);
            if (titles != null) {
                return new Table(
                        damage -> TableRows.delimited(input, options, delimiter, damage), titles, delimiter, false);
            }
        }
        return null;
    }

    /** A title as it is compared: {@code NID_ENGINE}, {@code Nid Engine} and {@code nid-engine} are the same. */
    public static String key(String title) {
        return Folding.fold(title).replace("_", "").replace("#", "");
    }

    /** The first column with one of these titles, or -1. */
    public static int column(List<String> titles, String... names) {
        List<String> keys = titles.stream().map(Table::key).toList();
        for (String name : names) {
            int column = keys.indexOf(key(name));
            if (column >= 0) {
                return column;
            }
        }
        return -1;
    }

    public List<String> titles() {
        return titles.cells();
    }

    /** A tab for a sheet. */
    public char delimiter() {
        return delimiter;
    }

    /** If that column is the last, it takes the rest of each line, since people type delimiters without quotes. */
    public Table withFreeText(int column) {
        return new Table(all, titles, delimiter, column == titles().size() - 1 && delimiter != '\t');
    }

    /** The rows below the titles, without repeated titles and without comments that begin with {@code #}. */
    @Override
    public TableRows open(Consumer<Source.Damage> damage) throws IOException {
        TableRows rows = all.open(found -> {
            Long line = found.line();
            if (line == null || line > titles.line() || found.reason().equals(Lines.ZEROED_REASON)) {
                damage.accept(found);
            }
        });
        return TableRows.map(
                rows,
                row -> !isData(row)
                        ? null
                        : endsInFreeText && row.cells().size() > titles().size() ? joined(row) : row);
    }

    /** For a table with no titles: every row but the headings above the one that was found. */
    public TableRows.Opener untitled() {
        return damage ->
                TableRows.map(all.open(damage), row -> row.line() < titles.line() && row.filled() < 2 ? null : row);
    }

    private TableRow joined(TableRow row) {
        int last = titles().size() - 1;
        List<String> cells = new ArrayList<>(row.cells().subList(0, last));
        cells.add(row.cells().stream()
                .skip(last)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(delimiter + " ")));
        return row.with(cells);
    }

    private boolean isData(TableRow row) {
        String first = row.cell(0);
        boolean comment = first.startsWith("#") && (first.length() == 1 || !Character.isDigit(first.charAt(1)));
        return row.line() > titles.line() && !comment && !row.cells().equals(titles.cells());
    }

    private static @Nullable TableRow titles(TableRows rows, Predicate<List<String>> isTitleRow) throws IOException {
        try (rows) {
            for (int above = 0; above <= MAX_ROWS_ABOVE; above++) {
                TableRow row = rows.next();
                if (row == null || isTitleRow.test(row.cells())) {
                    return row;
                }
            }
            return null;
        }
    }
}

package org.etcslog.decoder.internal.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet, with every cell as text. */
final class SheetRows implements TableRows {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|General");
    private static final Pattern DATE_LETTERS = Pattern.compile("[ydhsYDHS]");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);
    private static final int LAST_DAY = 2_958_465;
    private static final int MAX_DIGITS = 40;

    private final String name;
    private final ReadableWorkbook workbook;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    SheetRows(String name, ReadableWorkbook workbook, int index) throws IOException {
        this.name = name;
        this.workbook = workbook;
        try {
            this.rows = workbook.getSheet(index).orElseThrow().openStream().iterator();
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw Workbooks.damaged(name);
        }
    }

    @Override
    public @Nullable TableRow next() {
        try {
            while (rows.hasNext()) {
                var found = rows.next();
                List<String> cells = new ArrayList<>(found.getCellCount());
                for (Cell cell : found) {
                    String text = cell == null ? "" : text(cell);
                    cells.add(TableRow.strip(text, 0, text.length()));
                }
                TableRow row = new TableRow(found.getRowNum(), 0, 0, cells);
                if (!row.isBlank()) {
                    return row;
                }
            }
            return null;
        } catch (RuntimeException e) {
            // The library reports malformed XML by several unchecked exceptions.
            throw Workbooks.damaged(name);
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private String text(Cell cell) {
        return cell.getValue() instanceof BigDecimal number
                ? text(number, isDate(cell), workbook.isDate1904())
                : cell.getText();
    }

    static String text(BigDecimal number, boolean isDate, boolean date1904) {
        double days = number.doubleValue();
        if (!isDate || days < 0 || days > LAST_DAY) {
            return Math.abs(number.scale()) > MAX_DIGITS
                    ? number.toString()
                    : number.stripTrailingZeros().toPlainString();
        }
        LocalDate epoch = date1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        LocalDateTime time = epoch.atStartOfDay().plus(Duration.ofMillis(Math.round(days * Stamp.DAY_MILLIS)));
        if (days < 1) {
            return TIME.format(time);
        }
        return time.toLocalDate() + (days == Math.rint(days) ? "" : "T" + TIME.format(time));
    }

    private boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47))) {
            return true;
        }
        String format = cell.getDataFormatString();
        return format != null
                && dateFormats.computeIfAbsent(
                        format,
                        f -> DATE_LETTERS
                                .matcher(LITERALS.matcher(f).replaceAll(""))
                                .find());
    }
}

package org.etcslog.decoder.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.internal.source.Input;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an Excel 97-2003 workbook, with every cell as {@link SheetRows} gives it. */
final class LegacySheet implements TableRows {
    private static final String COMPOUND_FILE = "\u00D0\u00CF\u0011\u00E0\u00A1\u00B1\u001A\u00E1";
    private static final String WORKBOOK_STREAM =
            new String("Workbook".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1);
    private static final String FIRST_RECORD = "\t\b\u0010\0\0\u0006\u0005\0";

    /** The library holds every cell in memory, where one takes many times its bytes in the file. */
    private static final int MEMORY_PER_BYTE = 100;

    private final Iterator<org.apache.poi.ss.usermodel.Row> rows;
    private final boolean date1904;

    private LegacySheet(HSSFWorkbook workbook, int index) {
        this.rows = workbook.getSheetAt(index).rowIterator();
        this.date1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
    }

    /** An XLSX workbook under a password has the same container, and counts too. */
    static boolean isLegacy(Input input) {
        byte[] bytes = input.head();
        if (bytes.length == 0 || bytes[0] != (byte) COMPOUND_FILE.charAt(0)) {
            return false;
        }
        String head = new String(bytes, StandardCharsets.ISO_8859_1);
        return head.startsWith(COMPOUND_FILE)
                && (head.contains(WORKBOOK_STREAM)
                        || head.contains(FIRST_RECORD)
                        || input.name().toLowerCase(Locale.ROOT).contains(".xls"));
    }

    static List<TableRows.Opener> all(String name, byte[] bytes) {
        if (bytes.length > Runtime.getRuntime().maxMemory() / MEMORY_PER_BYTE) {
            throw InputException.of(
                    name,
                    "the Excel 97-2003 workbook is larger than a hundredth of Java's memory",
                    "save it as .xlsx, or give Java more with -Xmx");
        }
        // The cells stay readable after closing, which only lets go of the container.
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            return IntStream.range(0, workbook.getNumberOfSheets())
                    .<TableRows.Opener>mapToObj(index -> damage -> new LegacySheet(workbook, index))
                    .toList();
        } catch (EncryptedDocumentException e) {
            throw InputException.of(name, "the workbook has a password", "save it again without one");
        } catch (IOException | RuntimeException e) {
            throw InputException.of(
                    name,
                    "is damaged, or older than Excel 97",
                    "open it in a spreadsheet program and save it as .xlsx");
        }
    }

    @Override
    public @Nullable TableRow next() {
        while (rows.hasNext()) {
            var found = rows.next();
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < found.getLastCellNum(); column++) {
                Cell cell = found.getCell(column);
                String text = cell == null ? "" : text(cell);
                cells.add(TableRow.strip(text, 0, text.length()));
            }
            TableRow row = new TableRow(found.getRowNum() + 1L, 0, 0, cells);
            if (!row.isBlank()) {
                return row;
            }
        }
        return null;
    }

    @Override
    public void close() {}

    private String text(Cell cell) {
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        return switch (type) {
            case STRING -> cell.getStringCellValue();
            case NUMERIC -> number(cell);
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> "#ERROR";
            default -> "";
        };
    }

    private String number(Cell cell) {
        double value = cell.getNumericCellValue();
        return Double.isFinite(value)
                ? SheetRows.text(BigDecimal.valueOf(value), DateUtil.isCellDateFormatted(cell), date1904)
                : String.valueOf(value);
    }
}

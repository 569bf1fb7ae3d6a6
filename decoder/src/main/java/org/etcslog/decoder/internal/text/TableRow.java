package org.etcslog.decoder.internal.text;

import java.util.List;
import org.etcslog.decoder.Source;

/**
 * One row of a table.
 *
 * @param line its first line, or its number in a sheet, from 1
 * @param offset in bytes; 0 in a sheet
 * @param length in bytes; 0 in a sheet
 * @param cells without the spaces around them
 */
public record TableRow(long line, long offset, long length, List<String> cells) {
    /** Empty for a negative column, and past the end of the row. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The same place with other cells. */
    public TableRow with(List<String> others) {
        return new TableRow(line, offset, length, others);
    }

    public Source.Damage damage(String reason) {
        return new Source.Damage(offset, length, line, reason);
    }

    /** How many cells are not empty. */
    public long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean isBlank() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Also strips the no-break and zero-width spaces that come with pasted text. */
    static String strip(String text, int from, int to) {
        int first = from;
        int last = to;
        while (first < last && isSpace(text.charAt(first))) {
            first++;
        }
        while (last > first && isSpace(text.charAt(last - 1))) {
            last--;
        }
        return text.substring(first, last);
    }

    static boolean isSpace(char c) {
        return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }
}

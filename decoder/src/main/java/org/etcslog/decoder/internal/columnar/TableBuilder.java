package org.etcslog.decoder.internal.columnar;

import org.apache.arrow.vector.types.pojo.Schema;

/**
 * The rows of one table that wait to be encoded. Numbers are gathered for 64 rows and then moved column by column,
 * which is quicker than visiting every column for every row. For one thread.
 */
public final class TableBuilder {
    private static final int STAGED_ROWS = Long.SIZE;

    /** No power of two, or all columns would fall on the same few lines of the cache. */
    private static final int STRIDE = STAGED_ROWS + 8;

    final Schema schema;
    final ColumnBuilder[] columns;
    private final ColumnBuilder.Count rows = new ColumnBuilder.Count();

    private final long[] staged;
    /** For each column, a bit for each staged row that has a number. */
    private final long[] present;

    private int stagedRow = -1;

    public TableBuilder(Schema schema) {
        this.schema = schema;
        columns = schema.getFields().stream()
                .map(field -> new ColumnBuilder(field, rows))
                .toArray(ColumnBuilder[]::new);
        staged = new long[columns.length * STRIDE];
        present = new long[columns.length];
    }

    /** For lists and bytes. Numbers and words are {@linkplain #set set} here. */
    public ColumnBuilder column(int index) {
        return columns[index];
    }

    /** -1 if there is no such column. */
    public int indexOf(String name) {
        return schema.getFields().stream()
                .map(field -> field.getName())
                .toList()
                .indexOf(name);
    }

    /** Adds a row of nulls. */
    public void addRow() {
        if (stagedRow == STAGED_ROWS - 1) {
            unstage();
        }
        stagedRow++;
        rows.value++;
    }

    /** Sets an integer, a time, the bits of a double or the code of a word in the newest row. */
    public void set(int column, long value) {
        staged[column * STRIDE + stagedRow] = value;
        present[column] |= 1L << stagedRow;
    }

    /** Sets the first {@code count} of these columns to the values from {@code from} on. */
    public void set(int[] chosen, int count, long[] values, int from) {
        int row = stagedRow;
        for (int i = 0; i < count; i++) {
            staged[chosen[i] * STRIDE + row] = values[from + i];
            present[chosen[i]] |= 1L << row;
        }
    }

    public void setText(int column, String text) {
        ColumnBuilder builder = columns[column];
        if (builder.isNumber()) {
            set(column, builder.code(text));
        } else {
            builder.setText(text);
        }
    }

    private void unstage() {
        int first = rows.value - stagedRow - 1;
        for (int column = 0; column < columns.length; column++) {
            if (present[column] != 0) {
                columns[column].setAll(first, staged, column * STRIDE, present[column]);
                present[column] = 0;
            }
        }
        stagedRow = -1;
    }

    public int rows() {
        return rows.value;
    }

    /** Encodes the rows, and begins anew. */
    public <B extends ColumnFormat.Block> B take(ColumnFormat<B> format) {
        unstage();
        for (ColumnBuilder column : columns) {
            column.complete();
        }
        B block = format.encode(this);
        for (ColumnBuilder column : columns) {
            column.clear();
        }
        rows.value = 0;
        return block;
    }
}

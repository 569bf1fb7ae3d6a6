package org.etcslog.decoder.internal.columnar;

import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.vector.types.pojo.Schema;

/** The rows of one table that wait to be encoded. For one thread. */
public final class TableBuilder {
    final Schema schema;
    final List<ColumnBuilder> columns = new ArrayList<>();
    private final ColumnBuilder.Count rows = new ColumnBuilder.Count();

    public TableBuilder(Schema schema) {
        this.schema = schema;
        schema.getFields().forEach(field -> columns.add(new ColumnBuilder(field, rows)));
    }

    public ColumnBuilder column(int index) {
        return columns.get(index);
    }

    /** Adds a row of nulls, which the columns then set. */
    public void addRow() {
        rows.value++;
    }

    public int rows() {
        return rows.value;
    }

    /** Encodes the rows, and begins anew. */
    public <B extends ColumnFormat.Block> B take(ColumnFormat<B> format) {
        columns.forEach(ColumnBuilder::complete);
        B block = format.encode(this);
        columns.forEach(ColumnBuilder::clear);
        rows.value = 0;
        return block;
    }
}

package org.etcslog.decoder.internal.rbc;

import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.source.EventSink;
import org.etcslog.decoder.internal.text.BadRow;
import org.etcslog.decoder.internal.text.Row;
import org.etcslog.decoder.internal.text.TimedRows;

/** Hands rows in the words of the native form to the sink. */
final class RbcRowReader implements TimedRows.Handler {
    private final RbcColumns columns;
    private final EventSink sink;
    private boolean warnedOfRbc;

    RbcRowReader(RbcColumns columns, EventSink sink) {
        this.columns = columns;
        this.sink = sink;
    }

    @Override
    public void row(Row row, long time) {
        new RbcEntry(row, columns).send(sink, row.line(), time, rbc(row));
    }

    /** A row is worth keeping without its RBC. */
    private int rbc(Row row) {
        try {
            return RbcValues.rbc(row.cell(columns.rbc()));
        } catch (BadRow e) {
            if (!warnedOfRbc) {
                warnedOfRbc = true;
                sink.warning("Line " + row.line() + ": " + e.reason() + ", so such rows name no RBC.");
            }
            return Timeline.ABSENT;
        }
    }
}

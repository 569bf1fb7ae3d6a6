package org.etcslog.decoder.internal.rbc;

import java.util.HashSet;
import java.util.Set;
import org.etcslog.common.Quoting;
import org.etcslog.common.Suggestions;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.source.EventSink;
import org.etcslog.decoder.internal.text.BadRow;
import org.etcslog.decoder.internal.text.TableRow;
import org.etcslog.decoder.internal.text.TimedRows;

/** Hands rows in the words of the native form to the sink. */
final class RbcRowReader implements TimedRows.Handler {
    private static final int MAX_UNKNOWN_EVENTS = 100;

    private final Set<String> unknownEvents = new HashSet<>();
    private final RbcColumns columns;
    private final EventSink sink;
    private boolean warnedOfRbc;
    private boolean anyPrinted;
    private long rows;

    RbcRowReader(RbcColumns columns, EventSink sink) {
        this.columns = columns;
        this.sink = sink;
    }

    @Override
    public void row(TableRow row, long time) {
        RbcEntry entry = new RbcEntry(row, columns);
        entry.send(sink, row.line(), time, rbc(row));
        anyPrinted |= entry.isPrinted();
        rows++;
        if (!RbcValues.EVENTS.contains(entry.event())) {
            noteUnknown(entry.event(), row.line());
        }
    }

    long rows() {
        return rows;
    }

    /** Whether a message was printed as NAME=value. */
    boolean anyPrinted() {
        return anyPrinted;
    }

    /** A log may have events of its own, but a misspelt one would leave its checkpoint without evidence. */
    private void noteUnknown(String event, long line) {
        String meant = unknownEvents.size() < MAX_UNKNOWN_EVENTS && unknownEvents.add(event)
                ? Suggestions.nearest(event, RbcValues.EVENTS)
                : null;
        if (meant != null) {
            sink.warning("Line " + line + ": no test case looks for the event " + Quoting.quote(event)
                    + "; did you mean '" + meant + "'?");
        }
    }

    /** A row is worth keeping without its RBC. */
    private int rbc(TableRow row) {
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

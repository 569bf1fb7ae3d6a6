package org.etcslog.decoder.internal.rbc;

import java.util.List;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.source.EventSink;
import org.etcslog.decoder.internal.text.BadRow;
import org.etcslog.decoder.internal.text.Hex;
import org.etcslog.decoder.internal.text.Row;
import org.etcslog.decoder.internal.text.TimedRows;

/** Turns a row in the words of the native form into a radio message or a trackside event. */
public final class RbcRowReader implements TimedRows.Handler {
    private static final int MAX_MESSAGE_BYTES = 1023;

    private final RbcColumns columns;
    private final EventSink sink;
    private boolean warnedOfRbc;

    public RbcRowReader(RbcColumns columns, EventSink sink) {
        this.columns = columns;
        this.sink = sink;
    }

    @Override
    public void row(Row row, long time) {
        int engine = RbcValues.engine(row.cell(columns.engine()));
        String hex = row.cell(columns.hex());
        String event = RbcValues.event(row.cell(columns.event()));
        boolean isMessage = event.isEmpty() || event.equals(RbcValues.MESSAGE);
        if (isMessage && RbcValues.isAbsent(hex)) {
            throw new BadRow(event.isEmpty() ? "the row has neither an event nor hex" : "the message has no hex");
        }
        int rbc = rbc(row);
        if (!RbcValues.isAbsent(hex)) {
            byte[] message = Hex.parse(hex);
            if (message.length == 0 || message.length > MAX_MESSAGE_BYTES) {
                throw new BadRow("the message has " + message.length + " bytes, and a radio message has 1 to 1023");
            }
            boolean toTrain = RbcValues.toTrain(row.cell(columns.direction()), message);
            sink.message(row.line(), time, toTrain, engine, rbc, message, message.length);
        }
        if (!isMessage) {
            String detail = row.cell(columns.detail());
            sink.event(
                    row.line(),
                    time,
                    Kind.TRACKSIDE_EVENT,
                    engine,
                    rbc,
                    List.of(event),
                    detail.isEmpty() ? null : detail,
                    List.of());
        }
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

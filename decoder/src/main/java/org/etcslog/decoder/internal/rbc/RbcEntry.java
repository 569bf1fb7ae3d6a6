package org.etcslog.decoder.internal.rbc;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.source.EventSink;
import org.etcslog.decoder.internal.text.BadRow;
import org.etcslog.decoder.internal.text.Hex;
import org.etcslog.decoder.internal.text.TableRow;

/** What one row of an RBC log says: a radio message, a trackside event, or both. */
final class RbcEntry {
    private static final int MAX_MESSAGE_BYTES = 1023;

    private final int engine;
    private final String event;
    private final String detail;
    private final byte[] message;
    private final List<Field> printed;
    private final boolean toTrain;

    /** From a row in the words of the native form; throws {@link BadRow}. */
    RbcEntry(TableRow row, RbcColumns columns) {
        engine = RbcValues.engine(row.cell(columns.engine()));
        detail = row.cell(columns.detail());
        String named = RbcValues.event(row.cell(columns.event()));
        event = named.isEmpty() ? RbcValues.MESSAGE : named;
        String hex = row.cell(columns.hex());
        message = RbcValues.isAbsent(hex) ? new byte[0] : Hex.parse(hex);
        String fields = row.cell(columns.fields());
        printed = message.length > 0 || RbcValues.isAbsent(fields) ? List.of() : PrintedMessage.fields(fields);
        if (message.length == 0 && printed.isEmpty() && event.equals(RbcValues.MESSAGE)) {
            throw new BadRow(named.isEmpty() ? "the row has neither an event nor hex" : "the message has no hex");
        }
        if (message.length > MAX_MESSAGE_BYTES) {
            throw new BadRow("the message has " + message.length + " bytes, and a radio message has at most 1023");
        }
        toTrain = hasMessage()
                && RbcValues.toTrain(
                        row.cell(columns.direction()),
                        isPrinted() ? new byte[] {(byte) printed.get(0).value()} : message);
    }

    void send(EventSink sink, long line, long time, int rbc) {
        if (message.length > 0) {
            sink.message(line, time, toTrain, engine, rbc, message, message.length);
        }
        if (isPrinted()) {
            int train = printed.stream()
                    .filter(field -> engine == Timeline.ABSENT && field.name().equals("NID_ENGINE"))
                    .mapToInt(field -> (int) field.value())
                    .findFirst()
                    .orElse(engine);
            sink.event(
                    line,
                    time,
                    toTrain ? Kind.RADIO_TO_TRAIN : Kind.RADIO_TO_TRACK,
                    train,
                    rbc,
                    List.of(),
                    null,
                    printed);
        }
        if (!event.equals(RbcValues.MESSAGE)) {
            String text = detail.isEmpty() ? null : detail;
            sink.event(line, time, Kind.TRACKSIDE_EVENT, engine, rbc, List.of(event), text, List.of());
        }
    }

    boolean isPrinted() {
        return !printed.isEmpty();
    }

    private boolean hasMessage() {
        return message.length > 0 || isPrinted();
    }

    String event() {
        return event;
    }

    /** As the native form would write them. */
    Map<String, String> values() {
        return Map.of(
                "direction",
                !hasMessage() ? "" : toTrain ? RbcValues.TO_TRAIN : RbcValues.TO_TRACK,
                "nid_engine",
                engine == Timeline.ABSENT ? "" : Integer.toString(engine),
                "event",
                event,
                "hex",
                HexFormat.of().withUpperCase().formatHex(message),
                "detail",
                detail);
    }
}

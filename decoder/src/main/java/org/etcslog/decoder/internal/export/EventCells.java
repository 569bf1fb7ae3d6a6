package org.etcslog.decoder.internal.export;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.arrow.vector.types.pojo.Field;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.columnar.ColumnBuilder;
import org.etcslog.decoder.internal.columnar.ColumnTypes;
import org.etcslog.decoder.internal.columnar.TableBuilder;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.timeline.EventCursor;
import org.jspecify.annotations.Nullable;

/** Puts an event's cells into those columns of a table that are named after {@link EventColumn}s. */
@SuppressWarnings("EnumOrdinal") // The code of a word, whose dictionary is stored with it.
public final class EventCells implements CellSink {
    private static final int LEFT_OUT = -1;

    private final TableBuilder table;
    private final int[] columns;
    private int next;

    public EventCells(TableBuilder table) {
        this.table = table;
        columns = Stream.of(EventColumn.values())
                .mapToInt(column -> table.indexOf(column.id()))
                .toArray();
    }

    public static Field field(EventColumn column) {
        String name = column.id();
        return switch (column) {
            case TIME, RECORDED_TIME -> Field.nullable(name, ColumnTypes.TIME);
            case OFFSET, LINE -> Field.nullable(name, ColumnTypes.INT64);
            case DISTANCE_M, DOUBT_OVER_M, DOUBT_UNDER_M -> Field.nullable(name, ColumnTypes.DOUBLE);
            case SOURCE, KIND, LEVEL, MODE, DRIVER_ID, TEXT, SUMMARY, HEX -> Field.nullable(name, ColumnTypes.TEXT);
            case LABELS, NOTES -> ColumnTypes.list(name, Field.notNullable("element", ColumnTypes.TEXT));
            default -> Field.nullable(name, ColumnTypes.INT32);
        };
    }

    /** Sets the newest row. */
    public void set(EventCursor event) {
        next = 0;
        EventColumn.writeAll(event, this);
    }

    private void number(boolean present, long value) {
        int column = columns[next++];
        if (present && column != LEFT_OUT) {
            table.set(column, value);
        }
    }

    @Override
    public void integer(long value) {
        number(value != Timeline.ABSENT, value);
    }

    @Override
    public void metres(int decimetres) {
        number(decimetres != TrainHeader.NO_DISTANCE, Double.doubleToRawLongBits(decimetres / 10.0));
    }

    @Override
    public void time(long millis) {
        number(millis != Timeline.NO_TIME, millis);
    }

    @Override
    public void constant(@Nullable Enum<?> constant) {
        if (constant != null && table.column(columns[next]).isNumber()) {
            table.set(columns[next++], constant.ordinal());
        } else {
            word(constant == null ? null : CellSink.name(constant));
        }
    }

    @Override
    public void word(@Nullable String word) {
        int column = columns[next++];
        if (word != null && column != LEFT_OUT) {
            table.setText(column, word);
        }
    }

    @Override
    public void texts(List<String> texts) {
        ColumnBuilder list = table.column(columns[next++]);
        list.setList();
        for (int i = 0; i < texts.size(); i++) {
            list.addElement();
            list.child(0).setText(texts.get(i));
        }
    }

    @Override
    public void summary(EventCursor event) {
        word(columns[next] == LEFT_OUT ? null : event.summary().toString());
    }

    @Override
    public void hex(byte[] bytes, int length) {
        word(
                columns[next] == LEFT_OUT || length == 0
                        ? null
                        : HexFormat.of().withUpperCase().formatHex(bytes, 0, length));
    }
}

package org.etcslog.decoder.internal.export;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.apache.arrow.vector.types.pojo.Field;
import org.etcslog.decoder.internal.columnar.ColumnBuilder;
import org.etcslog.decoder.internal.columnar.ColumnTypes;
import org.etcslog.decoder.internal.columnar.TableBuilder;
import org.etcslog.decoder.internal.timeline.EventCursor;

/** Puts {@link EventColumn}s into the columns of a table. */
public final class EventCells implements CellSink {
    private final EventColumn[] columns;
    private final ColumnBuilder[] builders;
    private ColumnBuilder builder;

    /** The table has their {@linkplain #field fields} from {@code first} on. */
    public EventCells(List<EventColumn> columns, TableBuilder table, int first) {
        this.columns = columns.toArray(EventColumn[]::new);
        builders = new ColumnBuilder[columns.size()];
        Arrays.setAll(builders, i -> table.column(first + i));
        builder = builders[0];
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
        for (int i = 0; i < columns.length; i++) {
            builder = builders[i];
            columns[i].write(event, this);
        }
    }

    @Override
    public void none() {}

    @Override
    public void integer(long value) {
        builder.set(value);
    }

    @Override
    public void tenths(int value) {
        builder.setDouble(value / 10.0);
    }

    @Override
    public void time(long millis) {
        builder.set(millis);
    }

    @Override
    public void word(String word) {
        builder.setText(word);
    }

    @Override
    public void text(CharSequence text) {
        builder.setText(text.toString());
    }

    @Override
    public void texts(List<String> texts) {
        builder.setList();
        for (int i = 0; i < texts.size(); i++) {
            builder.addElement();
            builder.child(0).setText(texts.get(i));
        }
    }

    @Override
    public void hex(byte[] bytes, int length) {
        builder.setText(HexFormat.of().withUpperCase().formatHex(bytes, 0, length));
    }
}

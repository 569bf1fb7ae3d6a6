package org.etcslog.decoder.internal.export;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.timeline.EventCursor;
import org.jspecify.annotations.Nullable;

/** Chosen rows of a timeline, in order. They are numbered on from {@link #firstNumber}. */
public final class RowSlice {
    private final Timeline timeline;
    private final int[] rows;
    private final long firstNumber;

    private final @Nullable BiFunction<String, Long, List<String>> notes;

    RowSlice(Timeline timeline, int[] rows, long firstNumber, @Nullable BiFunction<String, Long, List<String>> notes) {
        this.notes = notes;
        this.timeline = timeline;
        this.rows = rows;
        this.firstNumber = firstNumber;
    }

    public Timeline timeline() {
        return timeline;
    }

    public int size() {
        return rows.length;
    }

    public int row(int index) {
        return rows[index];
    }

    public long firstNumber() {
        return firstNumber;
    }

    static void forEach(List<RowSlice> slices, Consumer<EventCursor> events) {
        for (RowSlice slice : slices) {
            EventCursor cursor = new EventCursor(slice.timeline, slice.rows[0]);
            cursor.addNotes(slice.notes);
            for (int row : slice.rows) {
                cursor.moveTo(slice.timeline, row);
                events.accept(cursor);
            }
        }
    }
}

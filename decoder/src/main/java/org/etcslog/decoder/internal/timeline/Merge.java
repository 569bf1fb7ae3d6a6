package org.etcslog.decoder.internal.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import org.etcslog.decoder.ClockStep;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Puts sources together into one timeline. */
public final class Merge {
    private final List<Part> parts = new ArrayList<>();
    private final List<int[]> orders = new ArrayList<>();
    private final List<long[]> times = new ArrayList<>();
    private int batches;

    /**
     * Adds a source.
     *
     * @param rows those of the part to keep, in the order that is to stand; the array is used up
     * @param time of each of the part's rows on the common clock
     */
    public void add(Part part, int[] rows, IntToLongFunction time) {
        int[] fileOrder = ColumnTimeline.fileOrder(part, batches);
        long[] corrected = new long[rows.length];
        for (int i = 0; i < rows.length; i++) {
            corrected[i] = time.applyAsLong(rows[i]);
            rows[i] = fileOrder[rows[i]];
        }
        add(part, rows, corrected);
    }

    /** Adds a source whose rows all stand as in {@link ColumnTimeline#withTimesAtHand}, whose arrays it shares. */
    public void add(Part part, Timeline asRead) {
        ColumnTimeline columns = (ColumnTimeline) asRead;
        int[] order = batches == 0 ? Objects.requireNonNull(columns.order) : ColumnTimeline.fileOrder(part, batches);
        add(part, order, Objects.requireNonNull(columns.corrected));
    }

    private void add(Part part, int[] order, long[] corrected) {
        parts.add(part);
        orders.add(order);
        times.add(corrected);
        batches += part.batches().size();
    }

    /** The merged timeline, which runs {@code release} when it is closed. See {@link ColumnTimeline#maskOf}. */
    public Timeline finish(List<ClockStep> steps, Runnable release, @Nullable UnaryOperator<String> mask) {
        if (parts.size() == 1) {
            return new ColumnTimeline(parts, orders.get(0), times.get(0), steps, release, mask);
        }
        int[] order = MergeOrder.of(times, part -> parts.get(part).source().type() == Source.Type.RECORDER);
        long[] merged = new long[order.length];
        int[] next = new int[parts.size()];
        for (int row = 0; row < order.length; row++) {
            int part = order[row];
            merged[row] = times.get(part)[next[part]];
            order[row] = orders.get(part)[next[part]++];
        }
        return new ColumnTimeline(parts, order, merged, steps, release, mask);
    }
}

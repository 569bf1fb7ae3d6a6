package org.etcslog.decoder.internal.timeline;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.etcslog.decoder.ClockStep;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.jspecify.annotations.Nullable;

/** An order over the rows of batches. Merging sources makes a new order and moves no column. */
public final class ColumnTimeline implements Timeline {
    private final List<Part> parts;
    private final List<Source> sources;
    private final Batch[] batches;
    private final int[] partOfBatch;

    /** For each row, the batch above {@link Batch#ROW_BITS} and the row in that batch below. Null for one batch. */
    final int @Nullable [] order;

    private final int size;

    final long @Nullable [] corrected;
    private final List<ClockStep> clockSteps;
    private final Runnable release;
    private final @Nullable UnaryOperator<String> mask;

    ColumnTimeline(
            List<Part> parts,
            int @Nullable [] order,
            long @Nullable [] corrected,
            List<ClockStep> clockSteps,
            Runnable release,
            @Nullable UnaryOperator<String> mask) {
        this.mask = mask;
        this.parts = parts;
        this.order = order;
        this.corrected = corrected;
        this.clockSteps = clockSteps;
        this.release = release;
        sources = parts.stream().map(Part::source).toList();
        batches = parts.stream().flatMap(part -> part.batches().stream()).toArray(Batch[]::new);
        size = order != null ? order.length : batches[0].rows();
        partOfBatch = new int[batches.length];
        for (int part = 0, batch = 0; part < parts.size(); part++) {
            for (int left = parts.get(part).batches().size(); left > 0; left--) {
                partOfBatch[batch++] = part;
            }
        }
    }

    /** One source in file order and on its own clock. Closing it frees nothing: the batches stay the caller's. */
    public static Timeline of(Part part) {
        return new ColumnTimeline(
                List.of(part), part.batches().size() == 1 ? null : fileOrder(part, 0), null, List.of(), () -> {}, null);
    }

    /** As {@link #of}, for one who goes through all its times. */
    public static Timeline withTimesAtHand(Part part) {
        int[] order = fileOrder(part, 0);
        long[] times = new long[order.length];
        int next = 0;
        for (Batch batch : part.batches()) {
            batch.copyTimes(times, next);
            next += batch.rows();
        }
        return new ColumnTimeline(List.of(part), order, times, List.of(), () -> {}, null);
    }

    @Override
    public @Nullable UnaryOperator<String> mask() {
        return mask;
    }

    /** Copies a batch that is only lent into another one. Closing the copy runs {@code release}. */
    public static Timeline keep(Timeline lent, Batch into, Runnable release) {
        Part part = ((ColumnTimeline) lent).parts.get(0);
        List<Batch> copy = List.of(part.batches().get(0).copyInto(into));
        return new ColumnTimeline(
                List.of(new Part(part.source(), part.binary(), copy)), null, null, List.of(), release, null);
    }

    /** All that a row says but for its time: the raw bytes, or what a text source gave in their place. */
    public static byte[] content(Timeline timeline, int row) {
        ColumnTimeline columns = (ColumnTimeline) timeline;
        return columns.batch(row).rawOf(columns.within(row));
    }

    static int[] fileOrder(Part part, int firstBatch) {
        int[] order = new int[part.batches().stream().mapToInt(Batch::rows).sum()];
        int next = 0;
        int batch = firstBatch;
        for (Batch rows : part.batches()) {
            int address = batch++ << Batch.ROW_BITS;
            for (int end = next + rows.rows(); next < end; next++) {
                order[next] = address++;
            }
        }
        return order;
    }

    /** Whether its rows and times are just those of one batch, as in a stream. */
    boolean isOneBatch() {
        return order == null && corrected == null;
    }

    private int address(int row) {
        return order != null ? order[row] : Objects.checkIndex(row, size);
    }

    Batch batch(int row) {
        return batches[address(row) >>> Batch.ROW_BITS].awake();
    }

    int within(int row) {
        return address(row) & (Batch.MAX_ROWS - 1);
    }

    Part part(int row) {
        return parts.get(source(row));
    }

    Row row(int row) {
        return new Row(batch(row), within(row));
    }

    @Override
    public List<Source> sources() {
        return sources;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public long time(int row) {
        return corrected != null ? corrected[row] : batch(row).time.getLong(within(row));
    }

    @Override
    public List<ClockStep> clockSteps() {
        return clockSteps;
    }

    @Override
    public int source(int row) {
        return partOfBatch[address(row) >>> Batch.ROW_BITS];
    }

    @Override
    public long place(int row) {
        return batch(row).place.getLong(within(row));
    }

    @Override
    public Kind kind(int row) {
        return Row.kind(batch(row), within(row));
    }

    @Override
    public @Nullable Level level(int row) {
        return Row.level(batch(row), within(row));
    }

    @Override
    public @Nullable Mode mode(int row) {
        return Row.mode(batch(row), within(row));
    }

    @Override
    public int speed(int row) {
        return batch(row).speed.getShort(within(row));
    }

    @Override
    public int lrbg(int row) {
        return batch(row).lrbg.getInt(within(row));
    }

    @Override
    public double metresFromLrbg(int row) {
        return metres(batch(row).distance.getInt(within(row)));
    }

    @Override
    public double doubt(int row) {
        Batch batch = batch(row);
        return Math.max(metres(batch.doubtOver.getInt(within(row))), metres(batch.doubtUnder.getInt(within(row))));
    }

    private static double metres(int decimetres) {
        return decimetres == TrainHeader.NO_DISTANCE ? Double.NaN : decimetres / 10.0;
    }

    @Override
    public int engine(int row) {
        return batch(row).engine.getInt(within(row));
    }

    @Override
    public int rbc(int row) {
        return batch(row).rbc.getInt(within(row));
    }

    @Override
    public int systemVersion(int row) {
        return batch(row).systemVersion.getByte(within(row));
    }

    @Override
    public List<String> labels(int row) {
        return row(row).labels();
    }

    @Override
    public @Nullable String text(int row) {
        return row(row).text();
    }

    @Override
    public @Nullable String driverId(int row) {
        return row(row).driverId();
    }

    @Override
    public String summary(int row) {
        return Summary.of(row(row));
    }

    @Override
    public Payload header(int row) {
        return row(row).header();
    }

    @Override
    public Payload payload(int row) {
        int address = address(row);
        Batch batch = batches[address >>> Batch.ROW_BITS].awake();
        int within = address & (Batch.MAX_ROWS - 1);
        return Row.is(batch, within, Batch.Form.GIVEN) ? row(row).payload() : new ColumnFields(batch, within);
    }

    @Override
    public byte[] raw(int row) {
        return row(row).raw();
    }

    @Override
    public Event event(int row) {
        return EventObjects.event(this, row);
    }

    @Override
    public void close() {
        release.run();
    }
}

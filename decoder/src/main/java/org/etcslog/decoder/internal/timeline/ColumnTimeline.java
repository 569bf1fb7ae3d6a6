package org.etcslog.decoder.internal.timeline;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Position;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.jspecify.annotations.Nullable;

/** An order over the rows of batches. Merging sources makes a new order and moves no column. */
public final class ColumnTimeline implements Timeline {
    private static final Level[] LEVELS = Level.values();
    private static final Mode[] MODES = Mode.values();

    private final List<Part> parts;
    private final List<Source> sources;
    private final Batch[] batches;
    private final int[] partOfBatch;

    /** For each row, the batch above {@link Batch#ROW_BITS} and the row in that batch below. Null for one batch. */
    private final int @Nullable [] order;

    private final int size;

    private final long @Nullable [] corrected;
    private final Runnable release;
    private final @Nullable UnaryOperator<String> mask;

    ColumnTimeline(
            List<Part> parts,
            int @Nullable [] order,
            long @Nullable [] corrected,
            Runnable release,
            @Nullable UnaryOperator<String> mask) {
        this.mask = mask;
        this.parts = parts;
        this.order = order;
        this.corrected = corrected;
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
                List.of(part), part.batches().size() == 1 ? null : fileOrder(part, 0), null, () -> {}, null);
    }

    @Override
    public @Nullable UnaryOperator<String> mask() {
        return mask;
    }

    static int[] fileOrder(Part part, int firstBatch) {
        int[] order = new int[part.batches().stream().mapToInt(Batch::rows).sum()];
        int next = 0;
        int batch = firstBatch;
        for (Batch rows : part.batches()) {
            for (int row = 0; row < rows.rows(); row++) {
                order[next++] = (batch << Batch.ROW_BITS) | row;
            }
            batch++;
        }
        return order;
    }

    private int address(int row) {
        return order != null ? order[row] : Objects.checkIndex(row, size);
    }

    private Batch batch(int row) {
        return batches[address(row) >>> Batch.ROW_BITS];
    }

    private int within(int row) {
        return address(row) & (Batch.MAX_ROWS - 1);
    }

    private Row row(int row) {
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
        return corrected != null ? corrected[row] : recordedTime(row);
    }

    private long recordedTime(int row) {
        return batch(row).time.getLong(within(row));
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
        int ordinal = batch(row).level.getByte(within(row));
        return ordinal == ABSENT ? null : LEVELS[ordinal];
    }

    @Override
    public @Nullable Mode mode(int row) {
        int ordinal = batch(row).mode.getByte(within(row));
        return ordinal == ABSENT ? null : MODES[ordinal];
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
        return metres(batch(row).doubt.getInt(within(row)));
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
        Batch batch = batches[address >>> Batch.ROW_BITS];
        int within = address & (Batch.MAX_ROWS - 1);
        return Row.is(batch, within, Batch.Form.GIVEN) ? row(row).payload() : new ColumnFields(batch, within);
    }

    @Override
    public byte[] raw(int row) {
        return row(row).raw();
    }

    @Override
    public Event event(int index) {
        Row row = row(index);
        Part part = parts.get(source(index));
        Row.Details details = row.details();
        RecordLayout layout = row.layout();
        List<String> notes = new ArrayList<>(details.notes());
        if (layout != null && recordedTime(index) == NO_TIME) {
            notes.add("the time is unknown or impossible");
        }
        if (row.kind() == Kind.BALISE
                && row.payload().first("N_PIG") > row.payload().first("N_TOTAL")) {
            notes.add("N_PIG puts the balise beyond the N_TOTAL of its group");
        }
        return new Event(
                part.source().name(),
                part.binary() ? Long.valueOf(place(index)) : null,
                part.binary() ? null : Long.valueOf(place(index)),
                instant(time(index)),
                instant(recordedTime(index)),
                row.kind(),
                boxed(row.number()),
                level(index),
                mode(index),
                boxed(speed(index)),
                layout == null
                        ? null
                        : position(
                                layout,
                                details.fields()
                                        .subList(
                                                0,
                                                Math.min(
                                                        row.header().size(),
                                                        details.fields().size()))),
                boxed(engine(index)),
                row.driverId(),
                rbc(index) == ABSENT ? null : Summary.identity(rbc(index)),
                row.labels(),
                row.text(),
                Summary.of(row),
                List.copyOf(details.fields()),
                List.copyOf(notes),
                details.hex());
    }

    private static @Nullable Position position(RecordLayout layout, List<Field> fields) {
        TrainHeader header = new TrainHeader(layout);
        header.take(fields);
        return header.position();
    }

    private static @Nullable Instant instant(long millis) {
        return millis == NO_TIME ? null : Instant.ofEpochMilli(millis);
    }

    private static @Nullable Integer boxed(int value) {
        return value == ABSENT ? null : Integer.valueOf(value);
    }

    @Override
    public void close() {
        release.run();
    }
}

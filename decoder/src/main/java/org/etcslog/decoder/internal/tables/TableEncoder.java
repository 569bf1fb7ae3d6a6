package org.etcslog.decoder.internal.tables;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.etcslog.decoder.internal.columnar.ColumnFormat;
import org.etcslog.decoder.internal.columnar.TableBuilder;
import org.etcslog.decoder.internal.export.RowEncoder;
import org.etcslog.decoder.internal.export.RowSlice;
import org.etcslog.decoder.internal.timeline.EventCursor;
import org.etcslog.decoder.internal.timeline.EventFields;
import org.etcslog.decoder.internal.timeline.EventUnits;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.jspecify.annotations.Nullable;

/** Sorts a load of one source's rows by partition, and encodes the tables of each. */
final class TableEncoder<B extends ColumnFormat.Block> implements RowEncoder {
    /**
     * A partition's share of a load.
     *
     * @param blocks by the name of their table
     */
    record Share<B>(VehicleDay partition, long firstEvent, Map<String, B> blocks, ByteBuffer fingerprints) {}

    interface Destination<B> {
        /** The blocks hold only during the call. */
        void accept(List<Share<B>> load) throws IOException;
    }

    private record Stretch(RowSlice slice, int from, int to) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Filling(UnitRows rows, FillStep[] steps) {}

    private final ColumnFormat<B> format;
    private final VehicleDay.Lookup partitions;
    private final Destination<B> destination;
    private final EventRows events = new EventRows();
    private final OtherFields others = new OtherFields();
    private final Map<String, UnitRows> tables = new TreeMap<>();
    private final IdentityHashMap<Layout, Filling> fillings = new IdentityHashMap<>();
    private final List<Share<B>> shares = new ArrayList<>();

    TableEncoder(ColumnFormat<B> format, @Nullable Integer statedEngine, Destination<B> destination) {
        this.format = format;
        this.destination = destination;
        partitions = new VehicleDay.Lookup(statedEngine);
    }

    @Override
    public void encode(List<RowSlice> slices) {
        Map<VehicleDay, List<Stretch>> sorted = new LinkedHashMap<>();
        slices.forEach(slice -> sort(slice, sorted));
        EventCursor cursor =
                new EventCursor(slices.get(0).timeline(), slices.get(0).row(0));
        events.source(cursor.source());
        sorted.forEach((partition, stretches) -> encode(partition, stretches, cursor));
    }

    private void sort(RowSlice slice, Map<VehicleDay, List<Stretch>> sorted) {
        int from = 0;
        while (from < slice.size()) {
            VehicleDay partition = partitions.of(slice.timeline(), slice.row(from));
            int to = from + 1;
            while (to < slice.size() && partition.equals(partitions.of(slice.timeline(), slice.row(to)))) {
                to++;
            }
            sorted.computeIfAbsent(partition, first -> new ArrayList<>()).add(new Stretch(slice, from, to));
            from = to;
        }
    }

    private void encode(VehicleDay partition, List<Stretch> stretches, EventCursor cursor) {
        int rows = stretches.stream()
                .mapToInt(stretch -> stretch.to - stretch.from)
                .sum();
        Stretch first = stretches.get(0);
        Share<B> share = new Share<>(
                partition,
                first.slice.firstNumber() + first.from,
                new LinkedHashMap<>(),
                ByteBuffer.allocate(rows * Long.BYTES));
        shares.add(share);
        stretches.forEach(stretch -> add(stretch, cursor, share.fingerprints));
        share.fingerprints.flip();
        take(EventRows.NAME, events.table, share);
        tables.forEach((name, units) -> take(name, units.table, share));
        take(OtherFields.NAME, others.table, share);
    }

    private void add(Stretch stretch, EventCursor cursor, ByteBuffer fingerprints) {
        RowSlice slice = stretch.slice;
        for (int i = stretch.from; i < stretch.to; i++) {
            cursor.moveTo(slice.timeline(), slice.row(i));
            events.add(slice.firstNumber() + i, cursor);
            addFields(slice.firstNumber() + i, cursor);
            fingerprints.putLong(Fingerprints.of(slice.timeline(), slice.row(i)));
        }
    }

    private void addFields(long event, EventCursor cursor) {
        EventFields fields = cursor.fields();
        EventUnits units = cursor.units();
        Schema recorder = cursor.layout();
        if (recorder != null) {
            add(event, 0, recorder.layout(Section.HEADER), fields, 0, fields.headerSize());
        }
        others.add(event, fields, fields.headerSize(), units.size() == 0 ? fields.size() : units.start(0));
        int packet = 0;
        for (int unit = 0; unit < units.size(); unit++) {
            Layout layout = units.layout(unit);
            packet += layout.section().isPacket() ? 1 : 0;
            add(event, packet, layout, fields, units.start(unit), units.end(unit));
        }
    }

    private void add(long event, int packet, Layout layout, EventFields fields, int from, int to) {
        if (from < to) {
            Filling filling = fillings.get(layout);
            if (filling == null) {
                filling = filling(layout);
            }
            filling.rows.add(event, packet, filling.steps, fields, from, to);
        }
    }

    private Filling filling(Layout layout) {
        LayoutTable shape = LayoutTable.of(layout);
        Filling filling = new Filling(
                tables.computeIfAbsent(shape.name, name -> new UnitRows(shape, others)), shape.steps(layout));
        fillings.put(layout, filling);
        return filling;
    }

    private void take(String name, TableBuilder table, Share<B> share) {
        if (table.rows() > 0) {
            share.blocks.put(name, table.take(format));
        }
    }

    @Override
    public void deliver() throws IOException {
        destination.accept(shares);
        close();
    }

    @Override
    public void close() {
        shares.forEach(share -> share.blocks.values().forEach(ColumnFormat.Block::close));
        shares.clear();
    }
}

package org.etcslog.decoder.internal.timeline;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.AllocationListener;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.SmallIntVector;
import org.apache.arrow.vector.TimeStampMilliTZVector;
import org.apache.arrow.vector.TinyIntVector;
import org.apache.arrow.vector.UInt1Vector;
import org.apache.arrow.vector.UInt2Vector;
import org.apache.arrow.vector.UInt4Vector;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.fast.Machine;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive events of one source in Arrow columns: a table of events, a table of their payload fields, and their raw
 * bytes. A row is written as {@link #begin}, its state, and {@link #end}.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals index tables in memory, and are never stored.
public final class Batch implements AutoCloseable {
    static final int ROW_BITS = 14;
    public static final int MAX_ROWS = 1 << ROW_BITS;

    /** A bit of the form column. */
    private static final int MALFORMED = 0x40;

    /** What the raw bytes of a row are. */
    public enum Form {
        RECORD,
        MESSAGE,
        /** A {@link GivenRow}. */
        GIVEN
    }

    final Column time;
    final Column place;
    final Column form;
    final Column kind;
    final Column level;
    final Column mode;
    final Column speed;
    final Column lrbg;
    final Column distance;
    final Column doubtOver;
    final Column doubtUnder;
    final Column engine;
    final Column rbc;
    final Column systemVersion;
    final Column radioVersion;
    final Column slots;
    final Column values;
    final Column raw;

    /** The file that holds its columns, while they count as not being in memory. */
    @Nullable
    SpillFile asleepIn;

    private final Column fieldsEnd;
    private final Column rawEnd;

    private final List<Column> events = new ArrayList<>();
    private @Nullable RecordLayout layout;
    private int capacity;
    private int rows;
    private int fields;
    private int bytes;
    private int bytesAhead;

    public Batch(BufferAllocator allocator) {
        time = event(new TimeStampMilliTZVector("time", allocator, "UTC"));
        place = event(new BigIntVector("place", allocator));
        form = event(new TinyIntVector("form", allocator));
        kind = event(new TinyIntVector("kind", allocator));
        level = event(new TinyIntVector("level", allocator));
        mode = event(new TinyIntVector("mode", allocator));
        speed = event(new SmallIntVector("speed_kmh", allocator));
        lrbg = event(new IntVector("lrbg", allocator));
        distance = event(new IntVector("distance_dm", allocator));
        doubtOver = event(new IntVector("doubt_over_dm", allocator));
        doubtUnder = event(new IntVector("doubt_under_dm", allocator));
        engine = event(new IntVector("engine", allocator));
        rbc = event(new IntVector("rbc", allocator));
        systemVersion = event(new TinyIntVector("system_version", allocator));
        radioVersion = event(new TinyIntVector("radio_version", allocator));
        fieldsEnd = event(new IntVector("fields_end", allocator));
        rawEnd = event(new IntVector("raw_end", allocator));
        slots = new Column(new UInt2Vector("slot", allocator));
        values = new Column(new UInt4Vector("value", allocator));
        raw = new Column(new UInt1Vector("raw", allocator));
    }

    /** An allocator that gives the size asked for; Arrow's default rounds up to a power of two. */
    public static BufferAllocator newAllocator() {
        return new RootAllocator(AllocationListener.NOOP, Long.MAX_VALUE, size -> (size + 7) & -8L);
    }

    private Column event(BaseFixedWidthVector vector) {
        Column column = new Column(vector);
        events.add(column);
        return column;
    }

    /** Names the layout version of the rows that are records. */
    public void layout(RecordLayout recordLayout) {
        layout = recordLayout;
    }

    @Nullable
    RecordLayout layout() {
        return layout;
    }

    public int rows() {
        return rows;
    }

    /** Of all its rows, on the source's own clock. */
    public void copyTimes(long[] to, int at) {
        awake().time.getLongs(to, at, rows);
    }

    public int rawBytes() {
        return bytes;
    }

    /** Empties the batch, and makes room for so many rows. */
    public void reset(int room) {
        if (room > MAX_ROWS) {
            throw new IllegalArgumentException("a batch cannot hold " + room + " rows");
        }
        for (int i = 0; i < events.size(); i++) {
            events.get(i).reserve(room);
            events.get(i).revalidate(rows);
        }
        capacity = room;
        rows = 0;
        fields = 0;
        bytes = 0;
        bytesAhead = 0;
    }

    /** Takes the raw bytes of all rows to come, after a {@link #reset}: one copy costs far less than one for each. */
    public void copyAhead(byte[] input, int start, int length) {
        raw.reserve(length + 1);
        raw.putBytes(0, input, start, length);
        bytesAhead = length;
    }

    public boolean full() {
        return rows == capacity;
    }

    /** Begins a row. Unless it is given, {@link #slotsAddress} and {@link #valuesAddress} have room for a field a bit. */
    public void begin(long where, Form rowForm, Kind rowKind, byte[] input, int start, int length) {
        place.putLong(rows, where);
        form.putByte(rows, rowForm.ordinal());
        kind.putByte(rows, rowKind.ordinal());
        if (bytes + length >= bytesAhead) {
            raw.reserve(bytes + length + 1);
            raw.putBytes(bytes, input, start, length);
        }
        bytes += length;
        rawEnd.putInt(rows, bytes);
        int room = fields + Machine.SPARE_FIELDS + (rowForm == Form.GIVEN ? 0 : length * Byte.SIZE);
        slots.reserve(room);
        values.reserve(room);
    }

    public long slotsAddress() {
        return slots.address(fields);
    }

    public long valuesAddress() {
        return values.address(fields);
    }

    /** The state of a row that a recorder wrote. */
    public void state(TrainHeader header) {
        putTime(header.time());
        putState(header.level(), header.mode(), header.speed(), header.lrbg(), header.systemVersion());
        putDistance(distance, header.distance());
        putDistance(doubtOver, header.doubtOver());
        putDistance(doubtUnder, header.doubtUnder());
    }

    /** The state of a row that has only a time. */
    public void state(long millis) {
        putTime(millis);
        putState(Timeline.ABSENT, Timeline.ABSENT, Timeline.ABSENT, Timeline.ABSENT, Timeline.ABSENT);
        putDistance(distance, TrainHeader.NO_DISTANCE);
        putDistance(doubtOver, TrainHeader.NO_DISTANCE);
        putDistance(doubtUnder, TrainHeader.NO_DISTANCE);
    }

    /** Ends a row. {@code mVersion} is the system version by which its radio message was read. */
    public void end(int fieldCount, int nidEngine, int nidRbc, int mVersion) {
        engine.putInt(rows, orNull(engine, nidEngine));
        rbc.putInt(rows, orNull(rbc, nidRbc));
        radioVersion.putByte(rows, mVersion);
        fields += fieldCount;
        fieldsEnd.putInt(rows, fields);
        rows++;
    }

    /** Notes that fields and lengths disagree in the row that was ended last. */
    public void markMalformed() {
        form.putByte(rows - 1, form.getByte(rows - 1) | MALFORMED);
    }

    boolean isMalformed(int row) {
        return (form.getByte(row) & MALFORMED) != 0;
    }

    int form(int row) {
        return form.getByte(row) & ~MALFORMED;
    }

    private void putTime(long millis) {
        time.putLong(rows, millis);
        if (millis == Timeline.NO_TIME) {
            time.markNull(rows);
        }
    }

    private void putState(int levelOrdinal, int modeOrdinal, int kmh, int group, int mVersion) {
        level.putByte(rows, orNull(level, levelOrdinal));
        mode.putByte(rows, orNull(mode, modeOrdinal));
        speed.putShort(rows, orNull(speed, kmh));
        lrbg.putInt(rows, orNull(lrbg, group));
        systemVersion.putByte(rows, orNull(systemVersion, mVersion));
    }

    private void putDistance(Column column, int decimetres) {
        column.putInt(rows, decimetres);
        if (decimetres == TrainHeader.NO_DISTANCE) {
            column.markNull(rows);
        }
    }

    private int orNull(Column column, int value) {
        if (value == Timeline.ABSENT) {
            column.markNull(rows);
        }
        return value;
    }

    /** The index of the row's first field; for the row after the last, the number of fields. */
    int firstField(int row) {
        return row == 0 ? 0 : fieldsEnd.getInt(row - 1);
    }

    byte[] rawOf(int row) {
        byte[] copy = new byte[rawLength(row)];
        copyRaw(row, copy);
        return copy;
    }

    int rawLength(int row) {
        return rawEnd.getInt(row) - rawStart(row);
    }

    void copyRaw(int row, byte[] to) {
        raw.getBytes(rawStart(row), to, 0, rawLength(row));
    }

    int firstByte(int row) {
        return raw.getByte(rawStart(row)) & 0xFF;
    }

    /** For the row after the last, the number of bytes. */
    int rawStart(int row) {
        return row == 0 ? 0 : rawEnd.getInt(row - 1);
    }

    /** A copy with no room to spare, for keeping. */
    public Batch copy(BufferAllocator keeper) {
        return copyInto(new Batch(keeper));
    }

    /** A copy for keeping, whose columns lie in a file. */
    public Batch copy(BufferAllocator keeper, SpillFile file) throws IOException {
        Batch copy = new Batch(keeper);
        List<ByteBuffer> pieces = new ArrayList<>();
        eachColumn(copy, (own, other, count) -> pieces.add(own.bytes(count)));
        long[] address = {file.append(pieces.toArray(ByteBuffer[]::new))};
        eachColumn(copy, (own, other, count) -> {
            other.pointAt(address[0], count);
            address[0] = other.address(count);
        });
        copy.asleepIn = file;
        return copy;
    }

    /** Tells its file, if it lies in one, that it is being read. */
    Batch awake() {
        SpillFile file = asleepIn;
        if (file != null) {
            file.wake(this);
        }
        return this;
    }

    /** The other batch is then only for reading. */
    Batch copyInto(Batch copy) {
        eachColumn(copy, (own, other, count) -> other.copyFrom(own, count));
        return copy;
    }

    private interface Copying {
        void of(Column own, Column other, int count);
    }

    private void eachColumn(Batch copy, Copying copying) {
        for (int i = 0; i < events.size(); i++) {
            copying.of(events.get(i), copy.events.get(i), rows);
        }
        copying.of(values, copy.values, fields);
        copying.of(slots, copy.slots, fields);
        copying.of(raw, copy.raw, bytes);
        copy.layout = layout;
        copy.rows = rows;
    }

    @Override
    public void close() {
        events.forEach(Column::close);
        slots.close();
        values.close();
        raw.close();
    }
}

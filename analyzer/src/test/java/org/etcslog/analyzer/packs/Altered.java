package org.etcslog.analyzer.packs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;

/** A copy of a timeline whose rows can be dropped, moved, repeated and changed. */
public final class Altered implements Timeline {
    public final List<Row> rows = new ArrayList<>();
    private final List<Source> sources;

    /** What is not changed here is read from the original. */
    public static final class Row implements Cloneable {
        public Timeline origin;
        public int index;
        public int source;
        public long time;
        public Kind kind;
        public Level level;
        public Mode mode;
        public int speed;
        public int lrbg;
        public double metres;
        public int systemVersion;
        public int rbc;
        public List<String> labels;
        public String text;
        public Payload payload;
        /** In place of the origin's, if set. */
        public Payload header;

        public Row copy() {
            try {
                return (Row) clone();
            } catch (CloneNotSupportedException e) {
                throw new IllegalStateException(e);
            }
        }

        /** Leaves a periodic record in its place. */
        public void blank() {
            kind = Kind.GENERAL;
            labels = List.of();
            payload = new Fields(List.of(), List.of());
        }

        /** Every field of that name gets the value. */
        public void set(String name, long value) {
            payload = Fields.of(payload).with(name, value);
        }
    }

    public record Fields(List<String> names, List<Long> values) implements Payload {
        static Fields of(Payload payload) {
            return payload instanceof Fields fields
                    ? fields
                    : new Fields(
                            IntStream.range(0, payload.size())
                                    .mapToObj(payload::name)
                                    .toList(),
                            IntStream.range(0, payload.size())
                                    .mapToObj(payload::value)
                                    .toList());
        }

        Fields with(String name, long value) {
            return new Fields(
                    names,
                    IntStream.range(0, size())
                            .mapToObj(i -> name(i).equals(name) ? value : value(i))
                            .toList());
        }

        @Override
        public int size() {
            return names.size();
        }

        @Override
        public String name(int index) {
            return names.get(index);
        }

        @Override
        public long value(int index) {
            return values.get(index);
        }

        @Override
        public int bits(int index) {
            return 0;
        }

        @Override
        public BigInteger wide(int index) {
            return null;
        }

        @Override
        public int depth(int index) {
            return 0;
        }
    }

    public Altered(Timeline timeline) {
        sources = timeline.sources();
        for (int i = 0; i < timeline.size(); i++) {
            rows.add(timeline instanceof Altered other ? other.rows.get(i).copy() : row(timeline, i));
        }
    }

    private static Row row(Timeline timeline, int index) {
        Row row = new Row();
        row.origin = timeline;
        row.index = index;
        row.source = timeline.source(index);
        row.time = timeline.time(index);
        row.kind = timeline.kind(index);
        row.level = timeline.level(index);
        row.mode = timeline.mode(index);
        row.speed = timeline.speed(index);
        row.lrbg = timeline.lrbg(index);
        row.metres = timeline.metresFromLrbg(index);
        row.systemVersion = timeline.systemVersion(index);
        row.rbc = timeline.rbc(index);
        row.labels = timeline.labels(index);
        row.text = timeline.text(index);
        row.payload = Fields.of(timeline.payload(index));
        return row;
    }

    public boolean isRecorded(Row row) {
        return sources.get(row.source).type() == Source.Type.RECORDER;
    }

    public Stream<Row> between(long from, long to) {
        return rows.stream().filter(row -> row.time >= from && row.time <= to);
    }

    /** Adds a periodic record, with the header that the recorder had at that time. */
    public Row insert(long time) {
        Row before = rows.stream()
                .filter(this::isRecorded)
                .reduce((earlier, later) -> later.time <= time ? later : earlier)
                .orElseThrow();
        Row row = before.copy();
        row.time = time;
        row.text = null;
        row.blank();
        rows.add(row);
        sort();
        return row;
    }

    /** Adds the content of another row, of this run or another, to the source of its type. */
    public void insert(long time, Row content) {
        Source.Type type = content.origin
                .sources()
                .get(content.origin.source(content.index))
                .type();
        Row row = insert(time);
        row.source = IntStream.range(0, sources.size())
                .filter(i -> sources.get(i).type() == type)
                .findFirst()
                .orElse(row.source);
        row.kind = content.kind;
        row.rbc = content.rbc;
        row.labels = content.labels;
        row.text = content.text;
        row.payload = content.payload;
    }

    /** Adds an event to the RBC log, if there is one. */
    public void log(long time, String label) {
        rows.stream().filter(row -> !isRecorded(row)).findFirst().map(Row::copy).ifPresent(row -> {
            row.time = time;
            row.kind = Kind.TRACKSIDE_EVENT;
            row.labels = List.of(label);
            row.payload = new Fields(List.of(), List.of());
            rows.add(row);
        });
        sort();
    }

    /** Lets both files go on with nothing happening, so that what is missing up to that time is known to be. */
    public Altered extendedTo(long end) {
        Altered longer = new Altered(this);
        long[] times = rows.stream()
                .filter(this::isRecorded)
                .mapToLong(row -> row.time)
                .toArray();
        for (int i = 1; i < times.length; i++) {
            // A restart's silence is filled, and the pause between two passes is not.
            for (long time = times[i - 1] + 5_000;
                    time < times[i] - 1_000 && times[i] - times[i - 1] < 120_000;
                    time += 5_000) {
                longer.insert(time);
            }
        }
        for (long time = rows.stream()
                        .filter(this::isRecorded)
                        .mapToLong(row -> row.time)
                        .max()
                        .orElseThrow();
                time < end;
                time += 5_000) {
            longer.insert(time + 5_000);
        }
        longer.log(end, "heartbeat");
        return longer;
    }

    public void sort() {
        rows.sort(Comparator.comparingLong(row -> row.time));
    }

    @Override
    public List<Source> sources() {
        return sources;
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public long time(int row) {
        return rows.get(row).time;
    }

    @Override
    public int source(int row) {
        return rows.get(row).source;
    }

    @Override
    public long place(int row) {
        return rows.get(row).origin.place(rows.get(row).index);
    }

    @Override
    public Kind kind(int row) {
        return rows.get(row).kind;
    }

    @Override
    public Level level(int row) {
        return rows.get(row).level;
    }

    @Override
    public Mode mode(int row) {
        return rows.get(row).mode;
    }

    @Override
    public int speed(int row) {
        return rows.get(row).speed;
    }

    @Override
    public int lrbg(int row) {
        return rows.get(row).lrbg;
    }

    @Override
    public double metresFromLrbg(int row) {
        return rows.get(row).metres;
    }

    @Override
    public double doubt(int row) {
        return rows.get(row).origin.doubt(rows.get(row).index);
    }

    @Override
    public int engine(int row) {
        return rows.get(row).origin.engine(rows.get(row).index);
    }

    @Override
    public int rbc(int row) {
        return rows.get(row).rbc;
    }

    @Override
    public int systemVersion(int row) {
        return rows.get(row).systemVersion;
    }

    @Override
    public List<String> labels(int row) {
        return rows.get(row).labels;
    }

    @Override
    public String text(int row) {
        return rows.get(row).text;
    }

    @Override
    public String driverId(int row) {
        return rows.get(row).origin.driverId(rows.get(row).index);
    }

    @Override
    public String summary(int row) {
        return rows.get(row).origin.summary(rows.get(row).index);
    }

    @Override
    public Payload header(int row) {
        Row own = rows.get(row);
        return own.header != null ? own.header : own.origin.header(own.index);
    }

    @Override
    public Payload payload(int row) {
        return rows.get(row).payload;
    }

    @Override
    public byte[] raw(int row) {
        return rows.get(row).origin.raw(rows.get(row).index);
    }

    @Override
    public Event event(int row) {
        return rows.get(row).origin.event(rows.get(row).index);
    }

    @Override
    public void close() {}
}

package org.etcslog.decoder.internal.reading;

import java.util.Arrays;
import java.util.List;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.fast.RecordProgram;
import org.etcslog.decoder.internal.framing.Chunk;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.timeline.Batch;
import org.etcslog.decoder.internal.timeline.GivenRow;
import org.etcslog.decoder.internal.timeline.Part;
import org.etcslog.decoder.layout.Section;
import org.jspecify.annotations.Nullable;

/** Turns what the reader of a text source finds into rows, and hands them on in batches. */
final class RowWriter implements AutoCloseable {
    private static final int ABSENT = Timeline.ABSENT;
    private static final int BATCH_ROWS = 4096;
    private static final int BATCH_BYTES = 1 << 20;

    private final Input input;
    private final boolean binary;
    private final Settings settings;
    private final @Nullable Output output;
    private final @Nullable Batch batch;
    private final Tally tally = new Tally();
    private final MessageDecoder messages;
    private @Nullable RecordDecoder records;
    private @Nullable String layout;
    private Source.Type type = Source.Type.OBSERVATIONS;
    private long first = Long.MAX_VALUE;
    private long last = Timeline.NO_TIME;

    RowWriter(Input input, boolean binary, Settings settings, @Nullable Output output) {
        this.input = input;
        this.binary = binary;
        this.settings = settings;
        this.output = output;
        messages = new MessageDecoder(settings, tally);
        batch = output == null ? null : new Batch(output.allocator());
        if (batch != null) {
            batch.reset(BATCH_ROWS);
        }
    }

    /** Names the layout of the whole records that follow. */
    void layout(String version) {
        RecordLayout recordLayout = RecordLayout.of(version);
        records = new RecordDecoder(RecordProgram.of(recordLayout), settings);
        layout = version;
        if (batch != null) {
            batch.layout(recordLayout);
        }
    }

    void record(long place, byte[] record) {
        if (records == null) {
            throw new IllegalStateException("a record came before its layout");
        }
        byte[] bytes = Arrays.copyOf(record, record.length + Chunk.SLACK);
        records.decode(bytes, 0, record.length, place, batch);
        written(Source.Type.RECORDER, records.time(bytes, record.length));
    }

    void message(long place, long time, boolean toTrain, int engine, int rbc, byte[] message) {
        if (settings.anonymiser() != null) {
            settings.anonymiser().requireIds(input.name());
            settings.anonymiser().message(toTrain ? Section.MESSAGE_TO_TRAIN : Section.MESSAGE_TO_TRACK, message);
        }
        messages.decode(place, time, toTrain, engine, rbc, message, batch);
        written(Source.Type.RBC, time);
    }

    /** A record that a vendor's tool has decoded. */
    void record(long place, String version, List<Field> givenHeader, List<Field> givenPayload, List<String> notes) {
        layout = layout == null ? version : layout;
        RecordLayout recordLayout = RecordLayout.of(version);
        GivenRow given = anonymised(new GivenRow(version, List.of(), null, givenHeader, givenPayload, notes));
        List<Field> header = given.header();
        List<Field> payload = given.payload();
        TrainHeader state = new TrainHeader(recordLayout);
        state.take(header);
        int number = first(header, "NID_MESSAGE", Byte.SIZE);
        Kind kind = number == ABSENT
                ? Kind.UNKNOWN_RECORD
                : recordLayout.type(number).kind();
        int engine = state.engine() == ABSENT && kind == Kind.RADIO_TO_TRACK
                ? first(payload, "NID_ENGINE", 24)
                : state.engine();
        if (batch != null) {
            begin(batch, place, kind, given);
            batch.state(state);
            int operated = state.systemVersion();
            batch.end(0, engine, rbc(kind, payload), operated != ABSENT ? operated : RecordDecoder.BASELINE_2);
        }
        tally.version(state.systemVersion());
        tally.row(kind, header.size() + payload.size(), sum(header) + sum(payload), engine);
        written(Source.Type.RECORDER, state.time());
    }

    void event(long place, long time, Kind kind, int engine, int rbc, GivenRow found) {
        if (settings.anonymiser() != null) {
            settings.anonymiser().requireIds(input.name());
        }
        GivenRow given = anonymised(found);
        if (batch != null) {
            begin(batch, place, kind, given);
            batch.state(time);
            batch.end(0, engine, rbc, RecordDecoder.BASELINE_2);
        }
        tally.row(kind, given.payload().size(), sum(given.payload()), engine);
        written(
                kind == Kind.TRACKSIDE_EVENT || kind == Kind.RADIO_TO_TRAIN || kind == Kind.RADIO_TO_TRACK
                        ? Source.Type.RBC
                        : Source.Type.OBSERVATIONS,
                time);
    }

    private GivenRow anonymised(GivenRow given) {
        return settings.anonymiser() == null ? given : settings.anonymiser().given(given);
    }

    /** A warning or a reason for damage, which may quote the input. */
    String anonymised(String sentence, Source.Type of) {
        Anonymiser anonymiser = settings.anonymiser();
        if (anonymiser == null) {
            return sentence;
        }
        return of == Source.Type.RECORDER ? anonymiser.report(sentence) : anonymiser.text(sentence);
    }

    private static void begin(Batch batch, long place, Kind kind, GivenRow given) {
        byte[] packed = given.pack();
        batch.begin(place, Batch.Form.GIVEN, kind, packed, 0, packed.length);
    }

    private static int rbc(Kind kind, List<Field> payload) {
        if (kind != Kind.RADIO_TO_TRAIN && kind != Kind.RADIO_TO_TRACK && kind != Kind.RADIO_ERROR) {
            return ABSENT;
        }
        List<Field> own = payload.stream().filter(field -> field.depth() == 0).toList();
        int country = first(own, "NID_C", 10);
        int identity = first(own, "NID_RBC", 14);
        return EtcsId.of(country, identity);
    }

    /** The first field so named, or absent if there is none or its value does not fit the bits. */
    private static int first(List<Field> fields, String name, int bits) {
        for (Field field : fields) {
            if (field.name().equals(name)) {
                return field.value() >>> bits == 0 ? (int) field.value() : ABSENT;
            }
        }
        return ABSENT;
    }

    private static int sum(List<Field> fields) {
        int sum = 0;
        for (Field field : fields) {
            sum += (int) field.value();
        }
        return sum;
    }

    private void written(Source.Type by, long time) {
        type = by;
        if (time != Timeline.NO_TIME) {
            first = Math.min(first, time);
            last = Math.max(last, time);
        }
        if (batch != null && (batch.full() || batch.rawBytes() >= BATCH_BYTES)) {
            flush(type, "");
        }
    }

    /** Hands on the rows that are waiting. Only after the last does the reader tell the format. */
    void flush(Source.Type sourceType, String format) {
        if (output != null && batch != null && batch.rows() > 0) {
            output.accept(new Part(Sources.begun(input, sourceType, format, layout), binary, List.of(batch)));
            batch.reset(BATCH_ROWS);
        }
    }

    Tally tally() {
        Tally all = new Tally();
        all.add(tally);
        if (records != null) {
            all.add(records.tally);
        }
        return all;
    }

    @Nullable
    String layout() {
        return layout;
    }

    /** The earliest time, or {@link Timeline#NO_TIME}. */
    long first() {
        return last == Timeline.NO_TIME ? last : first;
    }

    long last() {
        return last;
    }

    @Override
    public void close() {
        if (batch != null) {
            batch.close();
        }
    }
}

package org.etcslog.decoder.internal.reading;

import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.fast.Machine;
import org.etcslog.decoder.internal.fast.RecordProgram;
import org.etcslog.decoder.internal.framing.Chunk;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.records.RecordType;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.records.WordReads;
import org.etcslog.decoder.internal.timeline.Batch;
import org.etcslog.decoder.layout.Section;
import org.jspecify.annotations.Nullable;

/** Takes one SUBSET-027 record after another through the fast path, into a tally and a batch. For one thread. */
public final class RecordDecoder {
    /** For a header that names no version: 1.1 reads all that 1.0 does. */
    static final int BASELINE_2 = 17;

    private static final int ABSENT = Timeline.ABSENT;
    private static final int IDENTITY_BITS = 24;

    final SessionVersions sessions = new SessionVersions();
    final Tally tally = new Tally();

    private final Machine machine;
    private final RecordProgram program;
    private final RecordLayout layout;
    private final int statedVersion;
    private final @Nullable Anonymiser anonymiser;
    private final TrainHeader header;

    public RecordDecoder(RecordProgram program, Settings settings) {
        this.program = program;
        statedVersion = settings.systemVersion();
        anonymiser = settings.anonymiser();
        layout = program.layout();
        header = new TrainHeader(layout);
        machine = new Machine(header);
    }

    /**
     * Decodes a record of at least one byte. The array needs {@link Chunk#SLACK} bytes after it, and is changed if driver
     * ids are to be removed.
     */
    public void decode(byte[] bytes, int start, int length, long place, @Nullable Batch batch) {
        if (anonymiser != null) {
            anonymiser.record(layout, bytes, start, length);
        }
        if (!machine.header(program, bytes, start, length, batch != null)) {
            cutHeader(bytes, start, length, place, batch);
            return;
        }
        RecordType type = layout.type(bytes[start] & 0xFF);
        int engine = header.engine();
        int operated = header.systemVersion();
        int version = statedVersion != ABSENT ? statedVersion : operated != ABSENT ? operated : BASELINE_2;
        int payload = machine.payloadStart();
        int end = (start + length) * Byte.SIZE;
        Section radio = type.radio();
        if (radio != null) {
            long session = session(type, bytes, payload);
            tally.version(sessions.see(session, radio, bytes, payload + type.radioAt(), end));
            int told = sessions.version(session);
            version = told != ABSENT ? told : version;
            engine = engine != ABSENT ? engine : SessionVersions.engine(radio, bytes, payload + type.radioAt(), end);
        }
        if (batch == null) {
            machine.payload(program, bytes, version, Machine.NOWHERE, Machine.NOWHERE);
        } else {
            batch.begin(place, Batch.Form.RECORD, type.kind(), bytes, start, length);
            batch.state(header);
            int fields = machine.payload(program, bytes, version, batch.slotsAddress(), batch.valuesAddress());
            int rbcAt = payload + type.rbcAt();
            boolean hasRbc = type.rbcAt() != RecordType.NOWHERE && rbcAt + IDENTITY_BITS <= end;
            batch.end(fields, engine, hasRbc ? WordReads.read(bytes, rbcAt, IDENTITY_BITS) : ABSENT, version);
        }
        tally.version(operated);
        tally.row(type.kind(), machine.count(), machine.sum(), engine);
        if (machine.malformed()) {
            tally.malformed(place);
            if (batch != null) {
                batch.markMalformed();
            }
        }
    }

    /** The time of the record at the start of the array. */
    long time(byte[] bytes, int length) {
        return machine.header(program, bytes, 0, length, true) ? header.time() : Timeline.NO_TIME;
    }

    /** The state columns stay null, and the row is of no kind: nothing in it can serve as evidence. */
    private void cutHeader(byte[] bytes, int start, int length, long place, @Nullable Batch batch) {
        if (batch != null) {
            batch.begin(place, Batch.Form.RECORD, Kind.UNKNOWN_RECORD, bytes, start, length);
            batch.state(Timeline.NO_TIME);
            batch.end(0, ABSENT, ABSENT, BASELINE_2);
            batch.markMalformed();
        }
        tally.row(Kind.UNKNOWN_RECORD, machine.count(), machine.sum(), ABSENT);
        tally.malformed(place);
    }

    /** An RBC and an infill unit may share an identity. The oldest layouts record none, and have one session. */
    static long session(RecordType type, byte[] bytes, int payload) {
        int peer = type.radioAt() < IDENTITY_BITS ? ABSENT : WordReads.read(bytes, payload, IDENTITY_BITS);
        return SessionVersions.key(type.kind() == Kind.INFILL ? 1 : 0, peer);
    }
}

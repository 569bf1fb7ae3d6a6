package org.etcslog.decoder.internal.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.fast.RecordProgram;
import org.etcslog.decoder.internal.framing.Chunk;
import org.etcslog.decoder.internal.framing.ChunkWorker;
import org.etcslog.decoder.internal.framing.Overlaps;
import org.etcslog.decoder.internal.framing.Recording;
import org.etcslog.decoder.internal.framing.Scan;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.timeline.Batch;
import org.etcslog.decoder.internal.timeline.Part;
import org.jspecify.annotations.Nullable;

/** Decodes a recorder's binary download, its chunks on all threads. */
final class Download implements Supplier<ChunkWorker> {
    private final Input input;
    private final Recording recording;
    private final RecordProgram program;
    private final Settings settings;
    private final @Nullable Output output;
    private final List<Worker> workers = new ArrayList<>();
    private final Negotiations negotiations;

    Download(Input input, Recording recording, Settings settings, @Nullable Output output) {
        this.input = input;
        this.recording = recording;
        this.settings = settings;
        this.output = output;
        program = RecordProgram.of(RecordLayout.of(recording.layout()));
        negotiations = new Negotiations(program.layout());
    }

    Source read(int threads, @Nullable Overlaps overlaps) throws IOException {
        Scan scan;
        Tally tally = new Tally();
        try {
            scan = recording.scan(threads, overlaps, this);
        } finally {
            for (Worker worker : workers) {
                tally.add(worker.decoder.tally);
                if (worker.batch != null) {
                    worker.batch.close();
                }
            }
        }
        return Sources.of(input, Source.Type.RECORDER, recording.format(), recording.layout(), scan, tally, true);
    }

    @Override
    public synchronized ChunkWorker get() {
        Worker worker = new Worker();
        workers.add(worker);
        return worker;
    }

    private final class Worker implements ChunkWorker {
        final RecordDecoder decoder = new RecordDecoder(program, settings);
        final @Nullable Batch batch = output == null ? null : new Batch(output.allocator());

        /** Gives the chunk the sessions as they stand at its first record, so it matters not where chunks fall. */
        @Override
        public void prepare(Chunk chunk) {
            decoder.sessions.copyFrom(negotiations.sessions);
            negotiations.follow(chunk);
        }

        @Override
        public void decode(Chunk chunk) {
            if (batch != null) {
                batch.reset(chunk.count());
                batch.layout(program.layout());
                // Removing a driver's id changes the bytes, record by record.
                int last = chunk.count() - 1;
                if (settings.anonymiser() == null && chunk.isUnbroken()) {
                    batch.copyAhead(
                            chunk.bytes(), chunk.start(0), chunk.start(last) + chunk.length(last) - chunk.start(0));
                }
            }
            byte[] bytes = chunk.bytes();
            for (int i = 0; i < chunk.count(); i++) {
                decoder.decode(bytes, chunk.start(i), chunk.length(i), chunk.offset(i), batch);
            }
        }

        @Override
        public void deliver(Chunk chunk) {
            if (output != null && batch != null) {
                Source soFar = Sources.begun(input, Source.Type.RECORDER, recording.format(), recording.layout());
                output.accept(new Part(soFar, true, List.of(batch)));
            }
        }
    }
}

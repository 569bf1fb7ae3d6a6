package org.etcslog.decoder.internal.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.clock.Alignment;
import org.etcslog.decoder.internal.clock.Placement;
import org.etcslog.decoder.internal.clock.Recording;
import org.etcslog.decoder.internal.timeline.Batch;
import org.etcslog.decoder.internal.timeline.ColumnTimeline;
import org.etcslog.decoder.internal.timeline.Merge;
import org.etcslog.decoder.internal.timeline.Part;

/** Keeps every batch, then aligns the sources' clocks and merges them. */
public final class Loading implements Output {
    private final BufferAllocator allocator = Batch.newAllocator();
    private final List<Batch> batches = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Recording> recordings = new ArrayList<>();

    /** The batches of the source being read. One that fails never finishes, so its rows reach no timeline. */
    private final List<Batch> current = new ArrayList<>();

    private String currentName = "";
    private boolean closed;

    private Loading() {}

    public static Timeline load(List<Path> paths, DecodeOptions options) {
        Loading loading = new Loading();
        try {
            new Pass(options, loading).read(paths);
            return loading.merge(options);
        } catch (RuntimeException | Error e) {
            loading.release();
            throw e;
        }
    }

    @Override
    public BufferAllocator allocator() {
        return allocator;
    }

    @Override
    public void accept(Part rows) {
        turnTo(rows.source());
        for (Batch batch : rows.batches()) {
            Batch copy = batch.copy();
            batches.add(copy);
            current.add(copy);
        }
    }

    @Override
    public void finished(Source source, boolean binary, boolean zoneKnown) {
        turnTo(source);
        Part part = new Part(source, binary, List.copyOf(current));
        parts.add(part);
        recordings.add(new Recording(ColumnTimeline.of(part), zoneKnown));
        current.clear();
    }

    private void turnTo(Source source) {
        if (!source.name().equals(currentName)) {
            currentName = source.name();
            current.clear();
        }
    }

    private Timeline merge(DecodeOptions options) {
        List<Placement> placements = Alignment.of(List.copyOf(recordings), options);
        recordings.clear();
        Merge merge = new Merge();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Placement placement = placements.get(i);
            Source placed = part.source()
                    .withClock(placement.source().clock())
                    .withWarnings(placement.source().warnings());
            merge.add(new Part(placed, part.binary(), part.batches()), placement.rows(), placement::time);
        }
        return merge.finish(this::release);
    }

    private synchronized void release() {
        if (!closed) {
            closed = true;
            batches.forEach(Batch::close);
            allocator.close();
        }
    }
}

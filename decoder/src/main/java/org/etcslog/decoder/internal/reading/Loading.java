package org.etcslog.decoder.internal.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.arrow.memory.BufferAllocator;
import org.etcslog.decoder.ClockStep;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.camcorder.Footage;
import org.etcslog.decoder.internal.clock.Alignment;
import org.etcslog.decoder.internal.clock.Placement;
import org.etcslog.decoder.internal.clock.TimedSource;
import org.etcslog.decoder.internal.input.InputFile;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.timeline.Batch;
import org.etcslog.decoder.internal.timeline.ColumnTimeline;
import org.etcslog.decoder.internal.timeline.Merge;
import org.etcslog.decoder.internal.timeline.Part;
import org.etcslog.decoder.internal.timeline.SpillFile;
import org.jspecify.annotations.Nullable;

/** Keeps every batch, then aligns the sources' clocks and merges them. */
public final class Loading implements Output {
    /** Columns beyond so many bytes go into a file. */
    private static final long IN_MEMORY = 48 << 20;

    private final long inMemory;
    /** Arrow's classes load on another core, while the first file is examined. */
    private final ForkJoinTask<BufferAllocator> allocator = ForkJoinTask.adapt(() -> {
                BufferAllocator started = Batch.newAllocator();
                new Batch(started).close();
                return started;
            })
            .fork();

    private final List<Batch> batches = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Boolean> zonesKnown = new ArrayList<>();

    private final List<VideoLoading.Waiting> videos = new ArrayList<>();

    /** The batches of the source being read. One that fails never finishes, so its rows reach no timeline. */
    private final List<Batch> current = new ArrayList<>();

    private String currentName = "";
    private @Nullable SpillFile spilt;
    private boolean closed;

    private Loading(long inMemory) {
        this.inMemory = inMemory;
    }

    public static Timeline load(List<Path> paths, DecodeOptions options) {
        return load(paths, options, IN_MEMORY);
    }

    public static Timeline load(List<Path> paths, DecodeOptions options, long inMemory) {
        Loading loading = new Loading(inMemory);
        try {
            Pass pass = new Pass(options, loading);
            pass.read(paths);
            return loading.merge(options, pass);
        } catch (RuntimeException | Error e) {
            loading.release();
            throw e;
        }
    }

    @Override
    public BufferAllocator allocator() {
        return allocator.join();
    }

    @Override
    public void accept(Part rows) {
        turnTo(rows.source());
        for (Batch batch : rows.batches()) {
            Batch copy = allocator().getAllocatedMemory() < inMemory ? batch.copy(allocator()) : spill(batch);
            batches.add(copy);
            current.add(copy);
        }
    }

    private Batch spill(Batch batch) {
        try {
            spilt = spilt != null ? spilt : new SpillFile();
            return batch.copy(allocator(), spilt);
        } catch (IOException e) {
            throw InputException.of(
                    currentName,
                    "is too long for memory, and " + System.getProperty("java.io.tmpdir") + " cannot take the rest ("
                            + e.getMessage() + ")",
                    "make room there for five times its size, or name another folder with"
                            + " ETCSLOG_OPTS=-Djava.io.tmpdir=DIR");
        }
    }

    @Override
    public void finished(Source source, boolean binary, boolean zoneKnown) {
        turnTo(source);
        parts.add(new Part(source, binary, List.copyOf(current)));
        zonesKnown.add(zoneKnown);
        current.clear();
    }

    private void turnTo(Source source) {
        if (!source.name().equals(currentName)) {
            currentName = source.name();
            current.clear();
        }
    }

    private Timeline merge(DecodeOptions options, Pass pass) {
        if (options.recordedDaysOnly()) {
            RecordedDays.narrow(parts, options);
        }
        List<Placement> placements = Alignment.of(
                IntStream.range(0, parts.size()).mapToObj(this::timed).toList(), options);
        if (!videos.isEmpty()) {
            placements = new VideoLoading(this, pass, options).read(placements, videos);
        }
        return merge(placements, pass, this::release);
    }

    @Override
    public BiConsumer<Input, Footage> laterVideos() {
        return (file, footage) -> videos.add(new VideoLoading.Waiting(parts.size(), (InputFile) file, footage));
    }

    /** The source that was read last takes the place of an earlier one. */
    TimedSource replace(int source) {
        parts.set(source, parts.remove(parts.size() - 1));
        zonesKnown.set(source, zonesKnown.remove(zonesKnown.size() - 1));
        return timed(source);
    }

    private TimedSource timed(int source) {
        return new TimedSource(ColumnTimeline.withTimesAtHand(parts.get(source)), zonesKnown.get(source));
    }

    Timeline merge(List<Placement> placements, Pass pass, Runnable release) {
        Merge merge = new Merge();
        List<ClockStep> steps = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Placement placement = placements.get(i);
            Part shown = new Part(pass.shown(placement.source()), part.binary(), part.batches());
            Timeline asRead = placement.asRead();
            if (asRead != null) {
                merge.add(shown, asRead);
            } else {
                merge.add(shown, placement.rows(), placement::time);
            }
            steps.addAll(placement.steps(i));
        }
        return merge.finish(List.copyOf(steps), release, pass.mask());
    }

    private synchronized void release() {
        if (!closed) {
            closed = true;
            batches.forEach(Batch::close);
            allocator().close();
            if (spilt != null) {
                spilt.close();
            }
        }
    }
}

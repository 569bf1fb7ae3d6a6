package org.etcslog.decoder.internal.reading;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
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

/** Keeps every batch, then aligns the sources' clocks and merges them. */
public final class Loading implements Output {
    /** Below this, the size of the memory is not asked for, which would slow every start. */
    private static final long ALWAYS_FITS = 1L << 30;

    private final LongPredicate fits;
    private final BufferAllocator allocator = Batch.newAllocator();
    private final List<Batch> batches = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<TimedSource> recordings = new ArrayList<>();

    private final List<VideoLoading.Waiting> videos = new ArrayList<>();

    /** The batches of the source being read. One that fails never finishes, so its rows reach no timeline. */
    private final List<Batch> current = new ArrayList<>();

    private String currentName = "";
    private boolean closed;

    private Loading(LongPredicate fits) {
        this.fits = fits;
    }

    public static Timeline load(List<Path> paths, DecodeOptions options) {
        return load(paths, options, bytes -> bytes < ALWAYS_FITS || bytes < memory() / 2);
    }

    /** The columns lie outside the heap, where nothing else would stop them before the system ends the process. */
    private static long memory() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                ? system.getTotalMemorySize()
                : Long.MAX_VALUE;
    }

    /** Refuses a source once the columns take so many bytes that {@code fits} says no. */
    public static Timeline load(List<Path> paths, DecodeOptions options, LongPredicate fits) {
        Loading loading = new Loading(fits);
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
        return allocator;
    }

    @Override
    public void accept(Part rows) {
        turnTo(rows.source());
        for (Batch batch : rows.batches()) {
            Batch copy = batch.copy(allocator);
            batches.add(copy);
            current.add(copy);
        }
        if (!fits.test(allocator.getAllocatedMemory())) {
            current.forEach(Batch::close);
            batches.removeAll(current);
            current.clear();
            throw InputException.of(
                    currentName,
                    "does not fit into half of this machine's memory once decoded",
                    "give fewer files at once, or a shorter download");
        }
    }

    @Override
    public void finished(Source source, boolean binary, boolean zoneKnown) {
        turnTo(source);
        Part part = new Part(source, binary, List.copyOf(current));
        parts.add(part);
        recordings.add(new TimedSource(ColumnTimeline.of(part), zoneKnown));
        current.clear();
    }

    private void turnTo(Source source) {
        if (!source.name().equals(currentName)) {
            currentName = source.name();
            current.clear();
        }
    }

    private Timeline merge(DecodeOptions options, Pass pass) {
        List<Placement> placements = Alignment.of(List.copyOf(recordings), options);
        if (!videos.isEmpty()) {
            placements = new VideoLoading(this, pass, options).read(placements, videos);
        }
        recordings.clear();
        return merge(placements, pass, this::release);
    }

    @Override
    public BiConsumer<Input, Footage> laterVideos() {
        return (file, footage) -> videos.add(new VideoLoading.Waiting(parts.size(), (InputFile) file, footage));
    }

    /** The source that was read last takes the place of an earlier one. */
    TimedSource replace(int source) {
        parts.set(source, parts.remove(parts.size() - 1));
        return recordings.remove(recordings.size() - 1);
    }

    Timeline merge(List<Placement> placements, Pass pass, Runnable release) {
        Merge merge = new Merge();
        List<ClockStep> steps = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            Placement placement = placements.get(i);
            merge.add(
                    new Part(pass.shown(placement.source()), part.binary(), part.batches()),
                    placement.rows(),
                    placement::time);
            steps.addAll(placement.steps(i));
        }
        return merge.finish(List.copyOf(steps), release, pass.mask());
    }

    private synchronized void release() {
        if (!closed) {
            closed = true;
            batches.forEach(Batch::close);
            allocator.close();
        }
    }
}

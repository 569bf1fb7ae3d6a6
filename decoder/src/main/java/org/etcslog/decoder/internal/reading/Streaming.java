package org.etcslog.decoder.internal.reading;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.arrow.memory.BufferAllocator;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.timeline.Batch;
import org.etcslog.decoder.internal.timeline.ColumnTimeline;
import org.etcslog.decoder.internal.timeline.Part;

/** Lends each batch to a consumer, and keeps none. */
public final class Streaming implements Output {
    /** Carries the consumer's own failure past the code that would blame the input for it. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final RuntimeException failure;

        Stopped(RuntimeException failure) {
            super(failure);
            this.failure = failure;
        }
    }

    private final BufferAllocator allocator;
    private final Consumer<Timeline> consumer;
    private UnaryOperator<Source> shown = UnaryOperator.identity();
    private Consumer<Boolean> ended = whole -> {};

    private Streaming(BufferAllocator allocator, Consumer<Timeline> consumer) {
        this.allocator = allocator;
        this.consumer = consumer;
    }

    public static List<Source> stream(List<Path> paths, DecodeOptions options, Consumer<Timeline> consumer) {
        return stream(paths, options, consumer, whole -> {});
    }

    /** {@code ended} learns after each source whether it was read to its end, and before the rows of the next. */
    public static List<Source> stream(
            List<Path> paths, DecodeOptions options, Consumer<Timeline> consumer, Consumer<Boolean> ended) {
        return into(consumer, output -> {
            output.ended = ended;
            Pass pass = new Pass(options, output);
            output.shown = pass::shown;
            return pass.read(paths);
        });
    }

    static <T> T into(Consumer<Timeline> consumer, Function<Streaming, T> reading) {
        try (BufferAllocator allocator = Batch.newAllocator()) {
            return reading.apply(new Streaming(allocator, consumer));
        } catch (Stopped stopped) {
            throw stopped.failure;
        }
    }

    @Override
    public BufferAllocator allocator() {
        return allocator;
    }

    @Override
    public void finished(Source source, boolean binary, boolean zoneKnown) {
        end(true);
    }

    @Override
    public void failed() {
        end(false);
    }

    private void end(boolean whole) {
        try {
            ended.accept(whole);
        } catch (RuntimeException e) {
            throw new Stopped(e);
        }
    }

    @Override
    public void accept(Part rows) {
        try {
            consumer.accept(ColumnTimeline.of(new Part(shown.apply(rows.source()), rows.binary(), rows.batches())));
        } catch (RuntimeException e) {
            throw new Stopped(e);
        }
    }
}

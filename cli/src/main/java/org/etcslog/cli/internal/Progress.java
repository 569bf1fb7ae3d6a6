package org.etcslog.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error for the bytes read. It appears only once the work proves long, and leaves no trace. */
final class Progress implements LongConsumer, AutoCloseable {
    private static final int WIDTH = 72;
    private static final int UNKNOWN_TOTAL = -1;

    private final Streams streams;
    private final List<Path> files;
    private final long showAt;
    private long done;
    private @Nullable ProgressBar bar;
    private volatile boolean closed;

    Progress(Streams streams, List<Path> files, Duration delay) {
        this.streams = streams;
        this.files = files;
        showAt = System.nanoTime() + delay.toNanos();
    }

    @Override
    public synchronized void accept(long bytes) {
        done += bytes;
        if (bar == null && !closed && System.nanoTime() - showAt >= 0) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Reading")
                    .setInitialMax(total(files))
                    .startsFrom(done, Duration.ZERO)
                    .setUnit(" MB", 1_000_000)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    private void draw(String line) {
        if (!closed) {
            streams.err().print(line + "\r");
            streams.err().flush();
        }
    }

    /** The bytes in these files and folders; negative if they cannot be told. */
    static long total(List<Path> files) {
        long total = 0;
        for (Path file : files) {
            try (Stream<Path> walk = Files.walk(file.toRealPath())) {
                total += walk.filter(Files::isRegularFile)
                        .mapToLong(found -> found.toFile().length())
                        .sum();
            } catch (IOException | UncheckedIOException e) {
                return UNKNOWN_TOTAL;
            }
        }
        return total;
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            draw(" ".repeat(WIDTH));
        }
        closed = true;
    }
}

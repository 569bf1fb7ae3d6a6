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

/** A bar on standard error for the bytes read, and then for the video read. It appears only once the work proves long, and leaves no trace. */
final class Progress implements LongConsumer, AutoCloseable {
    private static final int WIDTH = 72;
    private static final int UNKNOWN_TOTAL = -1;

    private final Streams streams;
    private final List<Path> files;
    private final long showAt;
    private long done;
    private long videoToRead;
    private long videoRead;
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
            bar = bar("Reading", total(files), done, " MB", 1_000_000);
        }
        if (bar != null && videoToRead == 0) {
            bar.stepTo(done);
        }
    }

    /** In milliseconds of video. How much is needed is learnt step by step. */
    synchronized void video(long moreToRead, long moreRead) {
        if (videoToRead == 0 && !closed) {
            if (bar != null) {
                bar.close();
            }
            bar = bar("Reading video", moreToRead, 0, " s", 1000);
        }
        videoToRead += moreToRead;
        videoRead += moreRead;
        if (bar != null) {
            bar.maxHint(videoToRead).stepTo(videoRead);
        }
    }

    private ProgressBar bar(String task, long total, long from, String unit, long unitSize) {
        return new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .startsFrom(from, Duration.ZERO)
                .setUnit(unit, unitSize)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                .build();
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

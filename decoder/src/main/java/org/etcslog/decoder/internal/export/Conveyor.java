package org.etcslog.decoder.internal.export;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.apache.commons.lang3.concurrent.ConcurrentUtils;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.timeline.Batch;
import org.etcslog.decoder.internal.timeline.ColumnTimeline;
import org.jspecify.annotations.Nullable;

/**
 * Gathers rows into loads, has them encoded on several threads, and delivered in order on yet another, so that neither
 * reading nor encoding waits for the disk. The loads do not depend on the number of threads, so neither does the output.
 */
public final class Conveyor implements AutoCloseable {
    /** Carries a fault of the output through the decoder, which must not take it for one of an input. */
    public static final class WriteFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final IOException cause;

        public WriteFailure(IOException cause) {
            super(cause);
            this.cause = cause;
        }

        public IOException cause() {
            return cause;
        }
    }

    private record Load(RowEncoder encoder, List<Timeline> copies, FutureTask<Boolean> delivery) {}

    /** Reading and writing are serial, so more would only wait, each with its buffers. */
    private static final int MAX_THREADS = 8;

    /** A few rows of each of many batches must not hold them all in memory. */
    private static final int MAX_COPIES = 32;

    private static final ThreadFactory DAEMONS = BasicThreadFactory.builder()
            .namingPattern("etcslog-export")
            .daemon(true)
            .build();

    private final Supplier<RowEncoder> encoders;
    private final int loadRows;
    private final int threads;
    private final BufferAllocator allocator = Batch.newAllocator();
    /** Used again, since fresh memory costs more than the copying. */
    private final Deque<Batch> spare = new ArrayDeque<>();

    private final Deque<RowEncoder> idle = new ArrayDeque<>();
    private final Deque<Load> inOrder = new ArrayDeque<>();

    // They start no thread before their first task.
    private final ExecutorService encoding;
    private final ExecutorService delivering = Executors.newSingleThreadExecutor(DAEMONS);

    /** Once set, nothing more is encoded or delivered. */
    private volatile boolean stopped;

    private List<RowSlice> slices = new ArrayList<>();
    private List<Timeline> copies = new ArrayList<>();
    private int waiting;
    private long number;
    private @Nullable BiFunction<String, Long, List<String>> notes;

    public Conveyor(Supplier<RowEncoder> encoders, int loadRows, int threads, long firstNumber) {
        this.encoders = encoders;
        this.loadRows = loadRows;
        this.threads = Math.min(threads, MAX_THREADS);
        number = firstNumber;
        encoding = Executors.newFixedThreadPool(Math.max(1, this.threads), DAEMONS);
    }

    /** The number that the next row gets. */
    public long number() {
        return number;
    }

    /** Adds rows of a batch that holds only during the call. */
    public void addLent(Timeline batch, IntPredicate keeps) {
        int[] rows = kept(batch.size(), keeps);
        if (rows.length > 0) {
            Batch room = spare.isEmpty() ? new Batch(allocator) : spare.pop();
            Timeline copy = ColumnTimeline.keep(batch, room, () -> spare.push(room));
            try {
                add(copy, rows);
            } finally {
                // It goes with the load that follows its last rows.
                copies.add(copy);
            }
        }
    }

    /** Adds rows of a timeline that stays open until this is closed. */
    void addAll(Timeline timeline, IntPredicate keeps) {
        add(timeline, kept(timeline.size(), keeps));
    }

    private static int[] kept(int all, IntPredicate keeps) {
        int[] rows = new int[all];
        int size = 0;
        for (int row = 0; row < all; row++) {
            if (keeps.test(row)) {
                rows[size++] = row;
            }
        }
        return size == rows.length ? rows : Arrays.copyOf(rows, size);
    }

    private void add(Timeline timeline, int[] rows) {
        int from = 0;
        while (from < rows.length) {
            int to = from + Math.min(rows.length - from, loadRows - waiting);
            addSlice(timeline, Arrays.copyOfRange(rows, from, to));
            from = to;
        }
    }

    Conveyor noting(@Nullable BiFunction<String, Long, List<String>> more) {
        notes = more;
        return this;
    }

    private void addSlice(Timeline timeline, int[] rows) {
        slices.add(new RowSlice(timeline, rows, number, notes));
        number += rows.length;
        waiting += rows.length;
        if (waiting == loadRows || copies.size() >= MAX_COPIES) {
            dispatch(threads > 1);
            while (!inOrder.isEmpty()
                    && (inOrder.size() > threads + 1
                            || inOrder.element().delivery.isDone())) {
                awaitOldest();
            }
        }
    }

    /** Delivers every row that was added. */
    public void flush() {
        if (waiting > 0) {
            dispatch(false);
        }
        while (!inOrder.isEmpty()) {
            awaitOldest();
        }
    }

    private void dispatch(boolean toPool) {
        RowEncoder encoder = idle.isEmpty() ? encoders.get() : idle.pop();
        List<RowSlice> load = slices;
        FutureTask<Boolean> encoded = new FutureTask<>(
                () -> {
                    if (!stopped) {
                        encoder.encode(load);
                    }
                },
                true);
        FutureTask<Boolean> delivery = new FutureTask<>(() -> deliver(encoded, encoder));
        boolean first = inOrder.isEmpty();
        inOrder.add(new Load(encoder, copies, delivery));
        slices = new ArrayList<>();
        copies = new ArrayList<>();
        waiting = 0;
        if (toPool) {
            encoding.execute(encoded);
        } else {
            encoded.run();
        }
        if (toPool || !first) {
            delivering.execute(delivery);
        } else {
            delivery.run();
        }
    }

    private boolean deliver(Future<?> encoded, RowEncoder encoder) {
        try {
            await(encoded);
            if (!stopped) {
                encoder.deliver();
            }
            return true;
        } catch (IOException e) {
            stopped = true;
            throw new WriteFailure(e);
        } catch (RuntimeException | Error e) {
            stopped = true;
            throw e;
        }
    }

    private void awaitOldest() {
        Load load = inOrder.element();
        await(load.delivery);
        inOrder.remove();
        load.copies.forEach(Timeline::close);
        idle.push(load.encoder);
    }

    /** A failure comes out unchanged. */
    private static void await(Future<?> work) {
        try {
            work.get();
        } catch (ExecutionException e) {
            ConcurrentUtils.handleCauseUnchecked(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while exporting");
        }
    }

    /** Drops what was not delivered. */
    @Override
    public void close() {
        stopped = true;
        stop(encoding);
        stop(delivering);
        for (Load load : inOrder) {
            load.copies.forEach(Timeline::close);
            load.encoder.close();
        }
        copies.forEach(Timeline::close);
        spare.forEach(Batch::close);
        allocator.close();
    }

    /** The threads read memory that is about to be freed, so even an interrupt must wait for them. */
    private static void stop(ExecutorService running) {
        running.shutdown();
        boolean interrupted = false;
        while (!running.isTerminated()) {
            try {
                running.awaitTermination(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

package org.etcslog.decoder.internal.framing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/**
 * Runs workers on several threads. Each thread in turn fills a chunk, and then decodes it while it is still in that
 * core's cache. Whichever thread finds the oldest chunk done delivers it, so none waits for a slower one.
 */
final class Pipeline {
    private static final class Lane {
        final Chunk chunk;
        final ChunkWorker worker;
        boolean done;

        Lane(Chunk chunk, ChunkWorker worker) {
            this.chunk = chunk;
            this.worker = worker;
        }
    }

    /** Filling is serial, so more threads would only wait, each with its buffers. */
    private static final int MAX_THREADS = 16;

    private final Predicate<Chunk> fill;
    private final Supplier<? extends ChunkWorker> workers;
    private final int threads;
    private final int chunkBytes;

    // Guarded by filling.
    private final Object filling = new Object();
    private final List<Thread> helpers = new ArrayList<>();
    private int lanes;
    private long filled;
    private boolean exhausted;

    // Guarded by this.
    private final Deque<Lane> free = new ArrayDeque<>();
    private final Deque<Lane> inOrder = new ArrayDeque<>();
    private boolean delivering;
    private @Nullable Throwable failure;

    Pipeline(Predicate<Chunk> fill, Supplier<? extends ChunkWorker> workers, int threads, int chunkBytes) {
        this.fill = fill;
        this.workers = workers;
        this.threads = Math.max(1, Math.min(threads, MAX_THREADS));
        this.chunkBytes = chunkBytes;
    }

    /** Returns when all threads have stopped. The first failure on any of them comes out unchanged. */
    void run() {
        work();
        List<Thread> started;
        synchronized (filling) {
            exhausted = true;
            started = List.copyOf(helpers);
        }
        started.forEach(Pipeline::join);
        synchronized (this) {
            if (failure != null) {
                throw ExceptionUtils.asRuntimeException(failure);
            }
        }
    }

    private void work() {
        try {
            for (Lane lane = take(); lane != null; lane = take()) {
                lane.worker.decode(lane.chunk);
                for (Lane due = decoded(lane); due != null; due = delivered(due)) {
                    due.worker.deliver(due.chunk);
                }
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        } catch (InterruptedException e) {
            fail(new CancellationException("interrupted while decoding"));
            Thread.currentThread().interrupt();
        }
    }

    private @Nullable Lane take() throws InterruptedException {
        synchronized (filling) {
            Lane lane = exhausted ? null : freeLane();
            // Stays set if filling fails.
            exhausted = true;
            if (lane == null || !fill.test(lane.chunk)) {
                return null;
            }
            lane.worker.prepare(lane.chunk);
            exhausted = false;
            synchronized (this) {
                lane.done = false;
                inOrder.add(lane);
            }
            // A file of one chunk is not worth a thread.
            if (++filled > 1 && helpers.size() < threads - 1) {
                Thread helper = new Thread(this::work, "etcslog-decoder");
                helper.setDaemon(true);
                helpers.add(helper);
                helper.start();
            }
            return lane;
        }
    }

    private @Nullable Lane freeLane() throws InterruptedException {
        synchronized (this) {
            while (failure == null && free.isEmpty() && lanes == 2 * threads) {
                wait();
            }
            if (failure != null || !free.isEmpty()) {
                return failure == null ? free.pop() : null;
            }
        }
        lanes++;
        return new Lane(new Chunk(chunkBytes), workers.get());
    }

    private synchronized @Nullable Lane decoded(Lane lane) {
        lane.done = true;
        return delivering ? null : due();
    }

    private synchronized @Nullable Lane delivered(Lane lane) {
        free.push(lane);
        notifyAll();
        return due();
    }

    private @Nullable Lane due() {
        delivering = failure == null && !inOrder.isEmpty() && inOrder.element().done;
        return delivering ? inOrder.remove() : null;
    }

    private synchronized void fail(Throwable cause) {
        failure = failure == null ? cause : failure;
        notifyAll();
    }

    /** The caller frees what the workers use, so even an interrupt must wait for them. */
    private static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

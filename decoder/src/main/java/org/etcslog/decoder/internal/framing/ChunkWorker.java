package org.etcslog.decoder.internal.framing;

/**
 * Takes one chunk at a time through three steps, and then the next. The steps may run on different threads, but never
 * at once, and each sees what the one before wrote. A scan uses at most two workers per thread.
 */
public interface ChunkWorker {
    /** In file order, one chunk at a time: the place to carry state across chunks. It holds up all threads. */
    default void prepare(Chunk chunk) {}

    /** On all threads at once. */
    void decode(Chunk chunk);

    /** In file order, one chunk at a time. The chunk's bytes are overwritten afterwards. */
    void deliver(Chunk chunk);
}

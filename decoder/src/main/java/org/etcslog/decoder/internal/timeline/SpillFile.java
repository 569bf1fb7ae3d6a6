package org.etcslog.decoder.internal.timeline;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.util.MemoryUtil;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * Holds the columns of a long recording in a temporary file, which is mapped for reading. Only the batches that were
 * read last stay in the process's memory. The file goes when it is closed, or when the process ends in any way.
 */
public final class SpillFile implements AutoCloseable {
    private static final int SEGMENT_BYTES = 64 << 20;
    private static final int MOST_AWAKE = 32;

    /** Java 17 has no public call that hands mapped pages back. Without it the system takes them when it needs to. */
    private static final @Nullable Method UNLOAD = unloading();

    private final FileChannel channel;
    private final List<MappedByteBuffer> segments = new ArrayList<>();
    private final List<Batch> awake = new ArrayList<>();
    private long size;
    private long segmentStart;
    private long segmentEnd;

    public SpillFile() throws IOException {
        channel = FileChannel.open(
                Files.createTempFile("etcslog", ".columns"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Writes these one after the other, and gives the address at which the first can be read. */
    synchronized long append(ByteBuffer[] pieces) throws IOException {
        long length = 0;
        for (ByteBuffer piece : pieces) {
            length += piece.remaining();
        }
        if (segments.isEmpty() || size + length > segmentEnd) {
            size = segmentEnd;
            segmentStart = segmentEnd;
            segmentEnd += (length / SEGMENT_BYTES + 1) * SEGMENT_BYTES;
            segments.add(channel.map(FileChannel.MapMode.READ_ONLY, segmentStart, segmentEnd - segmentStart));
        }
        long address = MemoryUtil.getByteBufferAddress(segments.get(segments.size() - 1)) + size - segmentStart;
        channel.position(size);
        for (long end = size + length; size < end; ) {
            size += channel.write(pieces);
        }
        return address;
    }

    /** A page that was handed back returns when it is read, so no reader has to wait for this or know of it. */
    synchronized void wake(Batch batch) {
        if (awake.size() == MOST_AWAKE) {
            awake.forEach(earlier -> earlier.asleepIn = this);
            awake.clear();
            segments.forEach(SpillFile::unload);
        }
        awake.add(batch);
        batch.asleepIn = null;
    }

    private static void unload(MappedByteBuffer segment) {
        try {
            if (UNLOAD != null) {
                UNLOAD.invoke(null, MemoryUtil.getByteBufferAddress(segment), false, (long) segment.capacity());
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Java does not hand mapped pages back", e);
        }
    }

    private static @Nullable Method unloading() {
        try {
            Method unload = Class.forName("java.nio.MappedMemoryUtils")
                    .getDeclaredMethod("unload", long.class, boolean.class, long.class);
            return unload.trySetAccessible() ? unload : null;
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }

    /** Close the batches first. The room on disk is free once the collector has dropped the mappings. */
    @Override
    public synchronized void close() {
        segments.clear();
        Uncheck.run(channel::close);
    }
}

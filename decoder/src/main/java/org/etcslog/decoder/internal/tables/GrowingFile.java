package org.etcslog.decoder.internal.tables;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A file that a write opens again after {@link #close}. An RBC's log fills more files at once than may be open. */
final class GrowingFile implements WritableByteChannel {
    private final Path path;
    private final ByteBuffer gathered;
    private @Nullable FileChannel channel;

    /** Arrow writes each column by itself. Short ones are joined in {@code gathered}, which closing leaves empty. */
    GrowingFile(Path path, ByteBuffer gathered) {
        this.path = path;
        this.gathered = gathered;
    }

    @Override
    public int write(ByteBuffer bytes) throws IOException {
        int length = bytes.remaining();
        if (length > gathered.remaining()) {
            flush();
        }
        if (length > gathered.remaining()) {
            append(bytes);
        } else {
            gathered.put(bytes);
        }
        return length;
    }

    private void flush() throws IOException {
        try {
            append(gathered.flip());
        } finally {
            gathered.clear();
        }
    }

    private void append(ByteBuffer bytes) throws IOException {
        if (channel == null) {
            channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() throws IOException {
        try {
            flush();
        } finally {
            FileChannel closing = channel;
            channel = null;
            if (closing != null) {
                closing.close();
            }
        }
    }
}

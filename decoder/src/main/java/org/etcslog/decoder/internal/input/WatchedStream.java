package org.etcslog.decoder.internal.input;

import java.io.IOException;
import java.io.InputStream;

/** Passes on the first bytes of a stream, counts them and shows them to a subclass. */
abstract class WatchedStream extends InputStream {
    private final InputStream in;
    private final long limit;
    private final byte[] single = new byte[1];
    private long count;

    WatchedStream(InputStream in, long limit) {
        this.in = in;
        this.limit = limit;
    }

    abstract void passed(byte[] bytes, int from, int length) throws IOException;

    void ended() throws IOException {}

    final long count() {
        return count;
    }

    @Override
    public final int read() throws IOException {
        return readNBytes(single, 0, 1) == 1 ? single[0] & 0xFF : -1;
    }

    @Override
    public final int read(byte[] bytes, int from, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        int read = count == limit ? -1 : in.read(bytes, from, (int) Math.min(length, limit - count));
        if (read < 0) {
            ended();
        } else {
            count += read;
            passed(bytes, from, read);
        }
        return read;
    }

    @Override
    public final void close() throws IOException {
        in.close();
    }
}

package org.etcslog.decoder.internal.capture;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.etcslog.decoder.Source;

/** A capture file's bytes, record by record. */
final class CaptureBytes implements Closeable {
    /** Four times what capture tools keep of a frame at most. */
    static final int MAX_RECORD_BYTES = 1 << 20;

    /** The file cannot be followed past the current record. */
    static final class Broken extends IOException {
        private static final long serialVersionUID = 1L;

        Broken(String reason) {
            super(reason);
        }
    }

    private final InputStream in;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private long position;
    private long recordStart;

    CaptureBytes(InputStream in) {
        this.in = new BufferedInputStream(in, 1 << 16);
    }

    /** Begins the next record; false at the end of the file. */
    boolean nextRecord() throws IOException {
        recordStart = position;
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    long recordStart() {
        return recordStart;
    }

    void order(ByteOrder newOrder) {
        order = newOrder;
    }

    ByteBuffer read(long count) throws IOException {
        if (count < 0 || count > MAX_RECORD_BYTES) {
            throw new Broken(
                    "a packet claims a length of " + count + " bytes, so the rest of the capture cannot be followed");
        }
        byte[] bytes = in.readNBytes((int) count);
        position += bytes.length;
        if (bytes.length < count) {
            throw new Broken("the capture ends in the middle of a packet");
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    Source.Damage skipRest(Broken cause) throws IOException {
        position += in.transferTo(OutputStream.nullOutputStream());
        return new Source.Damage(recordStart, position - recordStart, null, String.valueOf(cause.getMessage()));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

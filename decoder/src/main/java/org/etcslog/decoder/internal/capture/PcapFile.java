package org.etcslog.decoder.internal.capture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;

/** The classic pcap format, in either byte order, with microseconds or nanoseconds, or as modified for old Linux. */
final class PcapFile {
    private static final int MICROSECONDS = 0xA1B2C3D4;
    private static final int NANOSECONDS = 0xA1B23C4D;

    private static final int MODIFIED = 0xA1B2CD34;

    private PcapFile() {}

    static boolean begins(byte[] head) {
        int magic = head.length < Integer.BYTES ? 0 : ByteBuffer.wrap(head).getInt();
        return isMagic(magic) || isMagic(Integer.reverseBytes(magic));
    }

    static void read(CaptureBytes bytes, Consumer<CapturedFrame> packets) throws IOException {
        ByteBuffer header = bytes.read(24);
        if (!isMagic(header.getInt(0))) {
            bytes.order(ByteOrder.BIG_ENDIAN);
            header.order(ByteOrder.BIG_ENDIAN);
        }
        int ticksPerMilli = header.getInt(0) == NANOSECONDS ? 1_000_000 : 1000;
        int linkType = header.getInt(20) & 0xFFFF;
        while (bytes.nextRecord()) {
            ByteBuffer record = bytes.read(header.getInt(0) == MODIFIED ? 24 : 16);
            long time = Integer.toUnsignedLong(record.getInt(0)) * 1000 + record.getInt(4) / ticksPerMilli;
            ByteBuffer frame = bytes.read(Integer.toUnsignedLong(record.getInt(8)));
            packets.accept(new CapturedFrame(bytes.recordStart(), time, linkType, frame));
        }
    }

    private static boolean isMagic(int magic) {
        return magic == MICROSECONDS || magic == NANOSECONDS || magic == MODIFIED;
    }
}

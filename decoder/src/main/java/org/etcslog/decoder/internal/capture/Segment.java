package org.etcslog.decoder.internal.capture;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The TCP segment or UDP datagram in a captured frame. Checksums are not checked, since network cards fill them in after
 * capture.
 *
 * @param flags those of TCP, and {@link #DATAGRAM} and {@link #CUT}
 */
record Segment(CapturedFrame packet, End from, End to, int sequence, int acknowledged, int flags, ByteBuffer payload) {
    static final int FIN = 1;
    static final int SYN = 2;
    static final int RST = 4;
    static final int ACK = 16;
    static final int DATAGRAM = 256;

    /** The capture kept only the beginning of the frame. */
    static final int CUT = 512;

    /** An IP address in hex, and a port. */
    record End(String address, int port) {}

    /** Null for other traffic, and for a frame that is cut before its ports. What a cut leaves out shows as a gap. */
    static @Nullable Segment in(CapturedFrame packet) {
        IpPacket ip = IpPacket.in(packet);
        if (ip == null || (ip.protocol() != IpPacket.TCP && ip.protocol() != IpPacket.UDP)) {
            return null;
        }
        ByteBuffer bytes = ip.payload();
        int cut = ip.cut() ? CUT : 0;
        try {
            End from = new End(ip.from(), bytes.getChar(0));
            End to = new End(ip.to(), bytes.getChar(2));
            if (ip.protocol() == IpPacket.UDP) {
                return new Segment(
                        packet, from, to, 0, 0, DATAGRAM | cut, IpPacket.from(bytes, IpPacket.UDP_HEADER_BYTES));
            }
            int headerBytes = Math.min((bytes.get(12) & 0xF0) >> 2, bytes.limit());
            return new Segment(
                    packet,
                    from,
                    to,
                    bytes.getInt(4),
                    bytes.getInt(8),
                    (bytes.get(13) & 0xFF) | cut,
                    IpPacket.from(bytes, headerBytes));
        } catch (IndexOutOfBoundsException e) {
            return null;
        }
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** One direction of its conversation. */
    String flow() {
        return (has(DATAGRAM) ? "UDP " : "TCP ") + from + to;
    }

    byte[] bytes() {
        byte[] bytes = new byte[payload.limit()];
        payload.get(0, bytes);
        return bytes;
    }
}

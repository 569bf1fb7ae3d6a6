package org.etcslog.decoder.internal.capture;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The TCP segment in a captured frame. Checksums are not checked, since network cards fill them in after capture. */
record Segment(CapturedFrame packet, End from, End to, int sequence, int acknowledged, int flags, ByteBuffer payload) {
    static final int FIN = 1;
    static final int SYN = 2;
    static final int RST = 4;
    static final int ACK = 16;

    private static final int TCP = 6;
    private static final int ETHERNET = 1;
    private static final int PPP = 9;

    /** By link type: loopback, Ethernet, PPP, raw IP and Linux's cooked captures. */
    private static final Map<Integer, Integer> LINK_HEADER_BYTES =
            Map.of(0, 4, 108, 4, ETHERNET, 14, PPP, 2, 50, 4, 101, 0, 228, 0, 229, 0, 113, 16, 276, 20);

    private static final Set<Integer> VLAN_TAGS = Set.of(0x8100, 0x88A8, 0x9100);

    /** An IP address in hex, and a port. */
    record End(String address, int port) {}

    static boolean knows(int linkType) {
        return LINK_HEADER_BYTES.containsKey(linkType);
    }

    /** Null for other traffic, and for a frame cut before its payload. What a cut leaves out shows as a gap. */
    static @Nullable Segment in(CapturedFrame packet) {
        ByteBuffer frame = packet.frame().slice();
        try {
            int start = LINK_HEADER_BYTES.getOrDefault(packet.linkType(), 0);
            if (packet.linkType() == ETHERNET) {
                while (VLAN_TAGS.contains((int) frame.getChar(start - 2))) {
                    start += 4;
                }
                if (frame.getChar(start - 2) != 0x0800 && frame.getChar(start - 2) != 0x86DD) {
                    return null;
                }
            } else if (packet.linkType() == PPP && frame.getChar(0) == 0xFF03) {
                start += 2;
            }
            return inIp(packet, frame.slice(start, frame.limit() - start));
        } catch (IndexOutOfBoundsException e) {
            return null;
        }
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private static @Nullable Segment inIp(CapturedFrame packet, ByteBuffer ip) {
        int version = (ip.get(0) & 0xF0) >> 4;
        if (version == 4 && ip.get(9) == TCP && (ip.getChar(6) & 0x1FFF) == 0) {
            // The length is 0 where the network card cuts the segments.
            int length = ip.getChar(2) == 0 ? ip.limit() : ip.getChar(2);
            return inTcp(packet, ip, 12, 4, (ip.get(0) & 0xF) * 4, length);
        }
        return version == 6 && ip.get(6) == TCP ? inTcp(packet, ip, 8, 16, 40, 40 + ip.getChar(4)) : null;
    }

    private static Segment inTcp(
            CapturedFrame packet, ByteBuffer ip, int addresses, int addressBytes, int start, int end) {
        ByteBuffer tcp = ip.slice(start, Math.min(end, ip.limit()) - start);
        int headerBytes = (tcp.get(12) & 0xF0) >> 2;
        return new Segment(
                packet,
                new End(hex(ip, addresses, addressBytes), tcp.getChar(0)),
                new End(hex(ip, addresses + addressBytes, addressBytes), tcp.getChar(2)),
                tcp.getInt(4),
                tcp.getInt(8),
                tcp.get(13),
                tcp.slice(headerBytes, tcp.limit() - headerBytes));
    }

    private static String hex(ByteBuffer ip, int at, int length) {
        byte[] address = new byte[length];
        ip.get(at, address);
        return HexFormat.of().formatHex(address);
    }
}

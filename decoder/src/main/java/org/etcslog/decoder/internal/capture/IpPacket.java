package org.etcslog.decoder.internal.capture;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The innermost IP packet of a frame, inside any VLAN, MPLS, GRE, ERSPAN and GTP-U.
 *
 * @param from the address in hex
 * @param cut true if the capture kept only its beginning
 */
record IpPacket(String from, String to, int protocol, ByteBuffer payload, boolean cut) {
    static final int TCP = 6;
    static final int UDP = 17;
    static final int UDP_HEADER_BYTES = 8;

    private static final int GRE = 47;
    private static final int GTP_U_PORT = 2152;
    private static final int ETHERNET = 1;
    private static final int PPP = 9;
    private static final int DEEPEST = 8;

    /** By link type: loopback, Ethernet, PPP, raw IP under its several numbers, and Linux's cooked captures. */
    private static final Map<Integer, Integer> LINK_HEADER_BYTES = Map.ofEntries(
            Map.entry(0, 4),
            Map.entry(108, 4),
            Map.entry(ETHERNET, 14),
            Map.entry(PPP, 2),
            Map.entry(50, 4),
            Map.entry(12, 0),
            Map.entry(14, 0),
            Map.entry(101, 0),
            Map.entry(228, 0),
            Map.entry(229, 0),
            Map.entry(113, 16),
            Map.entry(276, 20));

    private static final Set<Integer> VLAN_TAGS = Set.of(0x8100, 0x88A8, 0x9100);

    static boolean knows(int linkType) {
        return LINK_HEADER_BYTES.containsKey(linkType);
    }

    /** Null for other traffic, for a later fragment, and for a frame that is cut within its headers. */
    static @Nullable IpPacket in(CapturedFrame packet) {
        ByteBuffer frame = packet.frame().slice();
        try {
            if (packet.linkType() == ETHERNET) {
                return inEthernet(frame, 0);
            }
            int address = packet.linkType() == PPP && frame.getChar(0) == 0xFF03 ? 2 : 0;
            return inIp(from(frame, LINK_HEADER_BYTES.getOrDefault(packet.linkType(), 0) + address), 0);
        } catch (IndexOutOfBoundsException e) {
            return null;
        }
    }

    static ByteBuffer from(ByteBuffer bytes, int start) {
        return bytes.slice(start, bytes.limit() - start);
    }

    private static @Nullable IpPacket inEthernet(ByteBuffer frame, int depth) {
        int start = 14;
        while (VLAN_TAGS.contains((int) frame.getChar(start - 2))) {
            start += 4;
        }
        return ofType(frame.getChar(start - 2), from(frame, start), depth);
    }

    private static @Nullable IpPacket ofType(int etherType, ByteBuffer bytes, int depth) {
        return depth > DEEPEST
                ? null
                : switch (etherType) {
                    case 0x0800, 0x86DD -> inIp(bytes, depth + 1);
                    case 0x8847, 0x8848 -> inMpls(bytes, depth + 1);
                    case 0x6558 -> inEthernet(bytes, depth + 1);
                    default -> null;
                };
    }

    /** Under the last label lies IP, or a pseudowire's Ethernet, with or without a control word. */
    private static @Nullable IpPacket inMpls(ByteBuffer labels, int depth) {
        int start = 4;
        while ((labels.get(start - 2) & 1) == 0) {
            start += 4;
        }
        ByteBuffer inner = from(labels, start);
        int nibble = (inner.get(0) & 0xF0) >> 4;
        if (nibble == 4 || nibble == 6) {
            return inIp(inner, depth);
        }
        IpPacket controlled = nibble == 0 ? inEthernet(from(inner, 4), depth) : null;
        return controlled != null ? controlled : inEthernet(inner, depth);
    }

    private static @Nullable IpPacket inIp(ByteBuffer ip, int depth) {
        int version = (ip.get(0) & 0xF0) >> 4;
        IpPacket packet;
        if (version == 4 && (ip.getChar(6) & 0x1FFF) == 0) {
            // The length is 0 where the network card cuts the segments.
            packet = of(ip, ip.get(9), 12, 4, (ip.get(0) & 0xF) * 4, ip.getChar(2) == 0 ? ip.limit() : ip.getChar(2));
        } else if (version == 6) {
            packet = of(ip, ip.get(6), 8, 16, 40, 40 + ip.getChar(4));
        } else {
            return null;
        }
        ByteBuffer payload = packet.payload;
        if (packet.protocol == GRE) {
            return inGre(payload, depth);
        }
        boolean tunnelled =
                packet.protocol == UDP && (payload.getChar(0) == GTP_U_PORT || payload.getChar(2) == GTP_U_PORT);
        return tunnelled ? inGtp(from(payload, UDP_HEADER_BYTES), depth) : packet;
    }

    private static IpPacket of(ByteBuffer ip, byte protocol, int addresses, int addressBytes, int start, int end) {
        return new IpPacket(
                hex(ip, addresses, addressBytes),
                hex(ip, addresses + addressBytes, addressBytes),
                protocol & 0xFF,
                ip.slice(start, Math.min(end, ip.limit()) - start),
                end > ip.limit());
    }

    /** A checksum, a key and a sequence number may follow the header. ERSPAN of type I has no number and no header. */
    private static @Nullable IpPacket inGre(ByteBuffer gre, int depth) {
        int flags = gre.getChar(0);
        ByteBuffer inner = from(gre, 4 + 4 * Integer.bitCount(flags & 0xB000));
        return depth > DEEPEST
                ? null
                : switch (gre.getChar(2)) {
                    case 0x88BE -> inEthernet(from(inner, (flags & 0x1000) == 0 ? 0 : 8), depth + 1);
                    case 0x22EB -> inEthernet(from(inner, (inner.get(11) & 1) == 0 ? 12 : 20), depth + 1);
                    default -> ofType(gre.getChar(2), inner, depth + 1);
                };
    }

    /** Only a G-PDU of version 1 carries a user's packet. Each extension header ends with the type of the next. */
    private static @Nullable IpPacket inGtp(ByteBuffer gtp, int depth) {
        int flags = gtp.get(0);
        if ((flags & 0xF0) != 0x30 || gtp.get(1) != (byte) 0xFF) {
            return null;
        }
        int start = (flags & 7) == 0 ? 8 : 12;
        while ((flags & 4) != 0 && gtp.get(start - 1) != 0) {
            start += 4 * Math.max(1, gtp.get(start) & 0xFF);
        }
        return ofType(0x0800, from(gtp, start), depth);
    }

    private static String hex(ByteBuffer ip, int at, int length) {
        byte[] address = new byte[length];
        ip.get(at, address);
        return HexFormat.of().formatHex(address);
    }
}

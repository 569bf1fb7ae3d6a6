package org.etcslog.decoder.internal.capture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/** The pcapng format: sections, their interfaces, and packets with a time. */
final class PcapngFile {
    private static final int SECTION = 0x0A0D0D0A;
    private static final int BYTE_ORDER_MAGIC = 0x1A2B3C4D;
    private static final int INTERFACE = 1;
    private static final int OLD_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int ENHANCED_PACKET = 6;
    private static final int IF_TSRESOL = 9;
    private static final int IF_TSOFFSET = 14;
    private static final int PACKET_DATA = 20;
    private static final long YEAR_2200 = 7_258_118_400_000L;

    private record Interface(int linkType, double ticksPerSecond, long offsetSeconds) {}

    private final CaptureBytes bytes;
    private final Consumer<CapturedFrame> packets;
    private final Consumer<Source.Damage> damage;
    private final List<Interface> interfaces = new ArrayList<>();

    PcapngFile(CaptureBytes bytes, Consumer<CapturedFrame> packets, Consumer<Source.Damage> damage) {
        this.bytes = bytes;
        this.packets = packets;
        this.damage = damage;
    }

    static boolean begins(byte[] head) {
        ByteBuffer start = ByteBuffer.wrap(head);
        return head.length >= 12
                && start.getInt(0) == SECTION
                && (start.getInt(8) == BYTE_ORDER_MAGIC || Integer.reverseBytes(start.getInt(8)) == BYTE_ORDER_MAGIC);
    }

    void read() throws IOException {
        while (bytes.nextRecord()) {
            ByteBuffer header = bytes.read(8);
            int type = header.getInt(0);
            int consumed = header.limit();
            if (type == SECTION) {
                boolean big = bytes.read(4).order(ByteOrder.BIG_ENDIAN).getInt() == BYTE_ORDER_MAGIC;
                bytes.order(header.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                        .order());
                interfaces.clear();
                consumed += 4;
            }
            int length = header.getInt(4);
            ByteBuffer body = bytes.read((long) length - consumed - 4);
            if (bytes.read(4).getInt() != length) {
                throw new CaptureBytes.Broken(
                        "a block's two lengths differ, so the rest of the capture cannot be followed");
            }
            String fault = block(type, body);
            if (fault != null) {
                damage.accept(new Source.Damage(bytes.recordStart(), length, null, fault));
            }
        }
    }

    /** What is wrong with the block, if anything. */
    private @Nullable String block(int type, ByteBuffer body) {
        CapturedFrame packet = null;
        try {
            switch (type) {
                case INTERFACE -> interfaces.add(describe(body));
                case ENHANCED_PACKET, OLD_PACKET -> {
                    Interface from = interfaces.get(type == OLD_PACKET ? body.getChar(0) : body.getInt(0));
                    long ticks = (long) body.getInt(4) << 32 | Integer.toUnsignedLong(body.getInt(8));
                    long time = millis(ticks, from.ticksPerSecond) + from.offsetSeconds * 1000;
                    if (time < 0 || time > YEAR_2200) {
                        return "the packet's time is impossible";
                    }
                    packet = new CapturedFrame(
                            bytes.recordStart(), time, from.linkType, body.slice(PACKET_DATA, body.getInt(12)));
                }
                case SIMPLE_PACKET -> {
                    return "the packet has no time";
                }
                default -> {}
            }
        } catch (IndexOutOfBoundsException e) {
            return "the block is shorter than its contents, or names an unknown interface";
        }
        if (packet != null) {
            packets.accept(packet);
        }
        return null;
    }

    private static long millis(long ticks, double ticksPerSecond) {
        long perSecond = (long) ticksPerSecond;
        return ticks / perSecond * 1000 + (long) (ticks % perSecond * 1000.0 / ticksPerSecond);
    }

    private static Interface describe(ByteBuffer body) {
        double ticksPerSecond = 1e6;
        long offsetSeconds = 0;
        for (int at = 8; at + 4 <= body.limit(); at += 4 + ((body.getChar(at + 2) + 3) & ~3)) {
            if (body.getChar(at) == IF_TSRESOL) {
                byte resolution = body.get(at + 4);
                ticksPerSecond = Math.pow(resolution < 0 ? 2 : 10, resolution & 0x7F);
            } else if (body.getChar(at) == IF_TSOFFSET) {
                offsetSeconds = body.getLong(at + 4);
            }
        }
        return new Interface(body.getChar(0), ticksPerSecond, offsetSeconds);
    }
}

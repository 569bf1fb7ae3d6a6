package org.etcslog.decoder.internal.capture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Writes synthetic captures of one train's connection to an RBC. */
final class Captures {
    static final long START = Instant.parse("2026-06-09T08:00:00Z").toEpochMilli();
    static final String MAC = "00".repeat(8);

    @SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
    record Frame(long time, byte[] bytes) {}

    final List<Frame> frames = new ArrayList<>();
    private final int port;
    // The train's sequence numbers wrap early on.
    private final int[] next = {-20, 5000};
    private long time = START;

    Captures(int port) {
        this.port = port;
    }

    static byte[] ale(int type, String payload) {
        byte[] body = HexFormat.of().parseHex(payload);
        ByteBuffer packet = ByteBuffer.allocate(10 + body.length);
        packet.putChar((char) (8 + body.length))
                .put((byte) 1)
                .put((byte) 0x10)
                .putChar((char) 0)
                .put((byte) 1)
                .put((byte) type);
        return packet.putChar((char) AleStream.checksum(packet, 0)).put(body).array();
    }

    /** Engine 4711 calls RBC 99/7, up to AU3. */
    Captures call() {
        send(true, Segment.SYN, new byte[0]);
        send(false, Segment.SYN | Segment.ACK, new byte[0]);
        send(true, ale(1, "020012670118C00703" + "4200126701" + MAC));
        send(false, ale(2, "0118C007" + "2518C00701" + MAC + MAC));
        return send(true, ale(3, "06" + MAC));
    }

    Captures send(boolean fromTrain, byte[] payload) {
        return send(fromTrain, Segment.ACK, payload);
    }

    /** Over Ethernet with a VLAN tag and two bytes of padding, a second after the frame before. */
    Captures send(boolean fromTrain, int flags, byte[] payload) {
        int side = fromTrain ? 0 : 1;
        ByteBuffer frame = ByteBuffer.allocate(60 + payload.length);
        frame.put(HexFormat.of().parseHex("020000000001020000000002810000050800" + "4500"));
        frame.putChar((char) (40 + payload.length)).put(HexFormat.of().parseHex("0000400040060000"));
        frame.putInt(0xC0000201 + side).putInt(0xC0000202 - side);
        frame.putChar((char) (fromTrain ? 50_000 : port)).putChar((char) (fromTrain ? port : 50_000));
        frame.putInt(next[side]).putInt(next[1 - side]).put((byte) 0x50).put((byte) flags);
        frame.putChar((char) 8192).putInt(0).put(payload);
        next[side] += payload.length + ((flags & (Segment.SYN | Segment.FIN)) == 0 ? 0 : 1);
        frames.add(new Frame(time, frame.array()));
        time += 1000;
        return this;
    }

    byte[] pcap(ByteOrder order) {
        ByteBuffer file = ByteBuffer.allocate(1 << 16).order(order);
        file.putInt(0xA1B2C3D4)
                .putChar((char) 2)
                .putChar((char) 4)
                .putLong(0)
                .putInt(65_535)
                .putInt(1);
        for (Frame frame : frames) {
            file.putInt((int) (frame.time / 1000)).putInt(250_000);
            file.putInt(frame.bytes.length).putInt(frame.bytes.length).put(frame.bytes);
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    /** With nanoseconds. */
    byte[] pcapng(ByteOrder order) {
        ByteBuffer file = ByteBuffer.allocate(1 << 16).order(order);
        file.putInt(0x0A0D0D0A)
                .putInt(28)
                .putInt(0x1A2B3C4D)
                .putChar((char) 1)
                .putChar((char) 0)
                .putLong(-1)
                .putInt(28);
        file.putInt(1).putInt(32).putChar((char) 1).putChar((char) 0).putInt(0);
        file.putChar((char) 9)
                .putChar((char) 1)
                .put(new byte[] {9, 0, 0, 0})
                .putInt(0)
                .putInt(32);
        for (Frame frame : frames) {
            byte[] padded = Arrays.copyOf(frame.bytes, (frame.bytes.length + 3) & ~3);
            long nanos = (frame.time + 250) * 1_000_000;
            file.putInt(6)
                    .putInt(32 + padded.length)
                    .putInt(0)
                    .putInt((int) (nanos >> 32))
                    .putInt((int) nanos);
            file.putInt(frame.bytes.length)
                    .putInt(frame.bytes.length)
                    .put(padded)
                    .putInt(32 + padded.length);
        }
        return Arrays.copyOf(file.array(), file.position());
    }
}

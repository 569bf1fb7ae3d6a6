package org.etcslog.decoder.internal.capture;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/** Puts one direction of a TCP connection back in order, without its retransmissions. */
final class TcpStream {
    /** With more than this waiting behind a gap, the gap is taken to be missing from the capture. */
    private static final int MAX_WAITING_BYTES = 32 << 10;

    private final ByteStream reader;
    private final Consumer<Source.Damage> damage;
    private final NavigableMap<Long, Segment> waiting = new TreeMap<>();
    private boolean started;
    private int firstSequence;
    private long position;
    private long end = Long.MAX_VALUE;
    private int waitingBytes;
    private long confirmed;
    private @Nullable CapturedFrame latest;

    /** The first packet to confirm bytes that have not come. They may yet, as a capture can swap the directions. */
    private @Nullable CapturedFrame missedAt;

    TcpStream(ByteStream reader, Consumer<Source.Damage> damage) {
        this.reader = reader;
        this.damage = damage;
    }

    boolean beganWith(Segment syn) {
        return started && firstSequence == syn.sequence() + 1;
    }

    boolean hasEnded() {
        return position >= end;
    }

    void take(Segment segment) {
        int sequence = segment.sequence() + (segment.has(Segment.SYN) ? 1 : 0);
        boolean empty = !segment.payload().hasRemaining();
        if (empty && !segment.has(Segment.SYN) && !segment.has(Segment.FIN)) {
            return;
        }
        if (!started && segment.payload().remaining() == 1 && !segment.has(Segment.SYN)) {
            // A keep-alive repeats the byte before the next one due.
            return;
        }
        if (!started) {
            started = true;
            firstSequence = sequence;
        }
        latest = segment.packet();
        long start = positionOf(sequence);
        if (segment.has(Segment.FIN)) {
            end = start + segment.payload().remaining();
        }
        Segment known = waiting.get(start);
        if (known == null || known.payload().remaining() < segment.payload().remaining()) {
            waiting.put(start, segment);
            waitingBytes += size(segment) - (known == null ? 0 : size(known));
        }
        // Bytes behind a gap reach the receiver only when it is filled.
        deliver(segment.packet().time());
        while (waitingBytes > MAX_WAITING_BYTES) {
            skipGap();
        }
    }

    /** What the receiver has confirmed will not be sent again. */
    void acknowledged(Segment ack) {
        int sequence = ack.acknowledged();
        if (started && positionOf(sequence) > confirmed) {
            confirmed = positionOf(sequence);
            if (confirmed > position && missedAt == null) {
                missedAt = ack.packet();
            }
        }
        while (!waiting.isEmpty() && waiting.firstKey() < positionOf(sequence)) {
            skipGap();
        }
    }

    void skipGaps() {
        while (!waiting.isEmpty()) {
            skipGap();
        }
    }

    void finish() {
        skipGaps();
        // A FIN counts as one byte.
        if (missedAt != null && confirmed > position + 1) {
            reportGap(missedAt.offset(), confirmed - position);
        }
        if (latest != null) {
            reader.interrupt(latest.offset());
        }
    }

    /** Sequence numbers wrap, so they are taken relative to the next one due. */
    private long positionOf(int sequence) {
        int ahead = sequence - firstSequence - (int) position;
        return position + ahead;
    }

    private void skipGap() {
        CapturedFrame noticed =
                missedAt != null ? missedAt : waiting.firstEntry().getValue().packet();
        reportGap(noticed.offset(), waiting.firstKey() - position);
        reader.interrupt(noticed.offset());
        position = waiting.firstKey();
        missedAt = null;
        deliver(Long.MIN_VALUE);
    }

    private void reportGap(long offset, long missing) {
        damage.accept(new Source.Damage(
                offset, 0, null, "the capture lacks " + missing + " bytes of a connection before this packet"));
    }

    private void deliver(long notBefore) {
        while (!waiting.isEmpty() && waiting.firstKey() <= position) {
            Map.Entry<Long, Segment> next = waiting.pollFirstEntry();
            Segment segment = next.getValue();
            waitingBytes -= size(segment);
            ByteBuffer payload = segment.payload();
            long seen = position - next.getKey();
            if (seen < payload.remaining()) {
                position += payload.remaining() - seen;
                reader.take(
                        payload.slice((int) seen, payload.remaining() - (int) seen),
                        segment.packet().offset(),
                        Math.max(notBefore, segment.packet().time()));
            }
        }
        missedAt = position >= confirmed ? null : missedAt;
    }

    private static int size(Segment segment) {
        return segment.packet().frame().capacity();
    }
}

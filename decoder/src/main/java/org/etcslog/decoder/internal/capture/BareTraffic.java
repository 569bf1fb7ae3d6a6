package org.etcslog.decoder.internal.capture;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.framing.RecordStart;
import org.etcslog.decoder.internal.source.EventSink;
import org.etcslog.decoder.internal.source.WholeMessage;
import org.jspecify.annotations.Nullable;

/** Finds the flows that carry a recorder's records or bare radio messages, on any port, and then reads them. */
final class BareTraffic {
    private static final int MOST_FLOWS = 10_000;

    /** A flow that shows nothing in so many packets is no longer searched. */
    private static final int SEARCHED = 200;

    private static final int SEARCHED_THROUGH = 5;
    private static final int USUAL_RECORD = 300;
    private static final int LONGEST_HEADER = 16;

    private static final class Flow {
        int packets;
        int messages;
        int following;

        @Nullable
        RecordStart first;

        @Nullable
        RecordStart last;

        int firstAt;
        boolean packed;

        boolean hasRecords() {
            return packed || (following >= 2 && following * 4 >= packets);
        }

        boolean hasMessages() {
            return messages == packets || (messages >= 3 && messages * 2 >= packets);
        }
    }

    private final Map<String, Flow> flows = new HashMap<>();
    private final Map<String, TcpStream> connections = new HashMap<>();
    private final Map<String, RecordStream> datagrams = new HashMap<>();
    private final Map<String, Integer> engines = new HashMap<>();

    void see(Segment segment) {
        if (!segment.payload().hasRemaining()) {
            return;
        }
        Flow flow = flows.size() < MOST_FLOWS
                ? flows.computeIfAbsent(segment.flow(), key -> new Flow())
                : flows.get(segment.flow());
        if (flow == null || flow.packets == SEARCHED || flow.packed) {
            return;
        }
        flow.packets++;
        flow.messages += message(segment) != null ? 1 : 0;
        // Packets that begin with a record have it at one place, at times close to each other.
        RecordStart next =
                flow.last == null ? null : RecordStart.at(segment.payload(), flow.firstAt, flow.last.lengthBits());
        if (next != null && flow.last != null && next.isNear(flow.last)) {
            flow.following += next.millis() != flow.last.millis() || next.length() != flow.last.length() ? 1 : 0;
            flow.last = next;
        } else if (flow.following == 0) {
            searchStart(flow, segment);
        }
    }

    /** Three records in a row prove a flow that packs them. Else a record that fills its packet may begin a series. */
    private static void searchStart(Flow flow, Segment segment) {
        ByteBuffer bytes = segment.payload();
        for (int at = 0; flow.packets <= SEARCHED_THROUGH && at < Math.min(bytes.limit(), USUAL_RECORD); at++) {
            for (int lengthBits = 11; lengthBits >= 10; lengthBits--) {
                RecordStart start = RecordStart.at(bytes, at, lengthBits);
                if (start != null && isFollowed(bytes, at, start, 2)) {
                    flow.first = start;
                    flow.packed = true;
                    return;
                }
            }
        }
        for (int at = 0; at <= RecordStream.LONGEST_FRAMING; at++) {
            RecordStart start = RecordStart.filling(bytes, at, LONGEST_HEADER);
            if (start != null) {
                flow.first = start;
                flow.last = start;
                flow.firstAt = at;
                return;
            }
        }
    }

    /** A pattern of bytes that repeats has the same time throughout, so a record must differ from the one before. */
    private static boolean isFollowed(ByteBuffer bytes, int at, RecordStart record, int more) {
        for (int next = at + record.length(); next <= at + record.length() + RecordStream.LONGEST_FRAMING; next++) {
            RecordStart other = RecordStart.at(bytes, next, record.lengthBits());
            if (other != null && other.isNear(record) && !other.equals(record)) {
                return more == 1 || isFollowed(bytes, next, other, more - 1);
            }
        }
        return false;
    }

    boolean hasRecords() {
        return flows.values().stream().anyMatch(Flow::hasRecords);
    }

    /** One datagram alone may be chance. */
    boolean hasMessages() {
        return flows.values().stream()
                        .filter(Flow::hasMessages)
                        .mapToInt(flow -> flow.messages)
                        .sum()
                >= 2;
    }

    Consumer<Segment> recordsTo(EventSink sink) {
        return segment -> {
            Flow flow = flows.get(segment.flow());
            RecordStart first = flow == null || !flow.hasRecords() ? null : flow.first;
            if (first == null) {
                return;
            }
            if (segment.has(Segment.DATAGRAM)) {
                RecordStream stream = datagrams.computeIfAbsent(segment.flow(), key -> new RecordStream(first, sink));
                stream.take(
                        segment.payload(),
                        segment.packet().offset(),
                        segment.packet().time());
                stream.interrupt(segment.packet().offset());
                return;
            }
            TcpStream stream = connections.get(segment.flow());
            if (stream == null || (segment.has(Segment.SYN) && !stream.beganWith(segment))) {
                if (stream != null) {
                    stream.finish();
                }
                stream = new TcpStream(new RecordStream(first, sink), sink::damage);
                connections.put(segment.flow(), stream);
            }
            stream.take(segment);
        };
    }

    /** A message goes to the train that last sent one from that address and port, or else from that address. */
    Consumer<Segment> messagesTo(EventSink sink) {
        return segment -> {
            Flow flow = flows.get(segment.flow());
            if (flow == null || !flow.hasMessages()) {
                return;
            }
            long offset = segment.packet().offset();
            byte[] message = message(segment);
            if (message == null) {
                if (segment.payload().limit() >= WholeMessage.SHORTEST || segment.has(Segment.CUT)) {
                    sink.damage(new Source.Damage(
                            offset, segment.payload().limit(), null, "the datagram is no whole radio message"));
                }
                return;
            }
            boolean toTrain = WholeMessage.isToTrain(message);
            int engine = WholeMessage.engine(message);
            if (toTrain) {
                engine = engines.getOrDefault(
                        segment.to().toString(),
                        engines.getOrDefault(
                                segment.to().address(), engines.getOrDefault(segment.flow(), Timeline.ABSENT)));
            } else {
                engines.put(segment.from().toString(), engine);
                engines.put(segment.from().address(), engine);
                // A test bench may send both directions one way.
                engines.put(segment.flow(), engine);
            }
            sink.message(offset, segment.packet().time(), toTrain, engine, Timeline.ABSENT, message, message.length);
        };
    }

    void finish() {
        connections.values().forEach(TcpStream::finish);
    }

    private static byte @Nullable [] message(Segment segment) {
        if (!segment.has(Segment.DATAGRAM)) {
            return null;
        }
        byte[] bytes = segment.bytes();
        WholeMessage found = WholeMessage.find(bytes, 0, LONGEST_HEADER);
        return found != null && found.end() == bytes.length ? found.in(bytes) : null;
    }
}

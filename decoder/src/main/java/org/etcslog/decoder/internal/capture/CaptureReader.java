package org.etcslog.decoder.internal.capture;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.source.EventSink;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.source.SourceReader;

/** Reads a capture: the Euroradio traffic of an RBC, or else a recorder's records or bare radio messages. */
public final class CaptureReader implements SourceReader {
    /** Of more connections at a time, the one that was silent longest is dropped. */
    private static final int MAX_CONNECTIONS = 1000;

    private static final int LISTED_PORTS = 4;

    @Override
    public boolean recognises(Input input, DecodeOptions options) {
        return PcapFile.begins(input.head()) || PcapngFile.begins(input.head());
    }

    @Override
    public Reading read(Input input, DecodeOptions options, EventSink sink) throws IOException {
        Set<Integer> unknownLinks = new TreeSet<>();
        BareTraffic bare = new BareTraffic();
        Traffic traffic = new Traffic(options.rbcPort(), sink, unknownLinks);
        walk(input, sink::damage, unknownLinks, segment -> {
            if (segment.has(Segment.DATAGRAM) || !traffic.take(segment)) {
                bare.see(segment);
            }
        });
        if (traffic.finish(input.name())) {
            if (bare.hasRecords()) {
                sink.warning(
                        "It also holds a recorder's records. To read those instead, name a port with no Euroradio, as in --rbc-port 1.");
            }
            return Reading.of(Source.Type.RBC, PcapFile.begins(input.head()) ? "pcap" : "pcapng", true);
        }
        boolean records = bare.hasRecords();
        if (!records && !bare.hasMessages()) {
            throw InputException.of(
                    input.name(),
                    "holds no Euroradio traffic of a train on TCP port " + options.rbcPort()
                            + ", no recorder's records and no radio messages in UDP",
                    traffic.remedy());
        }
        // The first walk has reported the damage to the file itself.
        walk(input, again -> {}, unknownLinks, records ? bare.recordsTo(sink) : bare.messagesTo(sink));
        bare.finish();
        return records
                ? Reading.of(Source.Type.RECORDER, "jru-pcap", true)
                : Reading.of(Source.Type.RBC, "rbc-udp", true);
    }

    @Override
    public boolean binary() {
        return true;
    }

    @Override
    public boolean mayHoldRecords() {
        return true;
    }

    private static void walk(
            Input input, Consumer<Source.Damage> damage, Set<Integer> unknownLinks, Consumer<Segment> segments)
            throws IOException {
        Consumer<CapturedFrame> frames = frame -> {
            if (!IpPacket.knows(frame.linkType())) {
                unknownLinks.add(frame.linkType());
                return;
            }
            Segment segment = Segment.in(frame);
            if (segment != null) {
                segments.accept(segment);
            }
        };
        try (CaptureBytes bytes = new CaptureBytes(input.open())) {
            try {
                if (PcapFile.begins(input.head())) {
                    PcapFile.read(bytes, frames);
                } else {
                    new PcapngFile(bytes, frames, damage).read();
                }
            } catch (CaptureBytes.Broken e) {
                damage.accept(bytes.skipRest(e));
            }
        }
    }

    /** Sorts packets into connections. */
    private static final class Traffic {
        private final int port;
        private final EventSink sink;
        private final Map<String, Connection> connections = new LinkedHashMap<>(16, 0.75f, true);
        private final Map<String, Integer> rbcByAddress = new HashMap<>();
        private final Set<Integer> otherPorts = new TreeSet<>();
        private final Set<Integer> unknownLinks;
        private int filled;
        private int cut;
        private int longestCut;
        private boolean anyEuroradio;

        Traffic(int port, EventSink sink, Set<Integer> unknownLinks) {
            this.unknownLinks = unknownLinks;
            this.port = port;
            this.sink = sink;
        }

        /** False if the segment is not of the RBC's port. */
        boolean take(Segment segment) {
            boolean toServer = segment.to().port() == port;
            if (!toServer && segment.from().port() != port) {
                if (otherPorts.size() < LISTED_PORTS && AleStream.beginsPacket(segment.payload())) {
                    otherPorts.add(Math.min(segment.from().port(), segment.to().port()));
                }
                return false;
            }
            filled += segment.has(Segment.CUT) || segment.payload().hasRemaining() ? 1 : 0;
            if (segment.has(Segment.CUT)) {
                cut++;
                longestCut = Math.max(longestCut, segment.packet().frame().limit());
            }
            Segment.End server = toServer ? segment.to() : segment.from();
            String key = server + " " + (toServer ? segment.from() : segment.to());
            Connection connection = connections.get(key);
            if (connection == null || (toServer && connection.isReopenedBy(segment))) {
                drop(key);
                if (connections.size() == MAX_CONNECTIONS) {
                    drop(connections.keySet().iterator().next());
                }
                connection = new Connection(new SafetyLayer(sink, server.address(), rbcByAddress), sink::damage);
                connections.put(key, connection);
            }
            connection.take(segment, toServer);
            return true;
        }

        /** Whether there was Euroradio traffic of a train. */
        boolean finish(String name) {
            List.copyOf(connections.keySet()).forEach(this::drop);
            String shortened = "cut to " + longestCut + " bytes when they were captured";
            if (cut > 1 && cut * 2 > filled) {
                throw InputException.of(
                        name,
                        "most of its packets were " + shortened + ", so their messages are lost",
                        "capture again with no snapshot length, as in tcpdump -s 0");
            }
            if (!anyEuroradio) {
                return false;
            }
            if (cut > 0) {
                sink.warning(cut + " of its packets were " + shortened + "; next time, set no snapshot length.");
            }
            sink.warning("The MACs of the safety layer are not checked, as that takes the secret keys.");
            if (!unknownLinks.isEmpty()) {
                sink.warning("Packets of link type " + unknownLinks + " are left out, as it is not supported.");
            }
            return true;
        }

        String remedy() {
            if (!otherPorts.isEmpty()) {
                return "there is some on another port, so try "
                        + otherPorts.stream()
                                .map(other -> "--rbc-port " + other)
                                .collect(Collectors.joining(" or "));
            }
            return unknownLinks.isEmpty()
                    ? "check that it was taken on the RBC's side of a packet-switched link, and give the port with --rbc-port"
                    : "link type " + unknownLinks + " is not supported, so capture on Ethernet or as raw IP";
        }

        private void drop(String key) {
            Connection connection = connections.remove(key);
            if (connection != null) {
                anyEuroradio |= connection.finish();
            }
        }
    }
}

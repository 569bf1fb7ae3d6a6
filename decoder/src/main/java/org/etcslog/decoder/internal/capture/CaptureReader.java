package org.etcslog.decoder.internal.capture;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.source.EventSink;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.source.SourceReader;

/** Reads the radio messages and the connections of trains from a capture of an RBC's network traffic. */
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
        boolean classic = PcapFile.begins(input.head());
        Traffic traffic = new Traffic(options.rbcPort(), sink);
        try (CaptureBytes bytes = new CaptureBytes(input.open())) {
            try {
                if (classic) {
                    PcapFile.read(bytes, traffic::take);
                } else {
                    new PcapngFile(bytes, traffic::take, sink::damage).read();
                }
            } catch (CaptureBytes.Broken e) {
                sink.damage(bytes.skipRest(e));
            }
        }
        traffic.finish(input.name());
        return Reading.of(Source.Type.RBC, classic ? "pcap" : "pcapng", true);
    }

    @Override
    public boolean binary() {
        return true;
    }

    /** Sorts packets into connections. */
    private static final class Traffic {
        private final int port;
        private final EventSink sink;
        private final Map<String, Connection> connections = new LinkedHashMap<>(16, 0.75f, true);
        private final Map<String, Integer> rbcByAddress = new HashMap<>();
        private final Set<Integer> otherPorts = new TreeSet<>();
        private final Set<Integer> unknownLinks = new TreeSet<>();
        private boolean anyEuroradio;

        Traffic(int port, EventSink sink) {
            this.port = port;
            this.sink = sink;
        }

        void take(CapturedFrame packet) {
            if (!Segment.knows(packet.linkType())) {
                unknownLinks.add(packet.linkType());
                return;
            }
            Segment segment = Segment.in(packet);
            if (segment == null) {
                return;
            }
            boolean toServer = segment.to().port() == port;
            if (!toServer && segment.from().port() != port) {
                if (otherPorts.size() < LISTED_PORTS && AleStream.beginsPacket(segment.payload())) {
                    otherPorts.add(Math.min(segment.from().port(), segment.to().port()));
                }
                return;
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
        }

        void finish(String name) {
            List.copyOf(connections.keySet()).forEach(this::drop);
            if (!anyEuroradio) {
                throw InputException.of(name, "holds no Euroradio traffic of a train on TCP port " + port, remedy());
            }
            sink.warning("The MACs of the safety layer are not checked, as that takes the secret keys.");
            if (!unknownLinks.isEmpty()) {
                sink.warning("Packets of link type " + unknownLinks + " are left out, as it is not supported.");
            }
        }

        private String remedy() {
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

package org.etcslog.decoder.internal.capture;

import java.util.function.Consumer;
import org.etcslog.decoder.Source;

/** One TCP connection to the RBC's port, in both directions. */
final class Connection {
    private final SafetyLayer safety;
    private final TcpStream toServer;
    private final TcpStream toClient;

    Connection(SafetyLayer safety, Consumer<Source.Damage> damage) {
        this.safety = safety;
        this.toServer = new TcpStream(new AleStream(ale -> safety.take(ale, true), damage), damage);
        this.toClient = new TcpStream(new AleStream(ale -> safety.take(ale, false), damage), damage);
    }

    /** Whether the client begins a new connection from the same port. */
    boolean isReopenedBy(Segment segment) {
        return segment.has(Segment.SYN) && !toServer.beganWith(segment);
    }

    void take(Segment segment, boolean isToServer) {
        if (segment.has(Segment.ACK)) {
            (isToServer ? toClient : toServer).acknowledged(segment);
        }
        TcpStream stream = isToServer ? toServer : toClient;
        if (segment.has(Segment.RST)) {
            toServer.skipGaps();
            toClient.skipGaps();
            safety.closed(segment.packet(), isToServer, "reset");
            return;
        }
        stream.take(segment);
        if (stream.hasEnded()) {
            safety.closed(segment.packet(), isToServer, "closed");
        }
    }

    /** Gives up what still waits, and tells whether the connection carried a train's Euroradio. */
    boolean finish() {
        toServer.finish();
        toClient.finish();
        return safety.finish();
    }
}

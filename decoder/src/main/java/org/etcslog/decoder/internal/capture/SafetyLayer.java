package org.etcslog.decoder.internal.capture;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.source.EventSink;
import org.jspecify.annotations.Nullable;

/** Follows one safe connection of SUBSET-037: who talks, its set-up and release, and the messages in between. */
final class SafetyLayer {
    private static final int LEVEL_2 = 0x10;
    private static final int LEVEL_1 = 0x11;
    private static final int CONNECT = 1;
    private static final int CONFIRM = 2;
    private static final int DATA = 3;
    private static final int DISCONNECT = 4;
    private static final int ID_OF_RBC = 1;
    private static final int ID_OF_ENGINE = 2;
    private static final int UNKNOWN_NID_RBC = 0x3FFF;
    private static final int AU3 = 3;
    private static final int DT = 5;
    private static final int DI = 8;
    private static final int AR = 9;
    private static final int MAC_BYTES = 8;
    private static final int MAX_HELD = 100;

    private final EventSink sink;
    private final String server;
    private final Map<String, Integer> rbcByServer;

    /** In a capture that begins in mid-session, what comes before the train has named itself. */
    private final List<Runnable> held = new ArrayList<>();

    private int engine = Timeline.ABSENT;
    private int rbc;
    private boolean trainIsClient = true;
    private boolean settingUp;
    private boolean released;
    private boolean anyPacket;

    SafetyLayer(EventSink sink, String server, Map<String, Integer> rbcByServer) {
        this.sink = sink;
        this.server = server;
        this.rbcByServer = rbcByServer;
        this.rbc = rbcByServer.getOrDefault(server, Timeline.ABSENT);
    }

    void take(AleStream.Ale ale, boolean fromClient) {
        if (ale.application() != LEVEL_2 && ale.application() != LEVEL_1) {
            return;
        }
        anyPacket = true;
        ByteBuffer payload = ale.payload();
        int least = ale.type() == CONNECT ? 8 : ale.type() == CONFIRM ? 4 : ale.type() == DATA ? 1 : 0;
        if (payload.limit() < least) {
            reject(ale, "an ALE packet of type " + ale.type() + " is too short");
            return;
        }
        switch (ale.type()) {
            case CONNECT -> {
                trainIsClient = (payload.get(0) != ID_OF_RBC) == fromClient;
                identify(payload.getInt(0));
                identify(payload.getInt(4));
                settingUp = true;
                released = false;
                event(ale.offset(), ale.time(), "session-requested", "by the " + party(fromClient));
            }
            case CONFIRM -> identify(payload.getInt(0));
            case DATA, DISCONNECT -> safetyPacket(ale, fromClient);
            default -> {}
        }
    }

    /** TCP ended, which is news only if no disconnect came first. */
    void closed(CapturedFrame packet, boolean byClient, String how) {
        if (anyPacket) {
            release(
                    packet.offset(),
                    packet.time(),
                    "TCP " + how + " by the " + party(byClient) + ", with no disconnect");
        }
    }

    /** Whether the connection was a train's. */
    boolean finish() {
        sendHeld();
        return anyPacket;
    }

    private void safetyPacket(AleStream.Ale ale, boolean fromClient) {
        ByteBuffer payload = ale.payload();
        int type = payload.limit() == 0 ? DI : (payload.get(0) >> 1) & 0xF;
        if (type == DI || ale.type() == DISCONNECT) {
            String reason = type == DI && payload.limit() >= 3
                    ? DisconnectReasons.describe(payload.get(1) & 0xFF, payload.get(2) & 0xFF)
                    : "no reason given";
            release(ale.offset(), ale.time(), "by the " + party(fromClient) + ": " + reason);
        } else if (type == AR) {
            settingUp = false;
            event(ale.offset(), ale.time(), "session-up", null);
        } else if (type == DT && payload.limit() > 1 + MAC_BYTES) {
            settingUp = false;
            byte[] message = new byte[payload.limit() - 1 - MAC_BYTES];
            payload.get(1, message);
            message(ale, fromClient != trainIsClient, message);
        } else if (type != AU3) {
            reject(
                    ale,
                    "a safety layer packet of type " + type + " and " + payload.limit() + " bytes is not understood");
        }
    }

    private void message(AleStream.Ale ale, boolean toTrain, byte[] message) {
        if (!toTrain && engine == Timeline.ABSENT && message.length >= 10) {
            // NID_ENGINE is the 24 bits after NID_MESSAGE, L_MESSAGE and T_TRAIN.
            engine = (ByteBuffer.wrap(message).getInt(6) >> 6) & 0xFFFFFF;
        }
        send(() -> sink.message(ale.offset(), ale.time(), toTrain, engine, rbc, message, message.length));
    }

    private void release(long offset, long time, String detail) {
        if (!released) {
            released = true;
            event(offset, time, settingUp ? "session-refused" : "session-down", detail);
        }
    }

    private void identify(int id) {
        int number = id & 0xFFFFFF;
        if (id >>> 24 == ID_OF_ENGINE) {
            engine = number;
        } else if (id >>> 24 == ID_OF_RBC && (number & UNKNOWN_NID_RBC) != UNKNOWN_NID_RBC) {
            rbc = number;
            if (trainIsClient) {
                rbcByServer.put(server, rbc);
            }
        }
    }

    private void event(long offset, long time, String name, @Nullable String detail) {
        send(() -> sink.event(offset, time, Kind.TRACKSIDE_EVENT, engine, rbc, List.of(name), detail, List.of()));
    }

    private void send(Runnable row) {
        held.add(row);
        if (engine != Timeline.ABSENT || held.size() > MAX_HELD) {
            sendHeld();
        }
    }

    private void sendHeld() {
        held.forEach(Runnable::run);
        held.clear();
    }

    private void reject(AleStream.Ale ale, String reason) {
        sink.damage(new Source.Damage(ale.offset(), ale.payload().limit(), null, reason));
    }

    private String party(boolean client) {
        return client == trainIsClient ? "train" : "RBC";
    }
}

package org.etcslog.decoder.internal.reading;

import java.util.Arrays;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.WordReads;
import org.etcslog.decoder.layout.Interpreter;
import org.etcslog.decoder.layout.Listener;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Variable;

/** The system version of each radio session, as M_VERSION codes it. A radio message does not state its own. */
final class SessionVersions {
    private static final int RBC_SYSTEM_VERSION = 32;
    private static final int SESSION_ESTABLISHED = 159;

    /** After NID_MESSAGE, L_MESSAGE, T_TRAIN, M_ACK and NID_LRBG, in every version. */
    private static final int VERSION_AT = 75;

    private static final int VERSION_BITS = 7;
    private static final int LENGTH_BITS = 10;

    /** After NID_MESSAGE, L_MESSAGE and T_TRAIN, in every message to the track. */
    private static final int ENGINE_AT = 50;

    private static final int IDENTITY_BITS = 24;
    private static final int VERSION_2_0 = 32;
    private static final int VERSION_2_2 = 34;
    private static final int VERSION_3_0 = 48;

    /** With more, the oldest is forgotten. */
    private static final int MOST = 1024;

    private long[] keys = new long[8];
    private byte[] versions = new byte[keys.length];
    private int size;
    private int oldest;

    /** The NID_ENGINE of the message between these bits, or absent. */
    static int engine(Section section, byte[] bytes, int from, int to) {
        return section == Section.MESSAGE_TO_TRACK && from + ENGINE_AT + IDENTITY_BITS <= to
                ? WordReads.read(bytes, from + ENGINE_AT, IDENTITY_BITS)
                : Timeline.ABSENT;
    }

    /** Either may be absent. */
    static long key(int engine, int peer) {
        return ((long) engine << Integer.SIZE) | Integer.toUnsignedLong(peer);
    }

    /** The number of the only message that can change its session's version. */
    static int negotiating(Section section) {
        return section == Section.MESSAGE_TO_TRAIN ? RBC_SYSTEM_VERSION : SESSION_ESTABLISHED;
    }

    /** The version, or absent if the session has not told it. */
    int version(long key) {
        int index = indexOf(key);
        return index < 0 ? Timeline.ABSENT : versions[index];
    }

    /** Follows the message between these bits, and returns the version that it sets, or absent. */
    int see(long key, Section section, byte[] bytes, int from, int to) {
        if (from + VERSION_AT + VERSION_BITS > to || WordReads.read(bytes, from, Byte.SIZE) != negotiating(section)) {
            return Timeline.ABSENT;
        }
        // One flipped bit makes a 32 of a 33 or 34, whose bits would then spoil the rest of the session.
        if (section == Section.MESSAGE_TO_TRAIN
                && WordReads.read(bytes, from + Byte.SIZE, LENGTH_BITS)
                        != (VERSION_AT + VERSION_BITS + 7) / Byte.SIZE) {
            return Timeline.ABSENT;
        }
        int version = section == Section.MESSAGE_TO_TRAIN
                ? WordReads.read(bytes, from + VERSION_AT, VERSION_BITS)
                : lowered(version(key), bytes, from, to);
        if (version != Timeline.ABSENT) {
            put(key, version);
        }
        return version;
    }

    /** With an RBC of 2.2 or 2.3, the session runs in the highest version that the train lists too (6.5.2.3). */
    private static int lowered(int announced, byte[] bytes, int from, int to) {
        if (announced < VERSION_2_2 || announced >= VERSION_3_0) {
            return Timeline.ABSENT;
        }
        var supported = new Listener() {
            int highest = VERSION_2_0;

            @Override
            public void field(Variable variable, long value, int offset, int depth) {
                if (variable.name().equals("M_VERSION")) {
                    highest = Math.max(highest, (int) value);
                }
            }
        };
        new Interpreter(bytes, from, to, supported).read(Section.MESSAGE_TO_TRACK, Subset026.schema(announced));
        return Math.min(announced, supported.highest);
    }

    void put(long key, int version) {
        int index = indexOf(key);
        if (index < 0 && size == MOST) {
            index = oldest;
            oldest = (oldest + 1) % MOST;
        } else if (index < 0) {
            reserve(size + 1);
            index = size++;
        }
        keys[index] = key;
        versions[index] = (byte) version;
    }

    void copyFrom(SessionVersions other) {
        reserve(other.size);
        System.arraycopy(other.keys, 0, keys, 0, other.size);
        System.arraycopy(other.versions, 0, versions, 0, other.size);
        size = other.size;
        oldest = other.oldest;
    }

    private void reserve(int sessions) {
        if (sessions > keys.length) {
            keys = Arrays.copyOf(keys, 2 * sessions);
            versions = Arrays.copyOf(versions, keys.length);
        }
    }

    private int indexOf(long key) {
        int index = size;
        while (--index != -1) {
            if (keys[index] == key) {
                break;
            }
        }
        return index;
    }
}

package org.etcslog.decoder.internal.framing;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/** Books every byte of an input as decoded, framing or skipped. What lies between two bookings is a gap. */
final class ByteLedger {
    static final int MAX_GAPS = 100_000;

    private final List<Source.Damage> damage = new ArrayList<>();
    private long booked;
    private long decoded;
    private long framing;
    private long skipped;
    private long unlistedGaps;

    private @Nullable Fault fault;
    private long passed;
    private long zeros;
    private long ones;

    /** The offset up to which all is booked. */
    long booked() {
        return booked;
    }

    /** Books a stretch of records and their frames, and the gap before it. */
    void book(long from, long to, long recordBytes) {
        closeGap(from);
        decoded += recordBytes;
        framing += to - from - recordBytes;
        booked = to;
    }

    /** Names the cause of the open gap, unless it has one. */
    void blame(Fault cause) {
        fault = fault == null ? cause : fault;
    }

    /** Notes what the open gap is made of. */
    void pass(byte[] bytes, int from, int to) {
        int zeroCount = 0;
        int oneCount = 0;
        for (int i = from; i < to; i++) {
            zeroCount += bytes[i] == 0 ? 1 : 0;
            oneCount += bytes[i] == -1 ? 1 : 0;
        }
        zeros += zeroCount;
        ones += oneCount;
        passed += Math.max(0, to - from);
    }

    void closeGap(long end) {
        long length = end - booked;
        if (length > 0) {
            skipped += length;
            if (damage.size() < MAX_GAPS) {
                damage.add(new Source.Damage(booked, length, null, reason(length)));
            } else {
                unlistedGaps++;
            }
        }
        booked = end;
        fault = null;
        passed = 0;
        zeros = 0;
        ones = 0;
    }

    private String reason(long length) {
        long filled = Math.max(zeros, ones);
        String fill = zeros > ones ? "zero bytes" : "0xFF fill";
        if (filled >= length || (filled > 0 && filled == passed)) {
            return fill;
        }
        if (filled > Header.LONGEST && filled > length * 3 / 4) {
            return fill.concat(" and the remains of records");
        }
        return fault == null ? "bytes that are not a record" : fault.reason;
    }

    Source.Bytes bytes() {
        return new Source.Bytes(booked, decoded, framing, skipped);
    }

    List<Source.Damage> damage() {
        return List.copyOf(damage);
    }

    long unlistedGaps() {
        return unlistedGaps;
    }
}

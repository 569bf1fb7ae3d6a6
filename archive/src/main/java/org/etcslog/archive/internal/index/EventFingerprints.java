package org.etcslog.archive.internal.index;

import java.util.Objects;
import org.apache.lucene.util.BitUtil;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;

/**
 * Hashes the events of one file, so that an event is recognised in any other file and container. Raw bytes count where
 * there are any: a radio message may read differently in a download that lacks the start of its session.
 */
final class EventFingerprints {
    private long lastTimed;

    /** The fingerprint of the next event in file order. */
    long next(Timeline events, int index) {
        long time = events.time(index);
        long print = mix(mix(time, events.kind(index).id().hashCode()), events.engine(index));
        byte[] raw = events.raw(index);
        print = mix(print, events.rbc(index));
        print = raw.length > 0 ? bytes(print, raw) : content(print, events, index);
        if (time == Timeline.NO_TIME) {
            // Start-ups with an unset clock look alike on every day; the record before them tells them apart.
            return mix(print, lastTimed);
        }
        lastTimed = print;
        return print;
    }

    private static long bytes(long hash, byte[] raw) {
        long print = mix(hash, raw.length);
        int at = 0;
        for (; at + Long.BYTES <= raw.length; at += Long.BYTES) {
            print = mix(print, (long) BitUtil.VH_LE_LONG.get(raw, at));
        }
        for (; at < raw.length; at++) {
            print = mix(print, raw[at]);
        }
        return print;
    }

    private static long content(long hash, Timeline events, int index) {
        long print = fields(fields(hash, events.header(index)), events.payload(index));
        for (String label : events.labels(index)) {
            print = text(print, label);
        }
        return text(print, Objects.requireNonNullElse(events.text(index), ""));
    }

    private static long fields(long hash, Payload fields) {
        long print = hash;
        for (int i = 0, size = fields.size(); i < size; i++) {
            print = mix(print, fields.value(i));
        }
        return print;
    }

    private static long text(long hash, String text) {
        long print = mix(hash, text.length());
        for (int i = 0; i < text.length(); i++) {
            print = mix(print, text.charAt(i));
        }
        return print;
    }

    private static long mix(long hash, long value) {
        long mixed = (Long.rotateLeft(hash * 0xBF58476D1CE4E5B9L, 31) ^ value) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }
}

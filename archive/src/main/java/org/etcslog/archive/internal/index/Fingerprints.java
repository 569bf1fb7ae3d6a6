package org.etcslog.archive.internal.index;

import java.util.Objects;
import org.etcslog.archive.internal.query.Vocabulary;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;

/** Hashes the events of one file by what they say, so that an event is recognised in any other file and container. */
final class Fingerprints {
    private long lastTimed;

    /** The fingerprint of the next event in file order. */
    long next(Timeline events, int index) {
        long time = events.time(index);
        Payload header = events.header(index);
        long print = mix(mix(time, events.kind(index).id().hashCode()), events.engine(index));
        print = header.size() > 0 ? fields(print, header, header.size()) : mix(print, events.rbc(index));
        print = content(print, events, index);
        if (time == Timeline.NO_TIME) {
            // Start-ups with an unset clock look alike on every day; the record before them tells them apart.
            return mix(print, lastTimed);
        }
        lastTimed = print;
        return print;
    }

    private static long content(long hash, Timeline events, int index) {
        Payload payload = events.payload(index);
        Kind kind = events.kind(index);
        int stamp = kind == Kind.RADIO_TO_TRAIN || kind == Kind.RADIO_TO_TRACK ? payload.indexOf("T_TRAIN", 0) : -1;
        if (stamp >= 0) {
            // What follows the time stamp reads differently in a download that lacks the start of the session.
            return fields(hash, payload, stamp + 1);
        }
        long print = fields(hash, payload, payload.size());
        for (String label : events.labels(index)) {
            print = text(print, label);
        }
        return text(print, Objects.requireNonNullElse(events.text(index), ""));
    }

    private static long fields(long hash, Payload fields, int count) {
        long print = hash;
        for (int i = 0; i < count; i++) {
            if (!fields.name(i).equals(Vocabulary.DRIVER_ID)) {
                print = mix(print, fields.value(i));
            }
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

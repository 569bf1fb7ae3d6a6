package org.etcslog.archive.internal.web;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.etcslog.archive.Hit;
import org.etcslog.archive.internal.query.Key;
import org.etcslog.common.Counts;
import org.jspecify.annotations.Nullable;

/** How the templates write values. */
final class ValueFormats {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int DEEPEST = 6;

    ValueFormats() {}

    String time(@Nullable Instant time) {
        return time == null ? "no time" : TIME.format(time);
    }

    /** Without the parts that are zero. */
    String roundTime(Instant time) {
        return time(time).replaceFirst("( 00:00)?(:00)?\\.000$", "");
    }

    String number(long number) {
        return Counts.grouped(number);
    }

    String hits(long number) {
        return Counts.of(number, "hit");
    }

    /** The class that indents a field. */
    String depth(int depth) {
        return "depth" + Math.min(depth, DEEPEST);
    }

    /** The address of a search. */
    String search(String query) {
        return Address.of(query).link();
    }

    /** The address of a hit in the timeline; null if it has no time. */
    @Nullable
    String timeline(Hit hit) {
        Instant time = hit.time();
        if (time == null) {
            return null;
        }
        boolean event = hit.outcome() == null && !hit.kind().equals(Key.INCIDENT);
        return event
                ? timeline(
                        hit.id().substring(0, hit.id().indexOf('-')), hit.engine(), time, hit.run() + "@" + hit.place())
                : ArchiveTimelines.link(hit.id(), time, time, "");
    }

    static String timeline(String entry, @Nullable Integer engine, Instant time, String place) {
        return ArchiveTimelines.link(entry + (engine == null ? "" : "-" + engine), time, time, place);
    }
}

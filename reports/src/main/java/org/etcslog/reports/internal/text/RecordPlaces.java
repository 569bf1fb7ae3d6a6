package org.etcslog.reports.internal.text;

import org.etcslog.decoder.Event;

/** Where a record stands, in one wording for every document. */
public final class RecordPlaces {
    private RecordPlaces() {}

    /** Whether it was read from a video. */
    public static boolean isFilmed(Event event) {
        return event.fields().stream().anyMatch(field -> field.name().equals("T_VIDEO"));
    }

    /** Such as "run.jru, offset 1024" or "rbc.csv, line 17". */
    public static String place(Event event, DocumentWords words) {
        if (event.line() != null) {
            return words.get(isFilmed(event) ? "at_second" : "at_line", event.source(), event.line());
        }
        return event.offset() == null ? event.source() : words.get("at_offset", event.source(), event.offset());
    }
}

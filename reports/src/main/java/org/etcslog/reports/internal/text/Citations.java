package org.etcslog.reports.internal.text;

import org.etcslog.decoder.Event;
import org.jspecify.annotations.Nullable;

/** Where a record stands, in one wording for every document. */
public final class Citations {
    private Citations() {}

    /** Such as "run.jru, offset 1024" or "rbc.csv, line 17". */
    public static String place(String file, @Nullable Long offset, @Nullable Long line, Words words) {
        if (line != null) {
            return words.get("at_line", file, line);
        }
        return offset == null ? file : words.get("at_offset", file, offset);
    }

    public static String place(Event event, Words words) {
        return place(event.source(), event.offset(), event.line(), words);
    }
}

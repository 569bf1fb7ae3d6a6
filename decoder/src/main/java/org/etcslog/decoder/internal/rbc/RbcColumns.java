package org.etcslog.decoder.internal.rbc;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.etcslog.common.Lists;
import org.etcslog.decoder.internal.text.Table;
import org.etcslog.decoder.internal.text.TimeColumns;
import org.jspecify.annotations.Nullable;

/** Where the rows of an RBC log keep each value; -1 for one that they lack. */
record RbcColumns(TimeColumns time, int direction, int engine, int rbc, int event, int hex, int detail, int fields) {
    /** The titles and JSON keys of the native form. */
    static final List<String> NAMES =
            List.of("date", "time", "direction", "nid_engine", "rbc", "event", "hex", "detail");

    /** A profile can also point at a message that is printed as NAME=value. */
    static final List<String> PROFILE_NAMES = Lists.concat(NAMES, List.of("fields"));

    /** Marks what {@code etcslog decode} writes, which has a time, a NID_ENGINE and hex too. */
    static final String OWN_EXPORT = "recorded_time";

    /** For rows whose cells are in the order of {@link #PROFILE_NAMES}. */
    static final RbcColumns IN_ORDER = new RbcColumns(new TimeColumns(0, 1), 2, 3, 4, 5, 6, 7, 8);

    /** Null unless these are the titles of the native form. */
    static @Nullable RbcColumns in(List<String> titles) {
        TimeColumns time = TimeColumns.in(titles);
        if (time == null || Table.column(titles, OWN_EXPORT) >= 0) {
            return null;
        }
        RbcColumns columns = new RbcColumns(
                time,
                Table.column(titles, "direction"),
                Table.column(titles, "nid_engine", "engine"),
                Table.column(titles, "rbc"),
                Table.column(titles, "event"),
                Table.column(titles, "hex"),
                Table.column(titles, "detail", "details"),
                -1);
        return columns.isLog(column -> column >= 0) ? columns : null;
    }

    /** A time and a hex alone could as well be a recorder's export, so one more value is asked for. */
    boolean isLog(IntPredicate present) {
        boolean content = present.test(hex) || present.test(event);
        return content
                && IntStream.of(direction, engine, rbc, event, hex, detail)
                                .filter(present)
                                .count()
                        >= 2;
    }
}

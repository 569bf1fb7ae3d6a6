package org.etcslog.archive.internal.query;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Times in a query. One stands for its whole year, month, day or minute; only between brackets, for its first instant. */
final class QueryTimes {
    private static final Pattern TIME = Pattern.compile("(?i)(\\d{4})(?:-(\\d\\d)(?:-(\\d\\d)"
            + "(?:[T ](\\d\\d)(?::(\\d\\d)(?::(\\d\\d)(?:\\.(\\d{1,3}))?)?)?(Z|[+-]\\d\\d:\\d\\d)?)?)?)?");
    private static final List<ChronoUnit> UNITS = List.of(
            ChronoUnit.YEARS,
            ChronoUnit.MONTHS,
            ChronoUnit.DAYS,
            ChronoUnit.HOURS,
            ChronoUnit.MINUTES,
            ChronoUnit.SECONDS,
            ChronoUnit.MILLIS);

    private QueryTimes() {}

    static Query.Time range(Token place, Values.@Nullable Bound from, Values.@Nullable Bound to) {
        if (from != null && to != null && from.included() && to.included()) {
            Query.Time period = period(from.value());
            if (period.equals(period(to.value()))) {
                return period;
            }
        }
        long first = from == null ? Timeline.NO_TIME + 1 : period(from.value()).from() + (from.included() ? 0 : 1);
        long last = to == null ? Long.MAX_VALUE : period(to.value()).from() - (to.included() ? 0 : 1);
        if (first > last) {
            throw place.error("the range ends before it begins", "put the earlier time first");
        }
        return new Query.Time(first, last);
    }

    /** So "after the 16th" begins on the 17th, and "up to the 16th" has all of it. */
    static Query.Time compared(Values.Bound bound, boolean below) {
        Query.Time period = period(bound.value());
        return below
                ? new Query.Time(Timeline.NO_TIME + 1, bound.included() ? period.to() : period.from() - 1)
                : new Query.Time(bound.included() ? period.from() : period.to() + 1, Long.MAX_VALUE);
    }

    /** The span in words. */
    static String describe(Query.Time span) {
        String from = span.from() == Timeline.NO_TIME + 1 ? "the beginning" : words(span.from());
        String to = span.to() == Long.MAX_VALUE ? " on" : " until just before " + words(span.to() + 1);
        return "time is searched from " + from + to + " (UTC)";
    }

    private static String words(long millis) {
        return Instant.ofEpochMilli(millis).toString().replace('T', ' ').replaceFirst("(:00)?Z", "");
    }

    private static Query.Time period(Token value) {
        Matcher parts = TIME.matcher(value.text());
        if (!parts.matches()) {
            throw noTime(value);
        }
        int given = 1;
        while (given < UNITS.size() && parts.group(given + 1) != null) {
            given++;
        }
        String fraction = Objects.requireNonNullElse(parts.group(7), "") + "000";
        try {
            OffsetDateTime start = OffsetDateTime.of(
                    part(parts, 1, 0),
                    part(parts, 2, 1),
                    part(parts, 3, 1),
                    part(parts, 4, 0),
                    part(parts, 5, 0),
                    part(parts, 6, 0),
                    Integer.parseInt(fraction.substring(0, 3)) * 1_000_000,
                    ZoneOffset.of(
                            Objects.requireNonNullElse(parts.group(8), "Z").toUpperCase(Locale.ROOT)));
            OffsetDateTime end = start.plus(1, UNITS.get(given - 1));
            return new Query.Time(
                    start.toInstant().toEpochMilli(), end.toInstant().toEpochMilli() - 1);
        } catch (DateTimeException e) {
            throw noTime(value);
        }
    }

    private static int part(Matcher parts, int group, int absent) {
        return parts.group(group) == null ? absent : Integer.parseInt(parts.group(group));
    }

    private static InputException noTime(Token value) {
        return value.error(
                "'" + value.text() + "' is no time", "write it like 2026-03, 2026-03-01 or 2026-03-01T14:30+01:00");
    }
}

package org.etcslog.cli.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import org.etcslog.common.Quoting;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --from} and {@code --to}. A time without an offset is in the given zone, or else in UTC. */
final class TimeFlags {
    private static final int DATE_LENGTH = "2026-03-02".length();

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description =
                    "Leave out what is earlier, such as 2026-03-02T09:15:00Z. UTC unless it or --zone says otherwise.")
    private @Nullable String from;

    @Option(
            names = "--to",
            paramLabel = "TIME",
            description = "Leave out what is later. A date includes that whole day.")
    private @Nullable String to;

    @Nullable
    Instant from(@Nullable ZoneId zone) {
        return from == null ? null : parse("--from", from, zone, false);
    }

    @Nullable
    Instant to(@Nullable ZoneId zone) {
        Instant start = from(zone);
        Instant end = to == null ? null : parse("--to", to, zone, true);
        if (start != null && end != null && end.isBefore(start)) {
            throw InputException.of("--to", end + " is before --from " + start, "swap them");
        }
        return end;
    }

    static Instant parse(String flag, String typed, @Nullable ZoneId given, boolean endOfDay) {
        ZoneId zone = given == null ? ZoneOffset.UTC : given;
        String text = typed.strip().replace(' ', 'T');
        try {
            if (text.length() == DATE_LENGTH) {
                LocalDate day = LocalDate.parse(text);
                return endOfDay
                        ? day.plusDays(1).atStartOfDay(zone).toInstant().minusMillis(1)
                        : day.atStartOfDay(zone).toInstant();
            }
            TemporalAccessor time =
                    DateTimeFormatter.ISO_DATE_TIME.parseBest(text, OffsetDateTime::from, LocalDateTime::from);
            return time instanceof LocalDateTime local ? local.atZone(zone).toInstant() : Instant.from(time);
        } catch (DateTimeException e) {
            throw InputException.of(
                    flag, Quoting.quote(typed) + " is no time", "write it like 2026-03-02T09:15:00Z or 2026-03-02");
        }
    }
}

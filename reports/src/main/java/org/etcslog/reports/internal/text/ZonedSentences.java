package org.etcslog.reports.internal.text;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** The analyzer's sentences give times of day in UTC. A protocol shows them as it shows all its other times. */
final class ZonedSentences {
    private static final Pattern IN_UTC = Pattern.compile("\\b((?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d\\.\\d\\d) UTC\\b");
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss.SS", Locale.ROOT);

    private ZonedSentences() {}

    /** A time of day is taken on the date that brings it closest to {@code near}. */
    static String rewrite(String sentence, ZoneId zone, Instant near) {
        return IN_UTC.matcher(sentence).replaceAll(found -> {
            Instant sameDay = near.atOffset(ZoneOffset.UTC)
                    .with(LocalTime.parse(found.group(1)))
                    .toInstant();
            long days = Math.round(Duration.between(sameDay, near).toMinutes() / (24 * 60.0));
            return CLOCK.format(sameDay.plus(Duration.ofDays(days)).atZone(zone));
        });
    }
}

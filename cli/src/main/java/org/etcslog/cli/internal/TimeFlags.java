package org.etcslog.cli.internal;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etcslog.common.Quoting;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.TypedTimes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --from} and {@code --to}. A time without an offset is in the given zone, or else in UTC. */
final class TimeFlags {
    private static final int DATE_LENGTH = "2026-03-02".length();

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description =
                    "Leave out what is earlier, such as 10:41 or 2026-03-02T09:15:00Z. UTC unless it or --zone says otherwise.")
    private @Nullable String from;

    @Option(
            names = "--to",
            paramLabel = "TIME",
            description = "Leave out what is later. A date includes that whole day.")
    private @Nullable String to;

    private @Nullable List<Source> sources;

    /** The files are read only for a time of day, which takes its date from them. */
    @Nullable
    Instant from(List<Path> files, DecodeOptions options) {
        return from == null ? null : parse("--from", from, files, options);
    }

    @Nullable
    Instant to(List<Path> files, DecodeOptions options) {
        Instant start = from(files, options);
        Instant end = to == null ? null : parse("--to", to, files, options);
        if (start != null && end != null && end.isBefore(start)) {
            throw InputException.of(
                    "--to",
                    TypedTimes.shown(end, options.zone()) + " is before --from "
                            + TypedTimes.shown(start, options.zone()),
                    "swap them");
        }
        return end;
    }

    Instant parse(String flag, String typed, List<Path> files, DecodeOptions options) {
        ZoneId zone = options.zone() == null ? ZoneOffset.UTC : options.zone();
        String text = typed.strip().replace(' ', 'T');
        try {
            if (text.matches("\\d\\d?:\\d\\d.*")) {
                return onTheDayOf(
                        flag,
                        (text.charAt(1) == ':' ? "0" : "") + text.replace(',', '.'),
                        zone,
                        sources(files, options));
            }
            if (text.length() == DATE_LENGTH) {
                LocalDate day = LocalDate.parse(text);
                return flag.equals("--to")
                        ? day.plusDays(1).atStartOfDay(zone).toInstant().minusMillis(1)
                        : day.atStartOfDay(zone).toInstant();
            }
            return dated(text, zone);
        } catch (DateTimeException e) {
            throw InputException.of(
                    flag,
                    Quoting.quote(typed) + " is no time",
                    "write it like 10:41, 2026-03-02T09:15:00Z or 2026-03-02");
        }
    }

    private static Instant dated(String text, ZoneId zone) {
        TemporalAccessor time =
                DateTimeFormatter.ISO_DATE_TIME.parseBest(text, OffsetDateTime::from, LocalDateTime::from);
        return time instanceof LocalDateTime local ? local.atZone(zone).toInstant() : Instant.from(time);
    }

    /** The one such time within the recording, or else the nearest. A bound that leaves nothing is rather in the wrong zone. */
    private static Instant onTheDayOf(String flag, String time, ZoneId zone, List<Source> sources) {
        boolean anyRecorder = sources.stream().anyMatch(source -> source.type() == Source.Type.RECORDER);
        List<Instant> ends = sources.stream()
                .filter(source -> !anyRecorder || source.type() == Source.Type.RECORDER)
                .flatMap(source -> Stream.of(source.first(), source.last()))
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        if (ends.isEmpty()) {
            throw InputException.of(flag, "no file has a date for " + time, "check that the files have times");
        }
        Instant first = ends.get(0);
        Instant last = ends.get(ends.size() - 1);
        LocalDate day = LocalDate.ofInstant(first, zone);
        List<Instant> times = IntStream.rangeClosed(-1, 2)
                .mapToObj(days -> dated(day.plusDays(days) + "T" + time, zone))
                .toList();
        List<Instant> within = times.stream()
                .filter(at -> !at.isBefore(first) && !at.isAfter(last))
                .toList();
        String span = TypedTimes.shown(first, zone) + " to " + TypedTimes.shown(last, zone);
        if (within.size() > 1) {
            throw InputException.of(
                    flag, time + " comes more than once from " + span, "add the date, as in " + day + "T" + time);
        }
        Instant middle = first.plus(Duration.between(first, last).dividedBy(2));
        Instant nearest = Collections.min(
                times, Comparator.comparing(at -> Duration.between(at, middle).abs()));
        if (flag.equals("--to") ? nearest.isBefore(first) : nearest.isAfter(last)) {
            throw InputException.of(
                    flag,
                    time + " lies outside the recording, which runs from " + span,
                    "if you mean local time, give its zone, as in --zone Europe/Warsaw");
        }
        return nearest;
    }

    private List<Source> sources(List<Path> files, DecodeOptions options) {
        if (sources == null) {
            // The reading that follows reports what is wrong with a file.
            sources = Decoder.inspect(files, options.withAnonymise(false).withUnusable(problem -> {}));
        }
        return sources;
    }
}

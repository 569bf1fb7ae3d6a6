package org.etcslog.reports.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.RecordingGap;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Translations;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/** The fixed words of the documents, from labels.properties, and the way that one language writes numbers and times. */
public record DocumentWords(Language language, ZoneId zoneId) {
    private static final Translations LABELS = new Translations("org.etcslog.reports.labels");
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter DOTTED = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);

    private static final Pattern ADVICE = Pattern.compile("; [^;]*(?<![\\w-])(--[a-z]|'etcslog )[^;]*");

    public String zone() {
        return zoneId.normalized().equals(ZoneOffset.UTC) ? "UTC" : zoneId.getId();
    }

    /** The words of a key, with {0}, {1} and so on filled in. */
    public String get(String key, Object... values) {
        return LABELS.format(
                language,
                key,
                Arrays.stream(values)
                        .map(value -> value instanceof Text text ? of(text) : String.valueOf(value))
                        .toList());
    }

    /** The words for an enum's constant: the key is the group, an underscore and the name in lower case. */
    public String name(String group, Enum<?> constant) {
        return get(group + "_" + constant.name().toLowerCase(Locale.ROOT));
    }

    /** The text in this language; empty for null, as with every method here. */
    public String of(@Nullable Text text) {
        return text == null ? "" : text.in(language, zoneId);
    }

    public List<String> of(List<Text> texts) {
        return texts.stream().map(this::of).toList();
    }

    /** A step's number, or the word for the start or the end. */
    public String step(String id) {
        return id.equals("start") || id.equals("end") ? get(id) : id;
    }

    /** The time of day with milliseconds. */
    public String clock(@Nullable Instant time) {
        return time == null ? "" : CLOCK.format(time.atZone(zoneId));
    }

    /** The time of day in seconds. */
    public String time(@Nullable Instant time) {
        return time == null ? "" : TIME.format(time.atZone(zoneId));
    }

    public String date(@Nullable Instant time) {
        return time == null
                ? ""
                : (language == Language.EN ? DateTimeFormatter.ISO_LOCAL_DATE : DOTTED).format(time.atZone(zoneId));
    }

    public String dateTime(@Nullable Instant time) {
        return time == null ? "" : date(time) + ", " + time(time) + " " + zone();
    }

    public String number(double value, int decimals) {
        String text = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
        return language == Language.EN ? text : text.replace('.', ',');
    }

    public String seconds(@Nullable Duration duration) {
        return duration == null ? "" : number(duration.toMillis() / 1000.0, 2) + "\u00a0s";
    }

    /** How a file's clock was tied to the recorder's. */
    public String alignment(Source.Clock clock) {
        return get(
                "clock_" + clock.basis().name().toLowerCase(Locale.ROOT),
                (clock.aheadMillis() > 0 ? "+" : "") + number(clock.aheadMillis() / 1000.0, 3),
                number(clock.uncertaintyMillis() / 1000.0, 3),
                number(clock.driftPpm(), 1),
                clock.matches());
    }

    public String gap(RecordingGap gap) {
        return get("gap", clock(gap.from()), clock(gap.to()), seconds(Duration.between(gap.from(), gap.to())));
    }

    /** The decoder warns in English and names flags. A document leaves those clauses out; in another language it counts. */
    public List<String> warnings(int limit, List<String> english) {
        if (language != Language.EN) {
            return english.isEmpty() ? List.of() : List.of(get("warnings_elsewhere", english.size()));
        }
        return atMost(
                limit,
                english.stream()
                        .map(warning -> ADVICE.matcher(warning).replaceAll(""))
                        .toList());
    }

    public static String orDash(String text) {
        return text.isEmpty() ? "–" : text;
    }

    public static String speed(@Nullable Integer kmh) {
        return kmh == null ? "" : kmh + "\u00a0km/h";
    }

    /** The first lines, and one more that counts the rest. */
    public List<String> atMost(int limit, List<String> lines) {
        return lines.size() <= limit
                ? lines
                : Stream.concat(lines.stream().limit(limit), Stream.of(get("more", lines.size() - limit)))
                        .toList();
    }

    /** The parts that are there, between middle dots. */
    public static String dotted(@Nullable Object... parts) {
        return Arrays.stream(parts)
                .map(part -> Objects.toString(part, ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}

package org.etcslog.decoder.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the time in a line of a log whose form nobody has described. */
public final class LineTimes {
    private static final String MONTH =
            "(?i:jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\\p{L}{0,6}\\.?";

    static final Pattern DATE =
            Pattern.compile("(?<![\\d.])(?:\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.](?:\\d{4}|\\d\\d)"
                    + "|\\d\\d?\\.?[ -]" + MONTH + "[ -]\\d{4}|" + MONTH + " +\\d\\d?,? \\d{4})(?!\\d|\\.\\d)");

    private static final Pattern DATE_BEFORE =
            Pattern.compile("(" + DATE + "|(?<![\\d.])(?:20\\d{6}|\\d\\d\\.\\d\\d\\.|\\d\\d-\\d\\d|" + MONTH
                    + " +\\d\\d?|\\d\\d?\\.? " + MONTH + "))[T_ ,;|\\t\"\\]\\[-]{1,4}$");

    /** Bytes with colons between them are no time. */
    private static final Pattern CLOCK = Pattern.compile(
            "(?<!\\d|\\p{XDigit}\\p{XDigit}:)((?:[01]?\\d|2[0-3]):[0-5]\\d:[0-5]\\d"
                    + "(?:[.,]\\d{1,9}(?![\\d/]|\\p{XDigit}{8})|:\\d{3})?)(?!\\d|:\\p{XDigit}{2})"
                    + "((?: ?[AP]M\\b)?(?:Z\\b| ?[+-][01]\\d:?[03]0\\b| (?:UTC|GMT|CES?T|MES?Z|EES?T)\\b)?)( 20\\d\\d\\b)?");

    private static final Pattern COMPACT =
            Pattern.compile("(?<!\\w)20\\d\\d[01]\\d[0-3]\\d[T_ -]?[0-2]\\d[0-5]\\d[0-5]\\d(?:[.,]\\d{1,9})?Z?(?!\\w)");

    /** Unix time, or seconds since the start. A plain number counts only as the first thing in its line. */
    private static final Pattern NUMBER = Pattern.compile(
            "^[\\[(<\" +]{0,8}(1\\d{9}(?:\\d{3}){0,2}(?:\\.\\d{1,9})?|\\d{1,8}[.,]\\d{1,9}+)(?![\\w.:]\\w)s?");

    /** A time stands near the start of its line. */
    private static final int REACH = 200;

    private static final int LONGEST_DATE = 28;

    /** A time as {@link TimedRows} reads it, and where it stands in its line. */
    public record Found(String text, int from, int to) {}

    private LineTimes() {}

    /** Null if the line has none. */
    public static @Nullable Found find(String line) {
        int reach = Math.min(line.length(), REACH);
        // The search is slow, and a dump's lines have no time.
        int colon = line.indexOf(':');
        Matcher clock = CLOCK.matcher(line).useTransparentBounds(true);
        if (colon >= 0
                && colon < reach
                && clock.region(Math.max(0, colon - 2), reach).find()) {
            Matcher date = DATE_BEFORE
                    .matcher(line)
                    .useTransparentBounds(true)
                    .region(Math.max(0, clock.start() - LONGEST_DATE), clock.start());
            String time = clock.group(1) + clock.group(2);
            if (!date.find()) {
                return new Found(time, clock.start(), clock.end(2));
            }
            // As in "Jun 9 09:56:51 2026".
            boolean yearFollows = clock.group(3) != null
                    && Character.isLetter(date.group(1).charAt(0))
                    && !date.group(1).matches(".*\\d{4}");
            return new Found(
                    date.group(1) + (yearFollows ? clock.group(3) : "") + " " + time,
                    date.start(),
                    yearFollows ? clock.end() : clock.end(2));
        }
        Matcher compact = COMPACT.matcher(line).useTransparentBounds(true).region(0, Math.min(reach, 2 * LONGEST_DATE));
        if (compact.find()) {
            return new Found(compact.group(), compact.start(), compact.end());
        }
        Matcher number = NUMBER.matcher(line);
        return number.lookingAt() ? new Found(number.group(1), number.start(1), number.end()) : null;
    }
}

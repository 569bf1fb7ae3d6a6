package org.etcslog.decoder.internal.text;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.etcslog.common.Folding;
import org.jspecify.annotations.Nullable;

/** Dates and times in the forms that people and spreadsheets write. */
final class WrittenTimes {
    static final int LONGEST = 100;

    private static final long SPREADSHEET_EPOCH_DAY = LocalDate.of(1899, 12, 30).toEpochDay();
    private static final Pattern NUMBER = Pattern.compile("\\d{5,19}(?:[.,]\\d{1,15})?");
    private static final Pattern COMPACT =
            Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)[Tt_ -]?(\\d\\d):?(\\d\\d):?(\\d\\d)((?:[.,Z+ -].*)?)");
    private static final Pattern WRITTEN =
            Pattern.compile("(?<date>.*?)(?:^|[Tt_ ,-])(?<hour>\\d{1,2}):(?<minute>\\d\\d?)"
                    + "(?::(?<second>\\d\\d?)(?:[.,](?<fraction>\\d{1,9})|:(?<millis>\\d{1,3}))?)?(?!\\d)"
                    + " ?(?:(?<half>[AaPp])\\.? ?[Mm]\\.?)? ?(?:Uhr)? ?(?<zone>.*)");
    private static final Pattern DOTTED_TIME = Pattern.compile("(?<= )(\\d\\d?)\\.(\\d\\d)\\.(\\d\\d)(?=[.,]\\d+$|$)");
    private static final Pattern OFFSET =
            Pattern.compile("(?:UTC|GMT)? ?([+-])(\\d\\d?):?(\\d\\d)?(?: ?[\\[(].*| [A-Z]+)?");
    private static final Pattern DATE_PART = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern EITHER_ORDER =
            Pattern.compile("(?<![\\d/-])(\\d\\d?)[/-](\\d\\d?)[/-]\\d{2,4}(?!\\d)");
    private static final Map<String, Integer> ZONE_HOURS =
            Map.of("Z", 0, "UTC", 0, "GMT", 0, "WET", 0, "CET", 1, "MEZ", 1, "CEST", 2, "MESZ", 2, "EET", 2, "EEST", 3);
    /** How English, German and Polish month names begin, folded; Polish dates also use Roman numerals. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan.*|sty.*|i",
                    "feb.*|lut.*|ii",
                    "mar.*|mrz|iii",
                    "apr.*|kwi.*|iv",
                    "ma[yij].*|v",
                    "jun.*|cze|czerw.*|vi",
                    "jul.*|lip.*|vii",
                    "aug.*|sie.*|viii",
                    "sep.*|wrz.*|ix",
                    "o[ck]t.*|paz.*|x",
                    "nov.*|lis.*|xi",
                    "de[cz].*|gru.*|xii")
            .map(Pattern::compile)
            .toList();

    private WrittenTimes() {}

    static Stamp parse(String written, boolean dayFirst) {
        if (written.isEmpty()) {
            throw new BadRow("the time is missing");
        }
        if (written.length() > LONGEST) {
            throw notATime(written);
        }
        String text = written.replaceAll("\\h+", " ").replace('\u2212', '-').strip();
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            text = compact.replaceFirst("$1-$2-$3T$4:$5:$6$7");
        } else if (NUMBER.matcher(text).matches()) {
            return number(text);
        } else if (text.indexOf(':') < 0) {
            text = DOTTED_TIME.matcher(text).replaceFirst("$1:$2:$3");
        }
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()) {
            throw notATime(written);
        }
        if (parts.group("date").isEmpty()) {
            throw BadRow.of(written, "has no date");
        }
        try {
            LocalDateTime time = date(written, parts.group("date"), dayFirst).atTime(timeOfDay(parts));
            return new Stamp(
                    time.toInstant(ZoneOffset.UTC).toEpochMilli(),
                    offset(parts.group("zone"), time),
                    parts.group("second") != null);
        } catch (DateTimeException | NumberFormatException e) {
            throw notATime(written);
        }
    }

    /** The first two numbers of a date such as 01/02/2026; null for a form whose order is fixed. */
    static int @Nullable [] eitherOrder(String text) {
        if (text.length() > LONGEST || Stamp.iso(text) != null) {
            return null;
        }
        Matcher date = EITHER_ORDER.matcher(text);
        return date.find() ? new int[] {Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2))} : null;
    }

    /** The ranges of days, seconds, milliseconds and microseconds since their epochs lie far apart. */
    private static Stamp number(String text) {
        BigDecimal number = new BigDecimal(text.replace(',', '.'));
        double value = number.doubleValue();
        if (value > 36_526 && value < 73_051 && number.scale() > 0) {
            return new Stamp(Math.round((value + SPREADSHEET_EPOCH_DAY) * Stamp.DAY_MILLIS), Stamp.NO_OFFSET, true);
        }
        for (int digits = 0; digits <= 9; digits += 3) {
            double seconds = value / Math.pow(10, digits);
            if (seconds > 9e8 && seconds < 4.2e9) {
                return new Stamp(number.movePointRight(3 - digits).longValue(), 0, true);
            }
        }
        throw notATime(text);
    }

    private static LocalDate date(String written, String text, boolean dayFirst) {
        List<String> numbers = new ArrayList<>();
        int named = 0;
        for (Matcher part = DATE_PART.matcher(text); part.find(); ) {
            if (Character.isDigit(part.group().charAt(0))) {
                numbers.add(part.group());
            } else if (named == 0) {
                named = month(Folding.fold(part.group()));
            }
        }
        if (numbers.size() != (named > 0 ? 2 : 3)) {
            throw notATime(written);
        }
        int first = Integer.parseInt(numbers.get(0));
        int second = Integer.parseInt(numbers.get(1));
        int last = Integer.parseInt(numbers.get(numbers.size() - 1));
        LocalDate date;
        if (numbers.get(0).length() == 4) {
            date = LocalDate.of(first, named > 0 ? named : second, last);
        } else {
            int year = last < 100 ? 2000 + last : last;
            boolean monthFirst = !dayFirst && eitherOrder(text) != null;
            date = named > 0
                    ? LocalDate.of(year, named, first)
                    : LocalDate.of(year, monthFirst ? first : second, monthFirst ? second : first);
        }
        if (date.getYear() < 1970 || date.getYear() > 2199) {
            throw notATime(written);
        }
        return date;
    }

    private static int month(String word) {
        for (int i = 0; i < MONTHS.size(); i++) {
            if (MONTHS.get(i).matcher(word).matches()) {
                return i + 1;
            }
        }
        return 0;
    }

    private static LocalTime timeOfDay(Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equals("p") || half.equals("P") ? 12 : 0);
        }
        String second = parts.group("second");
        String fraction = parts.group("fraction");
        String millis = parts.group("millis");
        int milli = fraction != null
                ? Integer.parseInt((fraction + "00").substring(0, 3))
                : millis != null ? Integer.parseInt(millis) : 0;
        return LocalTime.of(
                hour,
                Integer.parseInt(parts.group("minute")),
                second == null ? 0 : Integer.parseInt(second),
                milli * 1_000_000);
    }

    private static int offset(String zone, LocalDateTime time) {
        if (zone.isEmpty()) {
            return Stamp.NO_OFFSET;
        }
        Matcher offset = OFFSET.matcher(zone);
        if (offset.matches()) {
            int sign = offset.group(1).equals("-") ? -1 : 1;
            int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
            return ZoneOffset.ofHoursMinutes(sign * Integer.parseInt(offset.group(2)), sign * minutes)
                    .getTotalSeconds();
        }
        String name = zone.replaceAll("[\\[\\]()]", "");
        Integer hours = ZONE_HOURS.get(name.toUpperCase(Locale.ROOT));
        return hours != null
                ? hours * 3600
                : ZoneId.of(name).getRules().getOffset(time).getTotalSeconds();
    }

    private static BadRow notATime(String text) {
        return BadRow.of(text, "is not a date and time such as 2026-06-09T10:51:37.400+02:00");
    }
}

package org.etcslog.decoder.internal.rbc;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.text.BadRow;

/** The values of the native form. Each method throws {@link BadRow} for a text that is none. */
public final class RbcValues {
    public static final String MESSAGE = "message";
    static final String TO_TRAIN = "to-train";
    static final String TO_TRACK = "to-track";

    /** The events that test cases look for. A log may hold others. */
    public static final List<String> EVENTS = List.of(
            MESSAGE,
            "session-requested",
            "session-refused",
            "session-up",
            "session-down",
            "train-registered",
            "train-removed",
            "route-set",
            "signal-aspect",
            "tsr-activated",
            "tsr-revoked",
            "text-sent",
            "dsat-report",
            "emergency-stop-ordered",
            "rbc-failure",
            "rbc-recovery",
            "interlocking-failure",
            "interlocking-recovery",
            "position-assigned");

    private static final int MAX_IDENTITY = (1 << 24) - 1;
    private static final Set<String> ABSENT = Set.of("-", "\u2013", "\u2014", "n/a", "na", "#n/a", "null", "none");
    private static final Pattern SPACING = Pattern.compile("[\\h\\v_\\p{Pd}]+");
    private static final Pattern GROUPED =
            Pattern.compile("(\\d{1,3}(?:[.,'\u2019\\h]\\d{3}){1,2}|\\d{1,9})(?:[.,]00?)?");
    private static final Pattern HEX_NUMBER = Pattern.compile("0[xX]\\p{XDigit}{1,6}");
    private static final Pattern SCIENTIFIC = Pattern.compile("(\\d)[.,](\\d{1,20})[eE]\\+?0?([0-7])");
    private static final Pattern PAIR = Pattern.compile("(\\d{1,4})\\h*[/:-]\\h*(\\d{1,5})");

    private RbcValues() {}

    /** Empty, or one of the marks that people put for nothing. */
    static boolean isAbsent(String text) {
        return text.isEmpty() || (text.length() <= 4 && ABSENT.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** In lower case with hyphens; empty for none. */
    static String event(String text) {
        return EVENTS.contains(text) ? text : isAbsent(text) ? "" : hyphenated(text);
    }

    /** With no direction given, NID_MESSAGE tells: the train's messages are numbered from 128. */
    static boolean toTrain(String direction, byte[] message) {
        if (direction.equals(TO_TRAIN) || direction.equals(TO_TRACK)) {
            return direction.equals(TO_TRAIN);
        }
        if (isAbsent(direction)) {
            return message[0] >= 0;
        }
        return switch (hyphenated(direction)) {
            case TO_TRAIN -> true;
            case TO_TRACK -> false;
            default -> throw BadRow.of(direction, "is not a direction (to-train or to-track)");
        };
    }

    /** NID_ENGINE, or {@link Timeline#ABSENT}. */
    static int engine(String text) {
        int engine = digits(text, 0, text.length());
        if (engine < 0) {
            if (isAbsent(text)) {
                return Timeline.ABSENT;
            }
            Matcher grouped = GROUPED.matcher(text);
            if (grouped.matches()) {
                engine = Integer.parseInt(grouped.group(1).replaceAll("\\D", ""));
            } else if (HEX_NUMBER.matcher(text).matches()) {
                engine = Integer.decode(text);
            } else {
                engine = scientific(text);
            }
        }
        if (engine < 0 || engine > MAX_IDENTITY) {
            throw BadRow.of(text, "is not a NID_ENGINE (0 to 16777215)");
        }
        return engine;
    }

    /** A spreadsheet's 4.711E+03, if it still shows every digit; -1 for any other form. */
    private static int scientific(String text) {
        Matcher parts = SCIENTIFIC.matcher(text);
        if (!parts.matches()) {
            return -1;
        }
        String digits = parts.group(1) + parts.group(2);
        int length = Integer.parseInt(parts.group(3)) + 1;
        if (digits.length() < length) {
            throw BadRow.of(text, "is a NID_ENGINE that a spreadsheet may have rounded (format its column as text)");
        }
        return digits.substring(length).matches("0*") ? digits(digits, 0, length) : -1;
    }

    /** From NID_C/NID_RBC, or from the 24-bit ETCS identity; coded as in {@link Timeline#rbc}. */
    static int rbc(String text) {
        int slash = text.indexOf('/');
        int country = digits(text, 0, slash);
        int number = digits(text, slash + 1, text.length());
        if (slash < 0 && number >= 0 && number <= MAX_IDENTITY) {
            return number;
        }
        if (country < 0 || number < 0) {
            if (isAbsent(text)) {
                return Timeline.ABSENT;
            }
            Matcher pair = PAIR.matcher(text);
            if (pair.matches()) {
                country = Integer.parseInt(pair.group(1));
                number = Integer.parseInt(pair.group(2));
            }
        }
        if (!EtcsId.fits(country, number)) {
            throw BadRow.of(text, "is not NID_C/NID_RBC, such as 337/7");
        }
        return EtcsId.of(country, number);
    }

    private static String hyphenated(String text) {
        return SPACING.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("-");
    }

    /** The number that one to nine digits spell, or -1. */
    private static int digits(String text, int from, int to) {
        if (to <= from || to - from > 9) {
            return -1;
        }
        int value = 0;
        for (int i = from; i < to; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }
}

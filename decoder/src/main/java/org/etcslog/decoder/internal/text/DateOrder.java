package org.etcslog.decoder.internal.text;

import java.util.List;
import org.etcslog.common.Quoting;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.source.Input;
import org.jspecify.annotations.Nullable;

/** Finds out from all the dates of a file whether one such as 01/02/2026 begins with the day. */
public final class DateOrder {
    /** The two readings of a date lie at least 27 days apart. */
    private static final long NEAR = 7 * Stamp.DAY_MILLIS;

    private @Nullable Boolean dayFirst;
    private @Nullable String doubtful;
    private long doubtfulLine;
    private final boolean dayFirstInDoubt;

    public DateOrder(DecodeOptions options) {
        this.dayFirst = options.dayFirst();
        this.dayFirstInDoubt = options.dayFirstInDoubt();
    }

    public void see(String time, long line) {
        int[] numbers = dayFirst == null ? WrittenTimes.eitherOrder(time) : null;
        if (numbers == null || numbers[0] == numbers[1]) {
            return;
        }
        if (numbers[0] > 12 != numbers[1] > 12) {
            dayFirst = numbers[0] > 12;
        } else if (doubtful == null && numbers[0] <= 12) {
            doubtful = time;
            doubtfulLine = line;
        }
    }

    /** Whether a date so far reads both ways, and none has settled it. */
    public boolean isInDoubt() {
        return dayFirst == null && doubtful != null;
    }

    /** The order. In doubt it is the one that puts the file on a day of the other inputs, or an {@link InputException}. */
    public boolean dayFirst(Input input) {
        if (dayFirst == null && doubtful != null && !dayFirstInDoubt) {
            boolean byDay = isAmong(doubtful, true, input.others());
            if (byDay != isAmong(doubtful, false, input.others())) {
                return byDay;
            }
            throw InputException.of(
                    input.name() + ":" + doubtfulLine,
                    "the date in " + Quoting.quote(doubtful) + " may begin with the day or with the month",
                    "say which with --date-order dmy or --date-order mdy");
        }
        return dayFirst == null || dayFirst;
    }

    private static boolean isAmong(String time, boolean dayFirst, List<Source> others) {
        try {
            // An export has its time of day in another column.
            long millis = Stamp.parse(time.indexOf(':') < 0 ? time + " 12:00" : time, dayFirst)
                    .epochMillis();
            return others.stream()
                    .anyMatch(other -> other.first() != null
                            && other.last() != null
                            && millis >= other.first().toEpochMilli() - NEAR
                            && millis <= other.last().toEpochMilli() + NEAR);
        } catch (BadRow e) {
            return false;
        }
    }
}

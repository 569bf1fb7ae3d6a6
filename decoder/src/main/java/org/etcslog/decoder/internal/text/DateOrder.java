package org.etcslog.decoder.internal.text;

import org.etcslog.common.Quoting;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/** Finds out from all the dates of a file whether one such as 01/02/2026 begins with the day. */
public final class DateOrder {
    private @Nullable Boolean dayFirst;
    private @Nullable String doubtful;
    private long doubtfulLine;

    public DateOrder(DecodeOptions options) {
        this.dayFirst = options.dayFirst();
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

    /** The order, or an {@link InputException} if it is in doubt. */
    public boolean dayFirst(String file) {
        if (dayFirst == null && doubtful != null) {
            throw InputException.of(
                    file + ":" + doubtfulLine,
                    "the date in " + Quoting.quote(doubtful) + " may begin with the day or with the month",
                    "say which with --date-order dmy or --date-order mdy");
        }
        return dayFirst == null || dayFirst;
    }
}

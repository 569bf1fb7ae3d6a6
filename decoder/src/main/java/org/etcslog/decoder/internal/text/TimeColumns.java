package org.etcslog.decoder.internal.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a table keeps its times.
 *
 * @param date -1 if the date is part of the time
 */
public record TimeColumns(int date, int time) {
    /** By the usual English, German and Polish titles; null if there are none. */
    public static @Nullable TimeColumns in(List<String> titles) {
        int time = Table.column(titles, "time", "timestamp", "zeit", "uhrzeit", "zeitstempel", "czas", "godzina");
        return time < 0 ? null : new TimeColumns(Table.column(titles, "date", "datum", "data"), time);
    }

    /** Date and time as one text. */
    public String of(TableRow row) {
        String day = row.cell(date);
        String rest = row.cell(time);
        return day.isEmpty() || Stamp.iso(rest) != null ? rest : day + " " + rest;
    }
}

package org.etcslog.decoder.internal.clock;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.etcslog.decoder.Timeline;

/** Local times with no zone go back an hour when European summer time ends. */
final class OctoberHour {
    private static final long HOUR = 3_600_000;
    private static final long MORE_THAN_DISORDER = 60_000;

    private OctoberHour() {}

    /** The time of each row, continued in summer time after the change, so that no time occurs twice. */
    static long[] unfold(LogPieces log) {
        long[] times = new long[log.size()];
        Arrays.setAll(times, log::stamp);
        if (log.zoneKnown()) {
            return times;
        }
        // Each RBC has its own clock, and so its own moment of change.
        Map<Integer, Long> latest = new HashMap<>();
        Set<Integer> changed = new HashSet<>();
        for (int row = 0; row < times.length; row++) {
            int rbc = log.rbc(row);
            long time = times[row];
            Long before = latest.put(rbc, time);
            boolean back = before != null && time < before - MORE_THAN_DISORDER && time >= before - HOUR;
            if (back && isNightOfChange(time)) {
                changed.add(rbc);
            }
            boolean after = changed.contains(rbc) || (rbc == Timeline.ABSENT && !changed.isEmpty());
            times[row] += after ? HOUR : 0;
        }
        return times;
    }

    private static boolean isNightOfChange(long wallMillis) {
        OffsetDateTime wall = Instant.ofEpochMilli(wallMillis).atOffset(ZoneOffset.UTC);
        return wall.getMonth() == Month.OCTOBER
                && wall.getDayOfMonth() >= 25
                && wall.getDayOfWeek() == DayOfWeek.SUNDAY
                && wall.getHour() < 4;
    }
}

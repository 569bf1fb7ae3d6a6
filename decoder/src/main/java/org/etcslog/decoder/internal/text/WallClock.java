package org.etcslog.decoder.internal.text;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import org.jspecify.annotations.Nullable;

/** Turns the stamps of one file, oldest first, into instants. A zone applies only to stamps that name none. */
public final class WallClock {
    private final @Nullable ZoneRules rules;
    private int writtenOffset = Stamp.NO_OFFSET;
    private long previous = Long.MIN_VALUE;
    private boolean zoneKnown = true;

    public WallClock(@Nullable ZoneId zone) {
        this.rules = zone == null ? null : zone.getRules();
    }

    public long epochMillis(Stamp stamp) {
        if (stamp.hasOffset()) {
            writtenOffset = stamp.offsetSeconds();
            previous = stamp.epochMillis();
        } else if (rules != null) {
            previous = inZone(stamp.wallMillis(), rules);
        } else if (writtenOffset != Stamp.NO_OFFSET) {
            previous = stamp.wallMillis() - writtenOffset * 1000L;
        } else {
            zoneKnown = false;
            previous = stamp.wallMillis();
        }
        return previous;
    }

    /** False once a time had to be taken as UTC. */
    public boolean zoneKnown() {
        return zoneKnown;
    }

    /** In the hour that repeats, it is the first pass until that would turn time back by more than a minute. */
    private long inZone(long wallMillis, ZoneRules zone) {
        LocalDateTime wall = LocalDateTime.ofEpochSecond(Math.floorDiv(wallMillis, 1000), 0, ZoneOffset.UTC);
        long first = wallMillis - zone.getOffset(wall).getTotalSeconds() * 1000L;
        if (first + 60_000 >= previous) {
            return first;
        }
        ZoneOffsetTransition change = zone.getTransition(wall);
        return change != null && change.isOverlap()
                ? wallMillis - change.getOffsetAfter().getTotalSeconds() * 1000L
                : first;
    }
}

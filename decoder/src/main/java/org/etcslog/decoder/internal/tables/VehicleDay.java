package org.etcslog.decoder.internal.tables;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * One partition of a dataset.
 *
 * @param engine NID_ENGINE, or absent
 * @param epochDay in UTC, or {@link #NO_DAY}
 */
record VehicleDay(int engine, long epochDay) {
    static final long DAY_MILLIS = 86_400_000;

    private static final long NO_DAY = Long.MIN_VALUE;
    /** What Hive, Spark and DuckDB read as null. */
    private static final String UNKNOWN = "__HIVE_DEFAULT_PARTITION__";

    /** Finds the partition of one row after another. For one thread. */
    static final class Lookup {
        private final int statedEngine;
        private VehicleDay last = new VehicleDay(Timeline.ABSENT, NO_DAY);

        /** Rows that name no train are those of {@code statedEngine}. */
        Lookup(@Nullable Integer statedEngine) {
            this.statedEngine = statedEngine == null ? Timeline.ABSENT : statedEngine;
        }

        /** The same object for as long as the partition stays. */
        VehicleDay of(Timeline timeline, int row) {
            return of(timeline.engine(row), timeline.time(row));
        }

        VehicleDay of(int named, long time) {
            int engine = named == Timeline.ABSENT ? statedEngine : named;
            long day = time == Timeline.NO_TIME ? NO_DAY : Math.floorDiv(time, DAY_MILLIS);
            if (engine != last.engine || day != last.epochDay) {
                last = new VehicleDay(engine, day);
            }
            return last;
        }
    }

    @Nullable
    Integer vehicle() {
        return engine == Timeline.ABSENT ? null : Integer.valueOf(engine);
    }

    @Nullable
    LocalDate day() {
        return epochDay == NO_DAY ? null : LocalDate.ofEpochDay(epochDay);
    }

    /** Not {@code day}, which SQL would take for the header's DAY. */
    Path folderIn(Path table) {
        return table.resolve("vehicle=" + Objects.toString(vehicle(), UNKNOWN))
                .resolve("date=" + Objects.toString(day(), UNKNOWN));
    }
}

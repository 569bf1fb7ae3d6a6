package org.etcslog.decoder;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Events in Arrow columns, read by row. Within one source, file order stands; different sources are merged by corrected
 * time. The primitive accessors are for scans, {@link #event} gives one row in full. Reading is thread-safe. Closing
 * frees the columns. Programs do not implement it: later releases may add methods.
 */
public interface Timeline extends AutoCloseable {
    /** What the primitive accessors give for a null. */
    int ABSENT = -1;

    /** What {@link #time} gives for an unset clock. */
    long NO_TIME = Long.MIN_VALUE;

    List<Source> sources();

    int size();

    /**
     * Epoch milliseconds on the timeline's clock, or {@link #NO_TIME}. That clock is the recorder's if there is one, with
     * its {@link #clockSteps} taken out.
     */
    long time(int row);

    /** Where a recorder's clock was set while it ran. */
    default List<ClockStep> clockSteps() {
        return List.of();
    }

    /** The index in {@link #sources()}. */
    int source(int row);

    /** Bytes from the start of a binary file, or the line of a text file. */
    long place(int row);

    Kind kind(int row);

    @Nullable
    Level level(int row);

    @Nullable
    Mode mode(int row);

    /** In km/h, 0 at standstill, or {@link #ABSENT}. */
    int speed(int row);

    /** The last relevant balise group as an {@link EtcsId}, or {@link #ABSENT}. */
    int lrbg(int row);

    /** See {@link Position#metres()}; NaN if unknown. */
    double metresFromLrbg(int row);

    /** The larger side of the position's confidence interval in metres; NaN if unknown. */
    double doubt(int row);

    /** NID_ENGINE, or {@link #ABSENT}. */
    int engine(int row);

    /** The RBC concerned as an {@link EtcsId}, or {@link #ABSENT}. */
    int rbc(int row);

    /** The operated system version as M_VERSION codes it, or {@link #ABSENT}. */
    int systemVersion(int row);

    /** See {@link Kind}. */
    List<String> labels(int row);

    /** See {@link Event#text()}. */
    @Nullable
    String text(int row);

    /** See {@link Event#driverId()}. */
    @Nullable
    String driverId(int row);

    /** See {@link Event#summary()}. It never names the driver. */
    String summary(int row);

    /** The fields of the recorder's header; none for a row of another source. */
    Payload header(int row);

    Payload payload(int row);

    /** The bytes that {@link Event#hex()} shows. */
    byte[] raw(int row);

    Event event(int row);

    /** What removes an anonymised timeline's driver ids from any other text; null if it is not anonymised. */
    default @Nullable UnaryOperator<String> mask() {
        return null;
    }

    @Override
    void close();
}

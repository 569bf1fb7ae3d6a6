package org.etcslog.decoder.internal.export;

import java.util.List;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.records.TrainHeader;
import org.etcslog.decoder.internal.timeline.EventCursor;
import org.jspecify.annotations.Nullable;

/** Takes an event's cells in the order of the {@link EventColumn}s. */
interface CellSink {
    /** Null for {@link Timeline#ABSENT}. */
    void integer(long value);

    /** Null for {@link TrainHeader#NO_DISTANCE}. */
    void metres(int decimetres);

    /** Null for {@link Timeline#NO_TIME}. */
    void time(long millis);

    void constant(@Nullable Enum<?> constant);

    /** A text that is likely to come again, as the same object. */
    void word(@Nullable String word);

    void texts(List<String> texts);

    /** Not yet worded, since not every sink wants it. */
    void summary(EventCursor event);

    /** Null for no bytes. */
    void hex(byte[] bytes, int length);

    static String name(Enum<?> constant) {
        return constant instanceof Kind kind ? kind.id() : constant.name();
    }
}

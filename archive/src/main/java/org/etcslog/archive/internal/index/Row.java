package org.etcslog.archive.internal.index;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.jspecify.annotations.Nullable;

/**
 * What a list shows of one event or result. A number that is absent is {@link Timeline#ABSENT}, a text empty.
 *
 * @param ordinal its place among the events or results of its file, from 0
 * @param outcome of a result: case, attempt, verdict, and the protocol's path from the archive's folder
 */
public record Row(
        long ordinal,
        long place,
        int engine,
        int speed,
        String kind,
        String level,
        String mode,
        String summary,
        List<String> outcome) {

    /** Numbers and texts go to separate places, where each compresses better. */
    void write(@Nullable Row before, ByteBuffersDataOutput numbers, ByteBuffersDataOutput texts) throws IOException {
        numbers.writeZLong(ordinal - (before == null ? 0 : before.ordinal));
        numbers.writeZLong(place - (before == null ? 0 : before.place));
        numbers.writeZInt(engine - (before == null ? 0 : before.engine));
        numbers.writeZInt(speed - (before == null ? 0 : before.speed));
        texts.writeString(level);
        texts.writeString(mode);
        texts.writeString(kind);
        texts.writeString(summary);
        texts.writeVInt(outcome.size());
        for (String text : outcome) {
            texts.writeString(text);
        }
    }

    static Row read(@Nullable Row before, ByteArrayDataInput numbers, ByteArrayDataInput texts) throws IOException {
        long ordinal = numbers.readZLong() + (before == null ? 0 : before.ordinal);
        long place = numbers.readZLong() + (before == null ? 0 : before.place);
        int engine = numbers.readZInt() + (before == null ? 0 : before.engine);
        int speed = numbers.readZInt() + (before == null ? 0 : before.speed);
        String level = texts.readString();
        String mode = texts.readString();
        String kind = texts.readString();
        String summary = texts.readString();
        List<String> outcome = new ArrayList<>();
        for (int left = texts.readVInt(); left > 0; left--) {
            outcome.add(texts.readString());
        }
        return new Row(ordinal, place, engine, speed, kind, level, mode, summary, outcome);
    }
}

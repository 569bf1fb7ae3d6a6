package org.etcslog.decoder.internal.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.framing.Chunk;
import org.etcslog.decoder.internal.framing.ChunkWorker;
import org.etcslog.decoder.internal.framing.Recording;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.jspecify.annotations.Nullable;

/** The driver ids of some recordings, and where they occur in a text. Thread-safe once all are added. */
final class DriverIds {
    /** A shorter id, such as 12, would match most texts. */
    static final int SHORTEST = 4;

    private static final int MOST = 100_000;

    private final Set<String> ids = new HashSet<>();
    private final Map<Integer, List<String>> byStart = new HashMap<>();
    private final BitSet firstCharacters = new BitSet();

    void addAll(Timeline rows) {
        for (int row = 0; row < rows.size(); row++) {
            add(rows.driverId(row));
        }
    }

    void addAll(Recording recording) throws IOException {
        RecordLayout layout = RecordLayout.of(recording.layout());
        recording.scan(1, null, () -> new ChunkWorker() {
            @Override
            public void decode(Chunk chunk) {
                for (int i = 0; i < chunk.count(); i++) {
                    add(layout.header(chunk.bytes(), chunk.start(i)).driverId(chunk.bytes(), chunk.start(i)));
                }
            }

            @Override
            public void deliver(Chunk chunk) {}
        });
    }

    private void add(@Nullable String id) {
        if (id != null && id.length() >= SHORTEST && ids.size() <= MOST && ids.add(id)) {
            byStart.computeIfAbsent(start(id, 0), key -> new ArrayList<>()).add(id);
            firstCharacters.set(Character.toLowerCase(id.charAt(0)));
        }
    }

    /** @throws InputException if there were more than can be kept */
    DriverIds complete() {
        if (ids.size() > MOST) {
            throw InputException.of(
                    "--anonymise", "the inputs hold more than the limit of 100,000 driver ids", "give fewer files");
        }
        return this;
    }

    /** The length of the longest id that begins here, in upper or lower case, or 0. */
    int lengthAt(String text, int at) {
        if (at + SHORTEST > text.length() || !firstCharacters.get(Character.toLowerCase(text.charAt(at)))) {
            return 0;
        }
        int longest = 0;
        for (String id : byStart.getOrDefault(start(text, at), List.of())) {
            if (text.regionMatches(true, at, id, 0, id.length())) {
                longest = Math.max(longest, id.length());
            }
        }
        return longest;
    }

    private static int start(String text, int at) {
        int start = 0;
        for (int i = at; i < at + SHORTEST; i++) {
            start = start << Byte.SIZE ^ Character.toLowerCase(text.charAt(i));
        }
        return start;
    }
}

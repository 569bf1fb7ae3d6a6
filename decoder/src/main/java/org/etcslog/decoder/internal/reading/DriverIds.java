package org.etcslog.decoder.internal.reading;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.framing.Chunk;
import org.etcslog.decoder.internal.framing.ChunkWorker;
import org.etcslog.decoder.internal.framing.Recording;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.jspecify.annotations.Nullable;

/** The driver ids of some recordings, and where they occur in a text. Thread-safe once all are added. */
final class DriverIds {
    /** A shorter id, such as 12, would match most texts, so it counts only where it is called a driver's. */
    static final int SHORTEST = 4;

    private static final int MOST = 100_000;

    private static final Pattern CALLED_A_DRIVER =
            Pattern.compile("(?iu)(?:driver|tf|fahrer|(?:lok|triebfahrzeug)f(?:ü|ue)hrer|maszynist[ayęą])"
                    + "(?:[ _-]?(?:id|no|nr|number|nummer|numer))?[ _.:=#'\"-]{0,3}\\z");
    private static final int LONGEST_CALL = 40;

    private final Set<String> shortIds = new HashSet<>();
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
        if (id == null || id.isBlank() || ids.size() > MOST || !ids.add(id)) {
            return;
        }
        firstCharacters.set(Character.toLowerCase(id.charAt(0)));
        if (id.length() < SHORTEST) {
            shortIds.add(id.toLowerCase(Locale.ROOT));
        } else {
            byStart.computeIfAbsent(start(id, 0), key -> new ArrayList<>()).add(id);
        }
    }

    boolean isEmpty() {
        return ids.isEmpty();
    }

    boolean anyShort() {
        return !shortIds.isEmpty();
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
        if (!firstCharacters.get(Character.toLowerCase(text.charAt(at)))) {
            return 0;
        }
        int longest = anyShort() ? shortLengthAt(text, at) : 0;
        if (at + SHORTEST > text.length()) {
            return longest;
        }
        for (String id : byStart.getOrDefault(start(text, at), List.of())) {
            if (text.regionMatches(true, at, id, 0, id.length())) {
                longest = Math.max(longest, id.length());
            }
        }
        return longest;
    }

    /** Word boundaries are not asked for: around a text on the wire lie bits that may look like any character. */
    private int shortLengthAt(String text, int at) {
        for (int length = Math.min(SHORTEST - 1, text.length() - at); length > 0; length--) {
            if (shortIds.contains(text.substring(at, at + length).toLowerCase(Locale.ROOT))) {
                return CALLED_A_DRIVER
                                .matcher(text.substring(Math.max(0, at - LONGEST_CALL), at))
                                .find()
                        ? length
                        : 0;
            }
        }
        return 0;
    }

    private static int start(String text, int at) {
        int start = 0;
        for (int i = at; i < at + SHORTEST; i++) {
            start = start << Byte.SIZE ^ Character.toLowerCase(text.charAt(i));
        }
        return start;
    }
}

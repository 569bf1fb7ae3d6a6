package org.etcslog.decoder.internal.reading;

import org.etcslog.decoder.internal.framing.Chunk;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.records.RecordType;
import org.etcslog.decoder.internal.records.WordReads;
import org.etcslog.decoder.layout.Section;

/**
 * Follows a download only as far as it changes the versions of its radio sessions. This runs in file order and holds up
 * all threads, so it makes one comparison a record, with no branch on the record's type.
 */
final class Negotiations {
    private static final int NUMBERS = 256;

    /** As they stand after the chunks that were followed. */
    final SessionVersions sessions = new SessionVersions();

    private final RecordLayout layout;

    // By record number: where in the payload its radio message begins, and the message that negotiates, or else
    // NUMBERS. Zero until the number occurs, which spares the start the parsing of every declaration.
    private final int[] radioAt = new int[NUMBERS];
    private final int[] negotiating = new int[NUMBERS];

    Negotiations(RecordLayout layout) {
        this.layout = layout;
    }

    void follow(Chunk chunk) {
        byte[] bytes = chunk.bytes();
        for (int i = 0; i < chunk.count(); i++) {
            int start = chunk.start(i);
            int number = bytes[start] & 0xFF;
            int payload = start * Byte.SIZE + layout.header(bytes, start).bits();
            if (negotiating[number] == WordReads.read(bytes, payload + radioAt[number], Byte.SIZE)
                    || negotiating[number] == 0) {
                see(number, bytes, payload, (start + chunk.length(i)) * Byte.SIZE);
            }
        }
    }

    private void see(int number, byte[] bytes, int payload, int end) {
        RecordType type = layout.type(number);
        Section radio = type.radio();
        if (radio == null) {
            negotiating[number] = NUMBERS;
        } else {
            negotiating[number] = SessionVersions.negotiating(radio);
            radioAt[number] = type.radioAt();
            sessions.see(RecordDecoder.session(type, bytes, payload), radio, bytes, payload + type.radioAt(), end);
        }
    }
}

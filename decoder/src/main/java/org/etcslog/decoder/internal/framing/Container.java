package org.etcslog.decoder.internal.framing;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What a file puts before its first record and before each record. */
enum Container {
    BARE("jru", 0, 0),
    BOMBARDIER("bombardier", 32, 0),
    LENGTH_PREFIX("length-prefix", 0, 2),
    JDTA("jdta", 47, 26);

    static final int LONGEST_PREFIX = 26;

    private static final byte[] RECORD_TYPE = "JRU    ".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] DIAGNOSTIC_TYPE = "DRUETCS".getBytes(StandardCharsets.US_ASCII);
    private static final int TYPE_AT = 3;
    private static final int LENGTH_AT = 18;
    private static final int LENGTH_DIGITS = 5;

    final String format;
    final int fileHeader;
    final int prefix;

    Container(String format, int fileHeader, int prefix) {
        this.format = format;
        this.fileHeader = fileHeader;
        this.prefix = prefix;
    }

    /** Whether the bytes before a record announce one of this length. */
    boolean announces(byte[] bytes, int start, int length) {
        if (prefix == 0) {
            return true;
        }
        int frame = start - prefix;
        if (frame < 0) {
            return false;
        }
        return this == JDTA
                ? jdtaLength(bytes, frame, RECORD_TYPE) == length
                : ((bytes[frame] & 0xFF) << 8 | (bytes[frame + 1] & 0xFF)) == length;
    }

    /** The size with its prefix of a frame that holds the supplier's diagnostics, or -1 if none begins here. */
    int diagnosticFrame(byte[] bytes, int frame) {
        int length = this == JDTA && frame >= 0 ? jdtaLength(bytes, frame, DIAGNOSTIC_TYPE) : -1;
        return length < 0 ? -1 : prefix + length;
    }

    /** Whether a frame of any type can be seen to begin here. */
    boolean beginsFrame(byte[] bytes, int frame) {
        return this == JDTA && (jdtaLength(bytes, frame, RECORD_TYPE) >= 0 || diagnosticFrame(bytes, frame) >= 0);
    }

    /** How many frames the file header promises, or 0. */
    int promisedFrames(byte[] head) {
        if (this != JDTA || head.length < fileHeader + prefix || !beginsFrame(head, fileHeader)) {
            return 0;
        }
        return (head[44] & 0xFF) | (head[45] & 0xFF) << 8 | (head[46] & 0xFF) << 16;
    }

    private static int jdtaLength(byte[] bytes, int frame, byte[] type) {
        int at = frame + TYPE_AT;
        if (bytes[at] != type[0] || !Arrays.equals(bytes, at, at + type.length, type, 0, type.length)) {
            return -1;
        }
        int length = 0;
        for (int i = frame + LENGTH_AT; i < frame + LENGTH_AT + LENGTH_DIGITS; i++) {
            if (bytes[i] >= '0' && bytes[i] <= '9') {
                length = length * 10 + bytes[i] - '0';
            } else if (bytes[i] != ' ') {
                return -1;
            }
        }
        return length;
    }
}

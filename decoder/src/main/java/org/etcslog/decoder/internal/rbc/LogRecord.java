package org.etcslog.decoder.internal.rbc;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.decoder.internal.source.WholeMessage;
import org.etcslog.decoder.internal.text.TableRow;

/**
 * A line of an undescribed log that has a time, with the lines that continue it.
 *
 * @param place its lines and their bytes, and as its cells their texts
 * @param text all of it on one line, without the time
 * @param label the same without the hex
 * @param hex the longest run of hex in it, with any dump that follows
 */
@SuppressWarnings("ArrayRecordComponent") // Records are never compared.
record LogRecord(TableRow place, String time, String text, String label, byte[] hex) {
    /** More than any safety layer and transport put before a message. */
    private static final int LONGEST_PREFIX = 128;

    private static final int MOST_WORDS = 12;

    /** The messages in its hex, one after the other. */
    List<WholeMessage> messages() {
        List<WholeMessage> messages = new ArrayList<>(1);
        for (WholeMessage found = WholeMessage.find(hex, 0, LONGEST_PREFIX);
                found != null;
                // A MAC and the next header lie between two, and are too short to hide a message.
                found = WholeMessage.find(hex, found.end(), found.end() + 2 * WholeMessage.SHORTEST)) {
            messages.add(found);
        }
        return messages;
    }

    boolean hasHex() {
        return hex.length >= WholeMessage.SHORTEST;
    }

    /** Its words without its numbers, which lines of one sort have in common. */
    String sort() {
        return String.join(" ", words(false, MOST_WORDS));
    }

    /** Its numbers, addresses and the like, one of which may stand for the train. */
    List<String> tokens(int most) {
        return words(true, most);
    }

    /** The words with a digit, or those with none. A point or colon between two digits joins them, as in an address. */
    private List<String> words(boolean numeric, int most) {
        List<String> words = new ArrayList<>();
        for (int at = 0, end; at < label.length() && words.size() < most; at = end + 1) {
            boolean digit = false;
            for (end = at;
                    end < label.length() && (Character.isLetterOrDigit(label.charAt(end)) || joins(end));
                    end++) {
                digit |= Character.isDigit(label.charAt(end));
            }
            if (end > at && digit == numeric) {
                words.add(label.substring(at, end));
            }
        }
        return words;
    }

    private boolean joins(int at) {
        return (label.charAt(at) == '.' || label.charAt(at) == ':')
                && at > 0
                && at + 1 < label.length()
                && Character.isDigit(label.charAt(at - 1))
                && Character.isDigit(label.charAt(at + 1));
    }
}

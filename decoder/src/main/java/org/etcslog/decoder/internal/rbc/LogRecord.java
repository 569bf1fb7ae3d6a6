package org.etcslog.decoder.internal.rbc;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}]++(?:[.:][\\p{L}\\p{N}]++){0,8}");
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
        return WORD.matcher(label)
                .results()
                .map(word -> word.group())
                .filter(word -> word.chars().noneMatch(Character::isDigit))
                .limit(MOST_WORDS)
                .collect(Collectors.joining(" "));
    }

    /** Its numbers, addresses and the like, one of which may stand for the train. */
    List<String> tokens(int most) {
        List<String> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(label); tokens.size() < most && token.find(); ) {
            if (token.group().chars().anyMatch(Character::isDigit)) {
                tokens.add(token.group());
            }
        }
        return tokens;
    }
}

package org.etcslog.decoder.internal.export;

import org.jspecify.annotations.Nullable;

/** The encoded form of texts that come again as the same object. For one thread. */
final class WordBytes {
    private static final int PLACES = 256;

    private final @Nullable String[] words = new String[PLACES];
    private final byte[][] encoded = new byte[PLACES][];

    /** Writes the word as the sink wrote it when it last came. */
    @SuppressWarnings("ReferenceEquality")
    void put(String word, Utf8Buffer text, CellSink cell) {
        int place = word.hashCode() & (PLACES - 1);
        if (words[place] == word) {
            text.put(encoded[place]);
        } else {
            int start = text.size();
            cell.text(word);
            words[place] = word;
            encoded[place] = text.since(start);
        }
    }
}

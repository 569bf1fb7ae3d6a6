package org.etcslog.decoder.internal.framing;

import java.util.ArrayList;
import java.util.List;

/** Things of one kind to warn of: the first few in words, the rest as a count, so that memory stays bounded. */
final class WarningList {
    private static final int SHOWN = 5;

    private final String plural;
    private final List<String> sentences = new ArrayList<>();
    private long count;

    WarningList(String plural) {
        this.plural = plural;
    }

    /** Counts one more, and tells whether to {@link #describe} it. */
    boolean countAndShow() {
        return ++count <= SHOWN;
    }

    void describe(String sentence) {
        sentences.add(sentence);
    }

    long count() {
        return count;
    }

    void addTo(List<String> warnings) {
        warnings.addAll(sentences);
        if (count > SHOWN) {
            warnings.add("there are " + count + " " + plural + " in all");
        }
    }
}

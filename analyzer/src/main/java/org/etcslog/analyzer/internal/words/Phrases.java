package org.etcslog.analyzer.internal.words;

import org.etcslog.analyzer.Text;

/** The same as {@link Words#of}. */
public final class Phrases {
    private Phrases() {}

    public static Text of(String key, Object... arguments) {
        return Words.of(key, arguments);
    }
}

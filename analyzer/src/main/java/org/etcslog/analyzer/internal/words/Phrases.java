package org.etcslog.analyzer.internal.words;

import java.util.Map;
import java.util.Objects;
import org.etcslog.analyzer.Text;

/** The sentences of the diagnosis, from diagnosis.txt, which reads like words.txt. */
public final class Phrases {
    private static final Map<String, Text> PHRASES = Words.load("diagnosis.txt");

    private Phrases() {}

    public static Text of(String key, Object... arguments) {
        return Words.fill(Objects.requireNonNull(PHRASES.get(key), () -> "diagnosis.txt lacks " + key), arguments);
    }
}

package org.etcslog.decoder.internal.rbc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.common.yaml.YamlNode;

/**
 * Makes countable the work that a pattern does without looking at a character, as {@code (|)(|)(|)...} does. A tick is
 * an empty lookahead: it matches anywhere, and under transparent bounds it asks the text for its length.
 */
final class PatternTicks {
    private static final String TICK = "(?=)";
    private static final Pattern TOKEN = Pattern.compile(
            "(?<empty>[$^]|\\\\[AbBGzZ1-9]|\\\\k<\\w+>|\\(\\?[a-zA-Z-]*\\))"
                    + "|(?<opening>\\||\\((?:\\?(?:<\\w+>|<?[=!]|>|[a-zA-Z-]*:))?)"
                    + "|(?<repeat>(?:[*+?]|\\{[\\d,]+})[+?]?)"
                    + "|\\\\Q.*?(?:\\\\E|\\z)|\\\\[pPxN]\\{.*?}|\\\\c.|\\\\.|\\[\\^?]?|.",
            Pattern.DOTALL);

    private PatternTicks() {}

    /** The valid pattern with a tick at the start of each group and alternative. */
    static String inserted(String source, YamlNode place) {
        StringBuilder ticked = new StringBuilder();
        int classes = 0;
        boolean repeatable = false;
        for (Matcher token = TOKEN.matcher(source); token.find(); ) {
            String text = token.group();
            ticked.append(text);
            if (text.startsWith("[")) {
                classes++;
            } else if (classes > 0) {
                classes -= text.equals("]") ? 1 : 0;
                repeatable = true;
            } else if (token.group("opening") != null) {
                ticked.append(TICK);
                repeatable = false;
            } else if (token.group("repeat") != null && !repeatable) {
                throw place.error(
                        "the pattern's '" + text + "' repeats no character",
                        "remove it, or put what it repeats in round brackets");
            } else {
                repeatable = token.group("repeat") == null && token.group("empty") == null;
            }
        }
        return ticked.toString();
    }
}

package org.etcslog.analyzer;

import java.util.function.Function;

/** Words for people, in each language. Where an author gave no translation, English stands in. */
public record Text(String de, String pl, String en) {
    /** A text that is the same in every language, such as a name or a user's own words. */
    public static Text of(String text) {
        return new Text(text, text, text);
    }

    public static Text from(Function<Language, String> words) {
        return new Text(words.apply(Language.DE), words.apply(Language.PL), words.apply(Language.EN));
    }

    public String in(Language language) {
        return switch (language) {
            case DE -> de;
            case PL -> pl;
            case EN -> en;
        };
    }
}

package org.etcslog.decoder.layout;

/** The juridical records of SUBSET-027, with one {@link Schema} for each layout version. */
public final class Subset027 {
    private static final Dictionary DICTIONARY = Dictionary.load(
            Subset026.dictionary(),
            Subset027.class,
            "header.layout",
            "records.layout",
            "variables.layout",
            "dmi.layout");

    private Subset027() {}

    public static Dictionary dictionary() {
        return DICTIONARY;
    }

    /** The schema of a layout version such as {@code 3.3.0}. */
    public static Schema schema(String layout) {
        return DICTIONARY.schema(layout);
    }
}

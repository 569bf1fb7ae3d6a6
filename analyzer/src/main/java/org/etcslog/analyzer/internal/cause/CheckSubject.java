package org.etcslog.analyzer.internal.cause;

/**
 * One thing that a checkpoint asks for, by its key in the packs' grammar. What must be absent has {@code no-} before its
 * key. Of a quantity, the value says how it missed: {@code low} or {@code high}.
 */
record CheckSubject(String key, String value) {
    static final String ANY = "any";
    static final String NO = "no-";

    /** Whether this, as a rule names it, is what a checkpoint asks. */
    boolean covers(CheckSubject asked) {
        return key.equals(asked.key) && (value.equals(ANY) || value.equals(asked.value));
    }

    static CheckSubject of(String key, Object value, boolean wanted) {
        boolean negative = key.startsWith(NO);
        return new CheckSubject(wanted ? key : negative ? key.substring(NO.length()) : NO + key, String.valueOf(value));
    }
}

package org.etcslog.archive.internal.query;

import org.etcslog.decoder.InputException;

/**
 * A word or a quoted text of a query.
 *
 * @param start where it begins in the query, from 0
 */
record Token(String query, int start, String text, boolean quoted) {

    /** Whether it is a lone asterisk, which stands for any value. */
    boolean isAny() {
        return !quoted && text.equals("*");
    }

    /** Whether it ends in an asterisk, and so stands for all that begin like it. */
    boolean isPrefix() {
        return !quoted && text.endsWith("*");
    }

    InputException error(String cause, String remedy) {
        return InputException.at("query", 1, start + 1, query, cause, remedy);
    }
}

package org.etcslog.dmi.internal.lettering;

import java.util.List;

/**
 * Letters laid over a strip.
 *
 * @param misfit the share of the strip's ink that they leave unexplained, from 0 to 1
 */
public record Spelling(List<Letter> letters, double misfit) {
    static final Spelling NONE = new Spelling(List.of(), 1);

    /** A letter from one column of the strip to another. */
    public record Letter(int code, int from, int to) {}

    public String text() {
        StringBuilder text = new StringBuilder();
        letters.forEach(letter -> text.appendCodePoint(letter.code));
        return text.toString();
    }
}

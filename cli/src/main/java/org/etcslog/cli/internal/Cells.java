package org.etcslog.cli.internal;

import org.etcslog.common.ControlCharacters;

/** Text in the columns of a console. */
final class Cells {
    private Cells() {}

    static String left(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    static String right(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    /** Recorded text must not break lines or send the terminal commands. */
    static String printable(String text) {
        return ControlCharacters.oneLine(text);
    }
}

package org.etcslog.common;

/** Keeps text from a file from steering the terminal that shows it. */
public final class ControlCharacters {
    /** U+2400 to U+241F picture the control characters below the blank. */
    private static final char PICTURES = '\u2400';

    private static final char REPLACEMENT = '\uFFFD';

    private ControlCharacters() {}

    /** With a blank for each, line breaks included. */
    public static String oneLine(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
        }
        return new String(characters);
    }

    /** With a symbol for each, but for tabs and line breaks. A carriage return alone would overwrite the line. */
    public static String visible(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            if (Character.isISOControl(c) && c != '\t' && c != '\n' && !text.startsWith("\r\n", i)) {
                characters[i] = c < ' ' ? (char) (PICTURES + c) : REPLACEMENT;
            }
        }
        return new String(characters);
    }
}

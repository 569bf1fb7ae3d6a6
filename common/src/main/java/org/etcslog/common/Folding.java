package org.etcslog.common;

import java.text.Normalizer;
import java.util.Locale;

/** DMI texts travel as ISO 8859-1, which lacks Polish letters and the en dash, so they are compared folded. */
public final class Folding {
    private Folding() {}

    /** Lower case without diacritics, dashes and spacing. */
    public static String fold(String text) {
        String plain = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        StringBuilder folded = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            switch (Character.getType(c)) {
                case Character.NON_SPACING_MARK,
                        Character.DASH_PUNCTUATION,
                        Character.SPACE_SEPARATOR,
                        Character.CONTROL -> {}
                default -> folded.append(c == 'ł' ? "l" : c == 'ß' ? "ss" : String.valueOf(c));
            }
        }
        return folded.toString();
    }
}

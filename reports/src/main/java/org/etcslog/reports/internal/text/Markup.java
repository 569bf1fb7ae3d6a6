package org.etcslog.reports.internal.text;

/** Keeps text from recordings and users from becoming markup. */
public final class Markup {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int REPLACEMENT = 0xfffd;

    private Markup() {}

    /** The text with a visible sign for each character that XML forbids or that would reorder its neighbours. */
    public static String clean(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (visible(c) != c) {
                StringBuilder cleaned = new StringBuilder(text.length());
                text.codePoints().forEach(point -> cleaned.appendCodePoint(visible(point)));
                return cleaned.toString();
            }
        }
        return text;
    }

    /** The text as the content of an XML element or of an attribute in double quotes. */
    public static String escape(String text) {
        return clean(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static int visible(int c) {
        if (c < ' ') {
            return c == '\n' || c == '\r' || c == '\t' ? c : CONTROL_PICTURES + c;
        }
        boolean control = c >= 0x7f && c <= 0x9f;
        boolean direction = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
        boolean noCharacter = (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff;
        return control || direction || noCharacter ? REPLACEMENT : c;
    }
}

package org.etcslog.common;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** UTF-8 with stray bytes of a code page in it, as editing or joining files leaves it. */
public final class MixedText {
    private static final char AFTER_LATIN = 0x250;
    private static final char PUNCTUATION = 0x2000;

    private static final Pattern PAIRED = Pattern.compile("[A-Z][\\u0280-\\u02AF\\u04C0-\\u04FF]");

    private MixedText() {}

    /** Whether a word such as PÓŁNOC or WĘŻE in Windows-1250 has become a Latin word with a foreign letter in it. */
    public static boolean hasPairedCapitals(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.length() < bytes.length && PAIRED.matcher(text).find();
    }

    /** Polish capitals in Windows-1250 can pair up as valid UTF-8, but then as no Latin letter. */
    public static boolean isMostlyUtf8(byte[] bytes) {
        int lead = 0;
        for (char c : new String(bytes, StandardCharsets.UTF_8).toCharArray()) {
            if (c >= 0x80) {
                lead += c != '\uFFFD' && (c < AFTER_LATIN || c >= PUNCTUATION) ? 1 : -1;
            }
        }
        return lead > 0;
    }

    public static String decode(byte[] bytes, Charset ofStrayBytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, ofStrayBytes));
        }
        return out.flip().toString();
    }
}

package org.etcslog.decoder.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Bytes as people write them: {@code 9B02}, {@code 9b 02}, {@code 0x9B02}, {@code 0x9B, 0x02}, {@code 9B:02}. */
public final class Hex {
    private static final byte[] DIGITS = new byte[256];
    private static final Pattern SEPARATORS = Pattern.compile("[\\h\\v,;:|_'-]+");
    private static final Pattern ROUNDED =
            Pattern.compile("\\d[.,]\\d+E\\+?\\d+|\\dE\\+\\d+", Pattern.CASE_INSENSITIVE);

    static {
        for (int c = 0; c < DIGITS.length; c++) {
            DIGITS[c] = (byte) Character.digit(c, 16);
        }
    }

    private Hex() {}

    /** The bytes, or a {@link BadRow} if the text is not whole bytes in hex. */
    public static byte[] parse(String text) {
        byte[] bytes = plain(text);
        if (bytes != null) {
            return bytes;
        }
        if (ROUNDED.matcher(text).matches()) {
            throw BadRow.of(text, "is hex that a spreadsheet took for a number; import that column as text");
        }
        List<String> groups =
                SEPARATORS.splitAsStream(text).filter(group -> !group.isEmpty()).toList();
        StringBuilder digits = new StringBuilder(text.length());
        boolean byteByByte = groups.size() > 1 && groups.stream().allMatch(Hex::isOneByte);
        for (String group : groups) {
            String bare = group.replace("0x", "").replace("0X", "").replace("\\x", "");
            if (bare.length() == 1 && byteByByte) {
                digits.append('0');
            }
            digits.append(bare);
        }
        bytes = plain(digits.toString());
        if (bytes == null) {
            boolean onlyDigits = digits.chars().allMatch(c -> digit((char) c) >= 0);
            throw BadRow.of(text, onlyDigits ? "has an odd number of hex digits" : "is not hex");
        }
        return bytes;
    }

    private static boolean isOneByte(String group) {
        return group.length() <= (group.startsWith("0x") || group.startsWith("0X") ? 4 : 2);
    }

    private static byte @Nullable [] plain(String text) {
        // What is not Latin-1 becomes a question mark.
        byte[] digits = text.getBytes(StandardCharsets.ISO_8859_1);
        if (digits.length % 2 != 0) {
            return null;
        }
        byte[] bytes = new byte[digits.length / 2];
        int all = 0;
        for (int i = 0; i < bytes.length; i++) {
            int value = DIGITS[digits[2 * i] & 0xFF] << 4 | DIGITS[digits[2 * i + 1] & 0xFF];
            all |= value;
            bytes[i] = (byte) value;
        }
        return all < 0 ? null : bytes;
    }

    private static int digit(char c) {
        return c < DIGITS.length ? DIGITS[c] : -1;
    }
}

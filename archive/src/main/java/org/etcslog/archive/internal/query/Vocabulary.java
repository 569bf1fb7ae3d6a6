package org.etcslog.archive.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.etcslog.common.Folding;
import org.jspecify.annotations.Nullable;

/**
 * How values become terms. All values share one Lucene field, since the variables of vendors' exports are an open set.
 * A term is a name, a zero byte and the value.
 */
public final class Vocabulary {
    /** The Lucene field of all named values. */
    public static final String VALUES = "v";

    /** The Lucene field of the words of summaries and labels. */
    public static final String WORDS = "w";

    /** The Lucene field of the words of text messages. */
    public static final String TEXT = "x";

    /** Ends the name under which a speed is indexed as sent, rather than in km/h. */
    public static final String RAW = ".RAW";

    /** The variable that is personal data. */
    public static final String DRIVER_ID = "DRIVER_ID";

    private static final Pattern NOT_IN_NAME = Pattern.compile("[^A-Z0-9_]");
    private static final int LONGEST = 200;
    private static final int WIDEST_BYTES = 254;

    private Vocabulary() {}

    /** The name by which a variable is searched. Upper case sets it apart from the fields. */
    public static String variable(String name) {
        return NOT_IN_NAME.matcher(cut(name).toUpperCase(Locale.ROOT)).replaceAll("_");
    }

    public static boolean isSpeed(String variable) {
        return variable.startsWith("V_") && !variable.endsWith(RAW);
    }

    /** What every term of a name begins with. */
    public static byte[] prefix(String name) {
        return (name + '\0').getBytes(UTF_8);
    }

    /** A number is its count of bytes and then those bytes, so terms sort as their numbers do. */
    public static byte[] number(String name, BigInteger value) {
        byte[] prefix = prefix(name);
        byte[] digits = value.toByteArray();
        int length = Math.min(WIDEST_BYTES, (value.bitLength() + 7) / 8);
        byte[] term = Arrays.copyOf(prefix, prefix.length + 1 + length);
        term[prefix.length] = (byte) length;
        System.arraycopy(digits, digits.length - length, term, prefix.length + 1, length);
        return term;
    }

    /** Completes a {@link #prefix} as {@link #number} would, for an unsigned value. */
    public static void appendNumber(long value, BytesRefBuilder term) {
        int length = (Long.SIZE - Long.numberOfLeadingZeros(value) + 7) >> 3;
        term.append((byte) length);
        for (int shift = (length - 1) * Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            term.append((byte) (value >>> shift));
        }
    }

    public static BigInteger numberOf(BytesRef term, int prefixLength) {
        return new BigInteger(1, term.bytes, term.offset + prefixLength + 1, term.length - prefixLength - 1);
    }

    /** A keyword is its folded form, by which it is found, a zero byte, and the form that counts show. */
    public static byte[] keyword(String name, String value) {
        return (name + '\0' + fold(value) + '\0' + cut(value)).getBytes(UTF_8);
    }

    public static String keywordOf(BytesRef term, int prefixLength) {
        String value = new String(term.bytes, term.offset + prefixLength, term.length - prefixLength, UTF_8);
        return value.substring(value.indexOf('\0') + 1);
    }

    /** The terms of a keyword, or of all that begin so. */
    public static Query.Range keywords(String name, String value, boolean whole) {
        return startingWith(VALUES, (name + '\0' + fold(value) + (whole ? "\0" : "")).getBytes(UTF_8));
    }

    /** Every term of a name. */
    public static Query.Range any(String name) {
        return startingWith(VALUES, prefix(name));
    }

    /** The terms from one number up to, and without, another or the end. */
    static Query.Range numbers(String name, BigInteger from, @Nullable BigInteger to) {
        return new Query.Range(
                VALUES, new BytesRef(number(name, from)), to == null ? any(name).to() : new BytesRef(number(name, to)));
    }

    static Query.Range startingWith(String field, byte[] start) {
        byte[] end = Arrays.copyOf(start, start.length + 1);
        end[start.length] = (byte) 0xFF;
        return new Query.Range(field, new BytesRef(start), new BytesRef(end));
    }

    /** The folded words of a text: its runs of letters and digits. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || !isInWord(text.charAt(i))) {
                String word = i > start ? foldWord(text.substring(start, i)) : "";
                if (!word.isEmpty()) {
                    words.add(word);
                }
                start = i + 1;
            }
        }
        return words;
    }

    private static boolean isInWord(char c) {
        return Character.isLetterOrDigit(c) || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    /** Most words are ASCII, and need no Unicode normalisation. */
    private static String foldWord(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) >= 0x80) {
                return fold(word);
            }
        }
        return cut(word).toLowerCase(Locale.ROOT);
    }

    private static String fold(String value) {
        return Folding.fold(cut(value));
    }

    private static String cut(String value) {
        return value.length() > LONGEST ? value.substring(0, LONGEST) : value;
    }
}

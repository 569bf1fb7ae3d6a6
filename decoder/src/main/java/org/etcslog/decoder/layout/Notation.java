package org.etcslog.decoder.layout;

import java.math.BigInteger;
import org.etcslog.common.EnumSpelling;
import org.etcslog.decoder.EtcsId;
import org.jspecify.annotations.Nullable;

/** How a value that is no quantity is written for people. */
public enum Notation {
    NUMBER,
    /** ISO 8859-1 characters. */
    TEXT,
    /** Binary coded decimal, filled with F. */
    DIGITS,
    /** NID_C and a 14-bit identity. */
    IDENTITY,
    /** X.Y of a system version. */
    VERSION;

    static Notation of(Line line) {
        for (Notation notation : values()) {
            if (EnumSpelling.of(notation).equals(line.word(1))) {
                return notation;
            }
        }
        throw line.fault("expected 'as text', 'as digits', 'as identity' or 'as version'");
    }

    @Nullable
    String write(BigInteger raw, int bits) {
        return switch (this) {
            case NUMBER -> null;
            case TEXT -> text(raw, bits);
            case DIGITS -> digits(raw, bits);
            case IDENTITY -> EtcsId.text(raw.intValue());
            case VERSION -> (raw.intValue() >> 4) + "." + (raw.intValue() & 0xF);
        };
    }

    private static String text(BigInteger raw, int bits) {
        StringBuilder text = new StringBuilder();
        for (int shift = bits - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            char character = (char) (raw.shiftRight(shift).intValue() & 0xFF);
            text.append(Character.isISOControl(character) ? ' ' : character);
        }
        return bits == Byte.SIZE ? text.toString() : text.toString().trim();
    }

    private static String digits(BigInteger raw, int bits) {
        StringBuilder digits = new StringBuilder();
        for (int shift = bits - 4; shift >= 0; shift -= 4) {
            int digit = raw.shiftRight(shift).intValue() & 0xF;
            if (digit != 0xF) {
                digits.append(Character.toUpperCase(Character.forDigit(digit, 16)));
            }
        }
        return digits.isEmpty() ? "none" : digits.toString();
    }
}

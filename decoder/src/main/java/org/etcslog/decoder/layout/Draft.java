package org.etcslog.decoder.layout;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The values of a record, telegram, message or packet, for the {@link Encoder}. Each name has a list of raw values,
 * which are used up in wire order. What is left out is computed (numbers, lengths, counts) or takes its default.
 */
public final class Draft {
    private final int number;
    private final Map<String, List<BigInteger>> values = new LinkedHashMap<>();
    private final List<Draft> parts = new ArrayList<>();
    private String data = "";

    private Draft(int number) {
        this.number = number;
    }

    /** A record, message or packet. */
    public static Draft of(int number) {
        return new Draft(number);
    }

    /** A balise telegram or loop message. The encoder adds packet 255. */
    public static Draft telegram() {
        return new Draft(Layout.ANY);
    }

    /** Appends values for the next occurrences of a variable. A negative one is written in two's complement. */
    public Draft set(String name, long... raw) {
        for (long value : raw) {
            set(name, BigInteger.valueOf(value));
        }
        return this;
    }

    public Draft set(String name, BigInteger raw) {
        values.computeIfAbsent(name, key -> new ArrayList<>()).add(raw);
        return this;
    }

    /** Appends one X_TEXT for each character. */
    public Draft text(String text) {
        for (byte character : latin1(text)) {
            set("X_TEXT", character & 0xFF);
        }
        return this;
    }

    /** Appends a text that is one field of so many characters, left aligned and filled with zeros. */
    public Draft text(String name, String text, int characters) {
        if (text.length() > characters) {
            throw new IllegalArgumentException(name + " holds " + characters + " characters, not '" + text + "'");
        }
        return set(name, new BigInteger(1, Arrays.copyOf(latin1(text), characters)));
    }

    /** Appends a packet to a message or telegram, or gives a record its telegram or message. */
    public Draft add(Draft part) {
        parts.add(part);
        return this;
    }

    /** What to write for {@code data} in the layout, as a string of 0 and 1. */
    public Draft data(String bits) {
        data = bits;
        return this;
    }

    private static byte[] latin1(String text) {
        if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(text)) {
            throw new IllegalArgumentException("'" + text + "' has characters outside ISO 8859-1");
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    public int number() {
        return number;
    }

    Map<String, List<BigInteger>> values() {
        return values;
    }

    List<Draft> parts() {
        return parts;
    }

    String data() {
        return data;
    }

    @Override
    public String toString() {
        return number + " " + values + (parts.isEmpty() ? "" : " " + parts);
    }
}

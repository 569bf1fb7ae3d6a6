package org.etcslog.decoder.internal.rbc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.internal.text.BadRow;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Variable;
import org.jspecify.annotations.Nullable;

/** A radio message that a log prints as {@code NAME=value}, with the names and raw values of SUBSET-026. */
final class PrintedMessage {
    static final String NUMBER = "NID_MESSAGE";

    /** An index, as in {@code D_LINK(1)} or {@code D_LINK[1]}, is dropped. A value with a fraction is no raw one. */
    private static final Pattern FIELD = Pattern.compile(
            "(?<!\\w)([A-Za-z]{1,3}_\\w{1,30}+)(?:[(\\[][\\d,]{1,9}[)\\]]){0,3}\"?\\h{0,20}[=:]\\h{0,20}\"?(?:0[xX](\\p{XDigit}{1,16}+)|(\\d{1,19}+))(?!\\w|\\.\\d)");

    private static final int MOST_FIELDS = 8_192;

    private PrintedMessage() {}

    /** Its fields from NID_MESSAGE on. Names of the supplier's own are left out. Throws {@link BadRow}. */
    static List<Field> fields(String text) {
        List<Field> fields = new ArrayList<>();
        for (Matcher printed = FIELD.matcher(text); printed.find(); ) {
            Variable variable = variable(printed.group(1).toUpperCase(Locale.ROOT));
            if (variable == null || (fields.isEmpty() && !variable.name().equals(NUMBER))) {
                continue;
            }
            BigInteger value =
                    printed.group(2) != null ? new BigInteger(printed.group(2), 16) : new BigInteger(printed.group(3));
            if (value.bitLength() > widest(variable.name())) {
                throw BadRow.of(
                        printed.group(),
                        "does not fit the " + variable.bits() + " bits of its variable; only raw values are read");
            }
            if (fields.size() == MOST_FIELDS) {
                throw new BadRow("the message has more fields than a radio message has bits");
            }
            fields.add(new Field(variable.name(), value.longValue(), variable.bits(), 0, null, null));
        }
        if (fields.isEmpty()) {
            throw BadRow.of(text, "has no NID_MESSAGE with a number");
        }
        return fields;
    }

    private static @Nullable Variable variable(String name) {
        for (Schema language : Subset026.dictionary().schemas()) {
            Variable variable = language.find(name);
            if (variable != null) {
                return variable;
            }
        }
        return null;
    }

    /** Some variables grew from one version to the next. */
    private static int widest(String name) {
        int bits = 0;
        for (Schema language : Subset026.dictionary().schemas()) {
            Variable variable = language.find(name);
            bits = variable == null ? bits : Math.max(bits, variable.bits());
        }
        return bits;
    }
}

package org.etcslog.decoder.internal.input;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Orders names as a file manager does, {@code day2} before {@code Day10}, and alike on every system. */
enum NameOrder implements Comparator<String> {
    INSTANCE;

    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,20}");

    @Override
    public int compare(String one, String other) {
        int order = key(one).compareTo(key(other));
        return order != 0 ? order : one.compareTo(other);
    }

    private static String key(String name) {
        return NUMBER.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(20 - number.group().length()) + number.group());
    }
}

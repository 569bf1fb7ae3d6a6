package org.etcslog.common;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** What to tell someone who misspelt a name. */
public final class Suggestions {
    private static final int LISTED = 16;
    private static final int LONGEST_COMPARED = 64;
    private static final DamerauLevenshteinDistance DISTANCE = new DamerauLevenshteinDistance();

    private Suggestions() {}

    /** "did you mean ...?" if a known name is near, else the known names. */
    public static String remedy(String typed, Collection<String> known) {
        String nearest = nearest(typed, known);
        if (nearest != null) {
            return "did you mean '" + nearest + "'?";
        }
        if (known.isEmpty()) {
            return "remove it, as nothing is allowed here";
        }
        String names = known.stream().sorted().limit(LISTED).collect(Collectors.joining(", "));
        return "use one of: " + names + (known.size() > LISTED ? ", ..." : "");
    }

    /** Null if no known name is near. */
    public static @Nullable String nearest(String typed, Collection<String> known) {
        String word =
                typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        String nearest = null;
        int least = word.length() / 3 + 2;
        for (String name : known.stream().sorted().toList()) {
            int distance = DISTANCE.apply(word, name.toLowerCase(Locale.ROOT));
            if (distance < least) {
                least = distance;
                nearest = name;
            }
        }
        return nearest;
    }
}

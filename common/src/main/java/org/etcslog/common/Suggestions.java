package org.etcslog.common;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What to tell someone who misspelt a name. */
public final class Suggestions {
    private static final int LISTED = 16;
    private static final int LONGEST_COMPARED = 64;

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
            int distance = distance(word, name.toLowerCase(Locale.ROOT));
            if (distance < least) {
                least = distance;
                nearest = name;
            }
        }
        return nearest;
    }

    /** Edit distance in which swapped neighbours count once. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}

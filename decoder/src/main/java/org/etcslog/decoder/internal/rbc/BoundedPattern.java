package org.etcslog.decoder.internal.rbc;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.etcslog.common.Quoting;
import org.etcslog.common.Suggestions;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A user's regular expression that cannot run for long. Its time is counted in characters looked at and {@link PatternTicks}
 * passed, so that a busy machine gives the same answer.
 */
final class BoundedPattern {
    /** About a tenth of a second. What a line uses up, the following lines earn back slowly. */
    private static final long MAX_STEPS = 20_000_000;

    private static final int LONGEST = 2_000;
    private static final long STEPS_PER_CHARACTER = 2000;
    private static final Pattern GROUP = Pattern.compile("(?<!\\\\)\\(\\?P?<(\\w+)>");

    private final YamlNode node;
    private final Pattern pattern;
    private final Set<String> groups = new HashSet<>();
    private long stepsLeft = MAX_STEPS;

    BoundedPattern(YamlNode node) {
        this.node = node;
        if (node.text().length() > LONGEST) {
            throw node.error("the pattern is longer than 2,000 characters", "split it into several");
        }
        // Java allows no underscore in a group's name, nor Python's way of writing one.
        String source = GROUP.matcher(node.text()).replaceAll(group -> {
            if (!RbcColumns.PROFILE_NAMES.contains(group.group(1))) {
                throw node.error(
                        "unknown group '" + group.group(1) + "'",
                        Suggestions.remedy(group.group(1), RbcColumns.PROFILE_NAMES));
            }
            groups.add(group.group(1));
            return "(?<" + group.group(1).replace("_", "") + ">";
        });
        try {
            Pattern.compile(source);
            this.pattern = Pattern.compile(PatternTicks.inserted(source, node));
        } catch (PatternSyntaxException e) {
            throw node.error(
                    "the pattern is not a regular expression: " + e.getDescription(),
                    "correct it; in single quotes, backslashes stay as they are");
        }
    }

    boolean has(String group) {
        return groups.contains(group);
    }

    /** Null if the line holds no match. */
    @Nullable
    Matcher find(String line) {
        stepsLeft = Math.min(MAX_STEPS, stepsLeft + STEPS_PER_CHARACTER * line.length());
        Matcher matcher = pattern.matcher(new Counted(line)).useTransparentBounds(true);
        try {
            return matcher.find() ? matcher : null;
        } catch (StackOverflowError e) {
            throw tooSlow(line);
        }
    }

    /** Empty if the pattern or the match lacks it. */
    String group(Matcher match, String name) {
        String text = has(name) ? match.group(name.replace("_", "")) : null;
        return text == null ? "" : text.strip();
    }

    private InputException tooSlow(String line) {
        return node.error(
                "the pattern takes too long on the line " + Quoting.quote(line),
                "begin it with ^, and repeat a class such as [0-9A-F ]+ rather than a group such as (\\w+ ?)+");
    }

    private final class Counted implements CharSequence {
        private final String line;

        Counted(String line) {
            this.line = line;
        }

        @Override
        public char charAt(int index) {
            step();
            return line.charAt(index);
        }

        @Override
        public int length() {
            step();
            return line.length();
        }

        private void step() {
            if (--stepsLeft < 0) {
                throw tooSlow(line);
            }
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return line.substring(start, end);
        }

        @Override
        public String toString() {
            return line;
        }
    }
}

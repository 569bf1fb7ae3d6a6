package org.etcslog.common.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.decoder.InputException;
import org.yaml.snakeyaml.reader.StreamReader;

/** YAML forbids tabs in indentation, and SnakeYAML also between a key and its value. Editors put them in both. */
final class YamlTabs {
    private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t-]*\\t");
    private static final List<Integer> WIDTHS = List.of(2, 4, 8);

    private YamlTabs() {}

    /** Shows the scanner a space for each tab. The values, which it copies from the text, keep theirs. */
    static final class AsSpaces extends StreamReader {
        AsSpaces(String text) {
            super(text);
        }

        @Override
        public int peek() {
            return peek(0);
        }

        @Override
        public int peek(int index) {
            int c = super.peek(index);
            return c == '\t' ? ' ' : c;
        }
    }

    /** Reads the text with each usual width of a tab. All widths that make it valid must give the same values. */
    static YamlNode read(String name, String text, Function<String, YamlNode> reader) {
        Matcher indent = INDENT.matcher(text);
        if (!indent.find()) {
            return reader.apply(text);
        }
        int line = (int) text.substring(0, indent.end()).lines().count() - 1;
        YamlReader.Place first =
                new YamlReader.Place(name, text, line, indent.group().indexOf('\t'));
        List<YamlNode> readings = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        for (int width : WIDTHS) {
            try {
                readings.add(reader.apply(indent.replaceAll(found -> spaces(found.group(), width))));
            } catch (InputException e) {
                faults.add(e);
            }
        }
        if (readings.isEmpty()) {
            throw faults.get(0);
        }
        if (readings.stream().map(YamlNode::plain).distinct().count() > 1) {
            throw first.error(
                    "what this file says depends on how wide a tab is", "indent with spaces, here and further down");
        }
        return readings.get(0);
    }

    private static String spaces(String indent, int width) {
        StringBuilder spaces = new StringBuilder();
        indent.chars().forEach(c -> spaces.append(c == '\t' ? " ".repeat(width - spaces.length() % width) : (char) c));
        return spaces.toString();
    }
}

package org.etcslog.decoder.internal.rbc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.common.Quoting;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.text.Lines;
import org.etcslog.decoder.internal.text.TableRow;
import org.etcslog.decoder.internal.text.TableRows;
import org.jspecify.annotations.Nullable;

/** Lines of text, each read by the first of a profile's patterns that matches it. */
final class PatternShape implements Profile.Shape {
    private static final int MOST_PATTERNS = 200;
    private static final Pattern CLOCK_TIME = Pattern.compile("\\d:\\d\\d:\\d\\d");

    /** What a log that was captured from a terminal has around its words. */
    private static final Pattern COLOURS = Pattern.compile("\\e\\[[0-9;]{0,20}[mK]");

    /** A pattern, and the values that hold for every line it matches. */
    private record Rule(BoundedPattern pattern, Map<String, String> fixed) {}

    private final List<Rule> rules = new ArrayList<>();
    private final List<BoundedPattern> ignored = new ArrayList<>();

    PatternShape(YamlNode root) {
        for (String key : List.of("patterns", "ignore")) {
            YamlNode list = root.get(key);
            if (list != null && list.list().size() > MOST_PATTERNS) {
                throw list.keyError("there are more than " + MOST_PATTERNS + " patterns", "join some with |");
            }
        }
        for (YamlNode node : root.require("patterns").list()) {
            rules.add(rule(node));
        }
        YamlNode ignore = root.get("ignore");
        if (ignore != null) {
            ignore.list().forEach(node -> ignored.add(new BoundedPattern(node)));
        }
    }

    @Override
    public TableRows.@Nullable Opener rows(Input input, DecodeOptions options) throws IOException {
        try (TableRows head = new MatchedRows(Lines.ofHead(input, options))) {
            return head.next() == null ? null : damage -> new MatchedRows(Lines.open(input, options, damage));
        }
    }

    @Override
    public String fileOf(String line) {
        return line;
    }

    @Override
    public String sought() {
        return "a line in the first 64 KiB that one of its patterns matches";
    }

    private static Rule rule(YamlNode node) {
        Map<String, String> fixed = new HashMap<>();
        if (node.isMap()) {
            node.allow("pattern", "event", "direction");
            node.map().forEach((key, value) -> fixed.put(key, value.text()));
        }
        YamlNode source = node.isMap() ? node.require("pattern") : node;
        BoundedPattern pattern = new BoundedPattern(source);
        if (!pattern.has("time")) {
            throw source.error("the pattern has no group for the time", "mark it as (?<time>...)");
        }
        if (!pattern.has("hex") && !pattern.has("event") && !fixed.containsKey("event")) {
            throw source.error(
                    "the pattern gives neither hex nor an event", "mark (?<hex>...) or (?<event>...), or add 'event:'");
        }
        return new Rule(pattern, fixed);
    }

    private @Nullable List<String> cells(String line) {
        for (Rule rule : rules) {
            Matcher match = rule.pattern.find(line);
            if (match != null) {
                return RbcColumns.NAMES.stream()
                        .map(name -> rule.fixed.getOrDefault(name, rule.pattern.group(match, name)))
                        .toList();
            }
        }
        return null;
    }

    private final class MatchedRows implements TableRows {
        private final Lines lines;
        private boolean pastTitle;

        MatchedRows(Lines lines) {
            this.lines = lines;
        }

        @Override
        public @Nullable TableRow next() throws IOException {
            for (String raw = lines.next(); raw != null; raw = lines.next()) {
                String line = COLOURS.matcher(raw)
                        .replaceAll("")
                        .replace('\u00A0', ' ')
                        .strip();
                if (line.isEmpty() || ignored.stream().anyMatch(pattern -> pattern.find(line) != null)) {
                    continue;
                }
                List<String> cells = cells(line);
                pastTitle =
                        pastTitle || cells != null || CLOCK_TIME.matcher(line).find();
                if (cells != null) {
                    return new TableRow(lines.number(), lines.offset(), lines.length(), cells);
                }
                if (pastTitle) {
                    lines.reject("no pattern of the profile matches " + Quoting.quote(line));
                }
            }
            return null;
        }

        @Override
        public void close() throws IOException {
            lines.close();
        }
    }
}

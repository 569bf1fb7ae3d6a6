package org.etcslog.common.yaml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Builds {@link YamlNode}s from SnakeYAML's node graph, within limits. No object is ever constructed from a tag. */
final class YamlReader {
    private static final int MAX_ALIASES = 200;
    private static final int LONGEST_VALUE = 20_000;

    /** Every other value is kept as text, so nothing need find out whether it is a number or a date. */
    private static final Resolver BLANKS = new Resolver() {
        @Override
        protected void addImplicitResolvers() {
            addImplicitResolver(Tag.NULL, NULL, "~nN\0", 10);
            addImplicitResolver(Tag.NULL, EMPTY, null, 10);
        }
    };

    private final String name;
    private final String text;
    private Extent extent = Extent.NONE;

    /** Line and column count from 0. */
    record Place(String file, String text, int line, int column) {
        InputException error(String cause, String remedy) {
            return InputException.at(
                    file,
                    line + 1,
                    column + 1,
                    text.lines().skip(line).findFirst().orElse(""),
                    cause,
                    remedy);
        }
    }

    private YamlReader(String name, String text) {
        this.name = name;
        this.text = text;
    }

    static YamlNode read(String name, String written) {
        // Text that is pasted from a web page or a document is indented with no-break spaces.
        String text = written.replace('\u00A0', ' ');
        try {
            return new YamlReader(name, text).read(new StreamReader(text));
        } catch (InputException e) {
            if (text.indexOf('\t') < 0) {
                throw e;
            }
            return YamlTabs.read(
                    name, text, spaced -> new YamlReader(name, spaced).read(new YamlTabs.AsSpaces(spaced)));
        }
    }

    private YamlNode read(StreamReader characters) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(Extent.MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        Node root;
        try {
            root = new Composer(new ParserImpl(characters, options), BLANKS, options).getSingleNode();
        } catch (MarkedYAMLException e) {
            throw place(e.getProblemMark())
                    .error(
                            "not valid YAML: " + e.getProblem(),
                            "indent with spaces, close every bracket, and put text with a colon or quote in quotes");
        } catch (ReaderException e) {
            throw placeOf(text.indexOf(e.getCodePoint()))
                    .error(
                            "the control character U+%04X is not allowed".formatted(e.getCodePoint()),
                            "remove it, or check that this is the right file");
        } catch (NumberFormatException e) {
            throw place(characters.getMark()).error("this number is too large for YAML", "put it in single quotes");
        } catch (YAMLException e) {
            throw InputException.of(
                    name,
                    "more than " + Extent.MAX_DEPTH + " levels or " + MAX_ALIASES + " aliases",
                    "close every bracket, and use fewer aliases");
        }
        return root == null
                ? new YamlNode(place(null), place(null), null, null, null)
                : convert(root, place(root.getStartMark()), 0);
    }

    private YamlNode convert(Node node, Place keyPlace, int depth) {
        Place place = place(node.getStartMark());
        int length = node instanceof ScalarNode scalar ? scalar.getValue().length() : 0;
        if (length > LONGEST_VALUE) {
            throw place.error("this value is longer than 20,000 characters", "shorten it, or close its quotes");
        }
        // Aliases can repeat or contain themselves, so the limits hold for the expanded tree.
        extent = extent.plus(new Extent(1, length, depth));
        if (extent.isTooLarge()) {
            throw place.error("more than " + Extent.LIMITS, "use fewer aliases, or split the file");
        }
        if (node instanceof SequenceNode sequence) {
            List<YamlNode> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(convert(item, place(item.getStartMark()), depth + 1));
            }
            return new YamlNode(place, keyPlace, null, List.copyOf(items), null);
        }
        if (node instanceof MappingNode mapping) {
            return new YamlNode(place, keyPlace, null, null, entries(mapping, depth));
        }
        return node.getTag().equals(Tag.NULL)
                ? new YamlNode(keyPlace, keyPlace, null, null, null)
                : new YamlNode(place, keyPlace, ((ScalarNode) node).getValue(), null, null);
    }

    private Map<String, YamlNode> entries(MappingNode mapping, int depth) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            Place at = place(entry.getKeyNode().getStartMark());
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw at.error("a key must be a single word", "put it in quotes, or remove the brackets");
            }
            if (entries.put(key.getValue(), convert(entry.getValueNode(), at, depth + 1)) != null) {
                throw at.error("the key '" + key.getValue() + "' stands here twice", "keep one of them");
            }
        }
        return Collections.unmodifiableMap(entries);
    }

    private Place placeOf(int index) {
        String before = text.substring(0, Math.max(0, index));
        int line = (int) before.chars().filter(c -> c == '\n').count();
        return new Place(name, text, line, before.length() - before.lastIndexOf('\n') - 1);
    }

    private Place place(@Nullable Mark mark) {
        return mark == null ? new Place(name, text, 0, 0) : new Place(name, text, mark.getLine(), mark.getColumn());
    }
}

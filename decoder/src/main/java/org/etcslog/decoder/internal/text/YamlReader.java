package org.etcslog.decoder.internal.text;

import java.io.StringReader;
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
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Builds {@link YamlNode}s from SnakeYAML's node graph, within limits. No object is ever constructed from a tag. */
final class YamlReader {
    private static final int MAX_DEPTH = 40;
    private static final int MAX_ALIASES = 200;
    private static final int MAX_VALUES = 100_000;

    private final String name;
    private final String text;
    private int values;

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

    YamlReader(String name, String text) {
        this.name = name;
        // Text that is pasted from a web page or a document is indented with no-break spaces.
        this.text = text.replace('\u00A0', ' ');
    }

    YamlNode read() {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        Node root;
        try {
            root = new Composer(
                            new ParserImpl(new StreamReader(new StringReader(text)), options), new Resolver(), options)
                    .getSingleNode();
        } catch (MarkedYAMLException e) {
            throw place(e.getProblemMark())
                    .error(
                            "not valid YAML: " + e.getProblem(),
                            "indent with spaces, close every bracket, and put text with a colon or quote in quotes");
        } catch (YAMLException | NumberFormatException e) {
            throw InputException.of(
                    name, "not usable as YAML (" + e.getMessage() + ")", "check that it is the right file");
        }
        return root == null
                ? new YamlNode(place(null), place(null), null, null, null)
                : convert(root, place(root.getStartMark()), 0);
    }

    private YamlNode convert(Node node, Place keyPlace, int depth) {
        Place place = place(node.getStartMark());
        // Aliases can repeat or contain themselves, so the limits hold for the expanded tree.
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw place.error(
                    "more than " + MAX_DEPTH + " levels or " + MAX_VALUES + " values",
                    "use fewer aliases, or split the file");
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

    private Place place(@Nullable Mark mark) {
        return mark == null ? new Place(name, text, 0, 0) : new Place(name, text, mark.getLine(), mark.getColumn());
    }
}

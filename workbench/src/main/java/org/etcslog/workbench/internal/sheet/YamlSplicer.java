package org.etcslog.workbench.internal.sheet;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.etcslog.common.Lists;
import org.etcslog.decoder.InputException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;
import org.yaml.snakeyaml.tokens.CommentToken;
import org.yaml.snakeyaml.tokens.Token;

/**
 * Sets one value in a YAML text by replacing only its own characters. Writing the whole tree anew would move the user's
 * comments and change their layout. Lines end in line feeds.
 */
public final class YamlSplicer {
    private final String text;
    private final YamlPrinter printer;

    private YamlSplicer(String text, YamlPrinter printer) {
        this.text = text;
        this.printer = printer;
    }

    /**
     * The text with a value, or with null without its key. The result is read again, and refused unless it says just that.
     *
     * @param ascii whether other letters must be escaped, as the file's encoding may lack them
     */
    public static String set(String name, String text, List<String> path, @Nullable Object value, boolean ascii) {
        SheetTree old = SheetTree.parse(name, text);
        SheetTree wanted = old.with(path, value);
        if (wanted.says(old)) {
            return text;
        }
        YamlSplicer splicer =
                new YamlSplicer(text.isEmpty() || text.endsWith("\n") ? text : text + "\n", new YamlPrinter(ascii));
        try {
            String spliced = splicer.root(path, old, wanted);
            if (SheetTree.parse(name, spliced).says(wanted)) {
                return spliced;
            }
        } catch (InputException | IndexOutOfBoundsException e) {
            // The place of an alias is that of its anchor, which is nowhere near.
        }
        throw InputException.of(
                name,
                "'" + String.join(".", path)
                        + "' cannot be changed by itself, perhaps as it shares a value through & and *",
                "change it in an editor");
    }

    private String root(List<String> path, SheetTree old, SheetTree wanted) {
        Node root = new Yaml(new LoaderOptions()).compose(new StringReader(text));
        if (root instanceof MappingNode map && isBlock(map)) {
            return within(map, path, 0, old, wanted);
        }
        String all = printer.block(wanted.root(), 0).stripLeading();
        return root == null
                ? text + all + "\n"
                : replace(start(root), end(root), (column(root) > 0 || start(root) == end(root) ? "\n" : "") + all, 0);
    }

    private String within(MappingNode map, List<String> path, int depth, SheetTree old, SheetTree wanted) {
        String key = path.get(depth);
        int indent = column(map.getValue().get(0).getKeyNode());
        Object value = wanted.at(path.subList(0, depth + 1));
        NodeTuple entry = Lists.first(
                map.getValue(),
                tuple -> tuple.getKeyNode() instanceof ScalarNode name
                        && name.getValue().strip().equals(key));
        if (entry == null) {
            return insert(end(map), printer.block(Map.of(key, Objects.requireNonNull(value)), indent));
        }
        Node node = entry.getValueNode();
        if (value == null && depth == 0 && path.size() > 1) {
            // The section stays, as a file is told for a run sheet by these keys.
            return replace(text.indexOf(':', end(entry.getKeyNode())) + 1, end(node), "", indent);
        }
        if (value == null) {
            return delete(start(entry.getKeyNode()), end(node), indent);
        }
        if (depth + 1 < path.size() && node instanceof MappingNode inner && isBlock(inner)) {
            return within(inner, path, depth + 1, old, wanted);
        }
        if (node instanceof SequenceNode list
                && isBlock(list)
                && value instanceof List<?> items
                && old.at(path.subList(0, depth + 1)) instanceof List<?> before
                && before.size() == list.getValue().size()) {
            String changed = oneItem(list, before, items);
            if (changed != null) {
                return changed;
            }
        }
        String written = printer.value(value, indent);
        if (start(node) == end(node) && written.startsWith("\n")) {
            return insert(end(node), written);
        }
        return replace(text.indexOf(':', end(entry.getKeyNode())) + 1, end(node), written, indent);
    }

    /** Null unless one item was appended or left out. */
    private @Nullable String oneItem(SequenceNode list, List<?> before, List<?> items) {
        if (items.size() == before.size() + 1 && items.subList(0, before.size()).equals(before)) {
            return insert(end(list), printer.item(items.get(before.size()), column(list)));
        }
        for (int i = 0; i < before.size(); i++) {
            List<?> rest = new ArrayList<>(before);
            rest.remove(i);
            if (rest.equals(items)) {
                Node item = list.getValue().get(i);
                return delete(text.lastIndexOf('-', start(item) - 1), end(item), column(list));
            }
        }
        return null;
    }

    private String insert(int after, String lines) {
        int at = lineEnd(after);
        return text.substring(0, at) + lines + text.substring(at);
    }

    private String delete(int from, int to, int indent) {
        int end = lineEnd(to);
        return text.substring(0, lineStart(from)) + comments(from, end, indent) + text.substring(end + 1);
    }

    private String replace(int from, int to, String written, int indent) {
        int line = lineStart(from);
        return text.substring(0, line)
                + comments(from, to, indent)
                + text.substring(line, from)
                + written
                + text.substring(to);
    }

    /** Those in a stretch that goes, each as a line of its own. */
    private String comments(int from, int to, int indent) {
        List<String> found = new ArrayList<>();
        ScannerImpl scanner = new ScannerImpl(new StreamReader(text), new LoaderOptions().setProcessComments(true));
        while (text.substring(from, to).contains("#") && !scanner.checkToken(Token.ID.StreamEnd)) {
            if (scanner.getToken() instanceof CommentToken comment) {
                int at = offset(comment.getStartMark());
                if (at >= from && at < to && text.charAt(at) == '#') {
                    found.add(text.substring(at, lineEnd(at)));
                }
            }
        }
        return found.stream().map(line -> " ".repeat(indent) + line + "\n").collect(Collectors.joining());
    }

    /** Of its last character: a block's own end lies after the comments that follow it. */
    private int end(Node node) {
        if (node instanceof MappingNode map && isBlock(map)) {
            return end(map.getValue().get(map.getValue().size() - 1).getValueNode());
        }
        if (node instanceof SequenceNode list && isBlock(list)) {
            return end(list.getValue().get(list.getValue().size() - 1));
        }
        int end = offset(node.getEndMark());
        while (end > start(node) && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    private int start(Node node) {
        return offset(node.getStartMark());
    }

    private int column(Node node) {
        // A list that is not indented begins, for the parser, after its first dash.
        int start = node instanceof SequenceNode list && isBlock(list)
                ? text.lastIndexOf('-', start(list.getValue().get(0)) - 1)
                : start(node);
        return start - lineStart(start);
    }

    private int offset(Mark mark) {
        return text.offsetByCodePoints(0, mark.getIndex());
    }

    private int lineStart(int at) {
        return text.lastIndexOf('\n', at - 1) + 1;
    }

    private int lineEnd(int at) {
        return text.indexOf('\n', at);
    }

    private static boolean isBlock(CollectionNode<?> node) {
        return node.getFlowStyle() != FlowStyle.FLOW && !node.getValue().isEmpty();
    }
}

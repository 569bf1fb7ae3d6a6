package org.etcslog.analyzer.internal.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.etcslog.common.yaml.YamlNode;

/** Removes driver ids from a run sheet's words and file names. What is judged, such as a parameter, stays. */
public final class MaskedSheet {
    private static final Set<String> WORDS = Set.of("form", "remarks", "aborted");
    private static final Set<String> BY_FILE = Set.of("encoding", "clocks", "videos");
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private MaskedSheet() {}

    /** The sheet itself if it holds no id, so that its hash is still that of the user's file. */
    public static Sheet of(Sheet sheet, UnaryOperator<String> mask) {
        String text = sheet.text();
        if (text == null) {
            return sheet;
        }
        YamlNode root = YamlNode.parse("run sheet", text);
        JsonNode masked = copy(root, "", false, mask);
        boolean clean = mask.apply(text).equals(text) && masked.equals(tree(root));
        return clean ? sheet : Sheet.parse(masked.toPrettyString().replace("\r\n", "\n"));
    }

    static JsonNode tree(YamlNode root) {
        return copy(root, "", false, UnaryOperator.identity());
    }

    private static JsonNode copy(YamlNode node, String key, boolean inWords, UnaryOperator<String> mask) {
        boolean words = inWords || WORDS.contains(key);
        if (node.isMap()) {
            ObjectNode map = NODES.objectNode();
            node.map()
                    .forEach((name, value) ->
                            map.set(BY_FILE.contains(key) ? mask.apply(name) : name, copy(value, name, words, mask)));
            return map;
        }
        if (node.isList()) {
            ArrayNode list = NODES.arrayNode();
            node.list().forEach(item -> list.add(copy(item, "", words, mask)));
            return list;
        }
        return node.isBlank() ? NODES.nullNode() : NODES.textNode(words ? mask.apply(node.text()) : node.text());
    }
}

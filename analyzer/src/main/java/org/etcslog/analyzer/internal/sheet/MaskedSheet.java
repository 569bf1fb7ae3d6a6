package org.etcslog.analyzer.internal.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.etcslog.common.Hashes;
import org.etcslog.common.yaml.YamlNode;

/** Removes driver ids from a run sheet's words and file names. What is judged, such as a parameter, stays. */
public final class MaskedSheet {
    private static final Set<String> WORDS =
            Set.of("form", "remarks", "aborted", "by", "reason", "analysis", "set_aside");
    private static final Set<String> BY_FILE = Set.of("encoding", "clocks", "videos", "corners");
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private MaskedSheet() {}

    public static Sheet of(Sheet sheet, UnaryOperator<String> mask) {
        return new Sheet(
                sheet.layers().stream().map(layer -> of(layer, mask)).toList(),
                sheet.clocks().renamed(mask),
                sheet.line());
    }

    /** Its text stays if it holds no id, so that its hash is still that of the user's file. */
    private static SheetLayer of(SheetLayer layer, UnaryOperator<String> mask) {
        JsonNode masked = copy(layer.root(), "", false, mask);
        boolean clean = mask.apply(layer.text()).equals(layer.text()) && masked.equals(tree(layer.root()));
        String text = clean ? layer.text() : masked.toPrettyString().replace("\r\n", "\n");
        SheetLayer.SheetOrigin origin = layer.origin();
        return layer.rewritten(
                text,
                new SheetLayer.SheetOrigin(
                        mask.apply(origin.name()),
                        clean ? origin.sha256() : Hashes.hex(text),
                        origin.source(),
                        origin.rank()));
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

package org.etcslog.analyzer.internal.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.etcslog.common.yaml.YamlNode;

/** A sheet that only lay beside the recordings. What it says of a case, and of no attempt, may be of another day. */
public record FoundSheet(Sheet sheet, List<String> uncounted) {
    private static final List<String> DECIDING = List.of("confirm", "aborted");

    /** Its text loses them too, so that a sheet which a protocol saves does not bring them back. */
    public static FoundSheet of(Sheet whole) {
        String text = whole.text();
        List<String> uncounted = new ArrayList<>();
        if (text == null) {
            return new FoundSheet(whole, uncounted);
        }
        JsonNode root = MaskedSheet.tree(YamlNode.parse("run sheet", text));
        for (String key : whole.attempts()) {
            if (!key.matches(".*_\\d{8}T\\d{6}Z(-\\d+)?")
                    && root.path("attempts").path(key) instanceof ObjectNode notes) {
                for (String name : DECIDING) {
                    JsonNode value = notes.remove(name);
                    String words = value == null || value.isNull()
                            ? ""
                            : value.isArray()
                                    ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "))
                                    : value.asText();
                    if (!words.isBlank()) {
                        uncounted.add("'" + name + ": " + words + "' under " + key);
                    }
                }
            }
        }
        return new FoundSheet(
                uncounted.isEmpty() ? whole : Sheet.parse(root.toPrettyString().replace("\r\n", "\n")), uncounted);
    }
}

package org.etcslog.analyzer.internal.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes run sheets from maps, lists and texts. */
final class SheetText {
    private SheetText() {}

    static String of(Map<String, Object> keys) {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        options.setDereferenceAliases(true);
        options.setSplitLines(false);
        Map<String, Object> sheet = new LinkedHashMap<>(Map.of("format", Sheet.FORMAT));
        sheet.putAll(keys);
        return new Yaml(options).dump(sheet);
    }

    /** Leaves out what is null or empty. */
    static void put(Map<String, Object> tree, String key, @Nullable Object value) {
        if (value != null && !List.of("", List.of(), Map.of()).contains(value)) {
            tree.put(key, value);
        }
    }

    static <K, V> Map<String, Object> map(Map<K, V> entries, Function<K, String> key, Function<V, Object> value) {
        Map<String, Object> tree = new TreeMap<>();
        entries.forEach((name, content) -> put(tree, key.apply(name), value.apply(content)));
        return tree;
    }
}

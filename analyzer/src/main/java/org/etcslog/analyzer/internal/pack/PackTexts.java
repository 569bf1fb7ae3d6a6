package org.etcslog.analyzer.internal.pack;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.etcslog.common.yaml.YamlNode;

/** The texts that packs expect on the DMI, for a video to be matched against. */
public final class PackTexts {
    private PackTexts() {}

    /** Of these built-in packs, the shared checks and the user's own files. A wording with a gap in it is no text. */
    public static Set<String> of(Collection<String> ids, List<YamlNode> own) {
        Set<String> texts = new TreeSet<>();
        for (String folder : List.of("shared", "packs")) {
            RuleFiles.builtIn(folder).stream()
                    .filter(name -> folder.equals("shared") || ids.contains(name))
                    .forEach(name -> collect(YamlNode.parse(name, RuleFiles.text(folder, name)), false, texts));
        }
        own.forEach(file -> collect(file, false, texts));
        texts.removeIf(text -> text.isEmpty() || text.contains("*") || text.contains("$"));
        return texts;
    }

    private static void collect(YamlNode node, boolean onDmi, Set<String> texts) {
        if (node.isMap()) {
            node.map().forEach((key, value) -> {
                if (onDmi && (key.equals("text") || key.equals("no-text"))) {
                    (value.isList() ? value.list().stream() : Stream.of(value))
                            .filter(item -> !item.isMap() && !item.isList() && !item.isBlank())
                            .forEach(item -> texts.add(
                                    item.text().replaceAll("^\\*|\\*$", "").strip()));
                } else {
                    collect(value, key.equals("dmi"), texts);
                }
            });
        } else if (node.isList()) {
            node.list().forEach(item -> collect(item, false, texts));
        }
    }
}

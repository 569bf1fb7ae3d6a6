package org.etcslog.analyzer.internal.sheet;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackSet;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.common.Encodings;
import org.etcslog.common.yaml.YamlNode;

/** A user's file with the test documents' own words, which etcslog may not ship. */
public final class OriginalTexts {
    private static final int FORMAT = 1;

    private OriginalTexts() {}

    /** By case, and then by step or {@code objective}. */
    public static Map<String, Map<String, String>> read(Path file, Encodings encodings, PackSet packs) {
        YamlNode root = YamlNode.read(file, encodings);
        root.checkFormat(FORMAT);
        root.allow("format", "wording");
        Map<String, Map<String, String>> cases = new HashMap<>();
        root.require("wording").map().forEach((id, steps) -> {
            Pack pack = SheetCheck.pack(packs, id, steps);
            steps.allow(Stream.concat(
                            Stream.of("objective"), pack.allSteps().stream().map(PackStep::id))
                    .toList());
            Map<String, String> texts = new HashMap<>();
            SheetLayer.entries(root.require("wording"), id)
                    .forEach((step, text) -> texts.put(step, text.text().strip()));
            cases.put(id, texts);
        });
        return cases;
    }
}

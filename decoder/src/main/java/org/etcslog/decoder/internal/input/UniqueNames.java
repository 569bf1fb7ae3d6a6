package org.etcslog.decoder.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each input the shortest end of its path that no other input has. */
final class UniqueNames {
    private UniqueNames() {}

    static void assign(List<InputFile> files) {
        assign(files, 1);
    }

    private static void assign(List<InputFile> files, int depth) {
        Map<String, List<InputFile>> byName = new HashMap<>();
        for (InputFile file : files) {
            List<String> parts = file.parts();
            String name = String.join("/", parts.subList(Math.max(0, parts.size() - depth), parts.size()));
            byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(file);
        }
        byName.forEach((name, alike) -> {
            if (alike.size() > 1 && alike.stream().anyMatch(file -> file.parts().size() > depth)) {
                assign(alike, depth + 1);
                return;
            }
            // A zip may hold one name twice.
            for (int i = 0; i < alike.size(); i++) {
                alike.get(i).rename(i == 0 ? name : name + " (" + (i + 1) + ")");
            }
        });
    }
}

package org.etcslog.analyzer;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.etcslog.analyzer.internal.line.LineTable;
import org.etcslog.analyzer.internal.pack.PackSet;
import org.etcslog.analyzer.internal.sheet.OriginalTexts;
import org.etcslog.analyzer.internal.sheet.Sheet;
import org.etcslog.analyzer.internal.sheet.SheetLayer;
import org.etcslog.common.Encodings;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;

/** What holds for a whole test campaign: its plan, defaults for the forms, line data, and the documents' own words. */
public final class Campaign {
    private static final List<String> KEYS = List.of(
            "format",
            "campaign",
            "vehicle",
            "software",
            "line",
            "cases",
            "line_data",
            "wording",
            "encoding",
            "zone",
            "form",
            "parameters");

    private final CampaignPlan plan;
    private final SheetLayer defaults;
    private final Encodings encodings;
    private final Map<String, Path> files = new LinkedHashMap<>();

    private Campaign(Path file, Encodings stated) {
        SheetLayer layer = SheetLayer.read(file, stated, SheetLayer.Rank.CAMPAIGN);
        YamlNode root = layer.root();
        root.allow(KEYS);
        plan = new CampaignPlan(
                root.require("campaign").text().strip(),
                SheetLayer.words(root, "vehicle"),
                SheetLayer.words(root, "software"),
                SheetLayer.words(root, "line"),
                layer.cases().stream().map(id -> id.text().strip()).distinct().toList(),
                file);
        Map<FormField, String> form = new EnumMap<>(FormField.class);
        form.compute(FormField.VEHICLE, (field, none) -> plan.vehicle());
        form.compute(FormField.ONBOARD_CONFIGURATION, (field, none) -> plan.software());
        form.compute(FormField.LINE, (field, none) -> plan.line());
        defaults = layer.withDefaults(form);
        encodings = stated.over(Sheet.of(layer).clocks().encodings());
        for (String key : List.of("line_data", "wording")) {
            YamlNode name = root.get(key);
            if (name != null) {
                files.put(key, beside(file, name));
            }
        }
    }

    /** Reads a YAML file; a fault in it is an {@link InputException}. */
    public static Campaign read(Path file, Encodings encodings) {
        return new Campaign(file, encodings);
    }

    private static Path beside(Path file, YamlNode name) {
        try {
            Path named = file.resolveSibling(name.text().strip().replace('\\', '/'));
            if (Files.isRegularFile(named)) {
                return named;
            }
        } catch (InvalidPathException e) {
            // No file can have such a name.
        }
        throw name.error("there is no such file", "give its path from this file's folder");
    }

    public CampaignPlan plan() {
        return plan;
    }

    /** The files that it names, by their keys. */
    public Map<String, Path> files() {
        return Collections.unmodifiableMap(files);
    }

    /** Its YAML, for a folder that also holds the files that it names. */
    public String besideItsFiles() {
        return defaults.textWith(files.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        file -> String.valueOf(file.getValue().getFileName()))));
    }

    /** The options with the campaign's zone and encodings, wherever they have none yet. */
    public DecodeOptions fill(DecodeOptions options) {
        return Sheet.of(defaults).clocks().fill(options);
    }

    Sheet sheet(PackSet packs) {
        Path table = files.get("line_data");
        Sheet sheet = Sheet.of(defaults);
        if (table == null) {
            return sheet;
        }
        Set<String> parameters = packs.ids().stream()
                .flatMap(id -> packs.get(id).parameters().keySet().stream())
                .collect(Collectors.toSet());
        return new Sheet(sheet.layers(), sheet.clocks(), LineTable.read(table, encodings, parameters));
    }

    Map<String, Map<String, String>> originalTexts(PackSet packs) {
        Path file = files.get("wording");
        return file == null ? Map.of() : OriginalTexts.read(file, encodings, packs);
    }
}

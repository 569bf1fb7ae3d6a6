package org.etcslog.decoder.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.common.Resources;

/** Makes docs/coverage.md from the declarations. */
final class CoveragePage {
    /** What the outside vectors hold, by section and version. A test compares it with them. */
    static final Map<String, Set<Integer>> VECTORS = Map.of(
            "telegram 1.0", Set.of(Layout.ANY),
            "telegram 2.0", Set.of(Layout.ANY),
            "packet-to-train 1.0",
                    Set.of(3, 5, 12, 15, 21, 27, 41, 42, 45, 46, 49, 57, 58, 65, 66, 80, 132, 136, 137, 255),
            "packet-to-train 2.0", Set.of(3, 21, 39, 41, 42, 52, 58, 65, 68, 69, 70, 71, 76, 80, 255),
            "packet-to-track 1.0", Set.of(0, 9, 11),
            "packet-to-track 2.0", Set.of(0, 1, 4, 5, 9, 11),
            "message-to-train 1.0", Set.of(3, 8, 15, 24, 32),
            "message-to-track 2.0", Set.of(129, 132));

    private static final Map<Section, Set<Integer>> NOT_AS_IN_XML = Map.of(
            Section.PACKET_TO_TRAIN, Set.of(3, 133, 180, 181, 255), Section.MESSAGE_TO_TRACK, Set.of(137, 138, 146));

    private static final Map<Section, Set<Integer>> REAL =
            Map.of(Section.TELEGRAM, Set.of(Layout.ANY), Section.PACKET_TO_TRAIN, Set.of(42, 255));

    private static final Map<String, String> REMARKS = Map.of(
            "packet-to-train 51", "; the table for 1.x lacks D_TRACKINIT, which is read as in the others",
            "packet-to-train 76", "; for 1.x there is no table, and the layout is inferred from packet 72");

    private CoveragePage() {}

    static String text() {
        String page = Resources.text(CoveragePage.class, "coverage.template.md").replace("\r", "");
        List<Schema> language = Subset026.dictionary().schemas();
        page = page.replace(
                "{{telegrams}}",
                table(language, true, schema -> List.of(schema.layout(Section.TELEGRAM), schema.layout(Section.LOOP))));
        for (Section section : Section.values()) {
            if (section.isPacket() || section.isMessage()) {
                page = page.replace(
                        "{{" + section.keyword() + "}}", table(language, true, schema -> schema.layouts(section)));
            }
        }
        return page.replace(
                "{{records}}",
                table(
                        Subset027.dictionary().schemas(),
                        false,
                        schema -> Stream.concat(
                                        Stream.of(schema.layout(Section.HEADER)),
                                        schema.layouts(Section.RECORD).stream())
                                .toList()));
    }

    private record Row(Section section, int number, String title) {}

    private static String table(List<Schema> schemas, boolean checks, Function<Schema, List<Layout>> layouts) {
        Map<Row, Map<Schema, Layout>> rows = new LinkedHashMap<>();
        for (Schema schema : schemas) {
            for (Layout layout : layouts.apply(schema)) {
                Row row = new Row(layout.section(), layout.number(), layout.title());
                rows.computeIfAbsent(row, key -> new LinkedHashMap<>()).put(schema, layout);
            }
        }
        List<String> titles = new ArrayList<>(List.of("Number", "Name"));
        schemas.forEach(schema -> titles.add(schema.version()));
        if (checks) {
            titles.add("Checked against");
        }
        List<String> lines = new ArrayList<>(List.of(line(titles), "|---".repeat(titles.size()) + "|"));
        for (Row row : rows.keySet().stream()
                .sorted((a, b) -> Integer.compare(a.number, b.number))
                .toList()) {
            List<String> cells = new ArrayList<>(List.of(row.number < 0 ? "" : "" + row.number, row.title));
            List<String> shapes = new ArrayList<>();
            schemas.forEach(schema -> cells.add(cell(rows.get(row).get(schema), shapes)));
            if (checks) {
                cells.add(checks(row, rows.get(row).keySet()));
            }
            lines.add(line(cells));
        }
        return String.join("\n", lines);
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |";
    }

    private static String cell(Layout layout, List<String> shapes) {
        if (layout == null) {
            return "";
        }
        if (layout.body().equals(List.of(new Node.Data()))) {
            return "raw";
        }
        String shape = shape(layout.body());
        if (!shapes.contains(shape)) {
            shapes.add(shape);
        }
        return Character.toString('a' + shapes.indexOf(shape));
    }

    /** The same for layouts that have the same fields. */
    private static String shape(List<Node> nodes) {
        return nodes.stream().map(CoveragePage::shape).collect(Collectors.joining(" ", "(", ")"));
    }

    private static String shape(Node node) {
        if (node instanceof Node.Value value) {
            return value.variable() + ":" + value.variable().bits();
        } else if (node instanceof Node.Length length) {
            return length.variable() + ":" + length.variable().bits();
        } else if (node instanceof Node.If test) {
            return test.values() + shape(test.then()) + shape(test.otherwise());
        } else if (node instanceof Node.Repeat repeat) {
            return repeat.count() + "+" + repeat.plus() + shape(repeat.body());
        }
        return node.getClass().getSimpleName();
    }

    private static String checks(Row row, Set<Schema> versions) {
        List<String> marks = new ArrayList<>();
        if (!row.title.equals("Initiation of a session by the RBC")) {
            marks.add("text");
        }
        if (row.section.numbered()
                && versions.contains(Subset026.schema("2.0"))
                && !NOT_AS_IN_XML.getOrDefault(row.section, Set.of()).contains(row.number)) {
            marks.add("XML");
        }
        List<String> vectors = versions.stream()
                .map(Schema::version)
                .filter(version -> VECTORS.getOrDefault(row.section.keyword() + " " + version, Set.of())
                        .contains(row.number))
                .toList();
        if (!vectors.isEmpty()) {
            marks.add("vectors " + String.join(" and ", vectors));
        }
        if (REAL.getOrDefault(row.section, Set.of()).contains(row.number)) {
            marks.add("real");
        }
        return String.join(", ", marks) + REMARKS.getOrDefault(row.section.keyword() + " " + row.number, "");
    }
}

package org.etcslog.decoder.internal.rbc;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.text.BadRow;
import org.etcslog.decoder.internal.text.Table;
import org.etcslog.decoder.internal.text.TableRow;
import org.etcslog.decoder.internal.text.TableRows;
import org.etcslog.decoder.internal.text.TimeColumns;
import org.jspecify.annotations.Nullable;

/** A table whose columns a profile names by their titles or, where it has none, by their numbers. */
final class ColumnShape implements Profile.Shape {
    private final Map<String, String> columns = new LinkedHashMap<>();
    private final boolean numbered;
    private final String titles;
    private final ProfileTime time;

    ColumnShape(YamlNode root, ProfileTime time) {
        YamlNode node = root.require("columns");
        node.allow(RbcColumns.PROFILE_NAMES);
        node.require("time");
        if (node.get("hex") == null && node.get("fields") == null && node.get("event") == null) {
            throw node.error("neither 'hex' nor 'event' is given", "name the column of at least one");
        }
        YamlNode ignore = root.get("ignore");
        if (ignore != null) {
            throw ignore.keyError(
                    "'ignore' goes with 'patterns'", "list the events to leave out under 'events: ignore:'");
        }
        for (String key : List.of("detect", "continued")) {
            if (root.get(key) != null) {
                throw root.require(key).keyError("'" + key + "' goes with 'patterns'", "leave it out");
            }
        }
        this.time = time;
        this.numbered = isNumber(node.require("time").text());
        node.map().forEach((name, column) -> {
            if (isNumber(column.text()) != numbered) {
                throw column.error(
                        "titles and numbers are mixed", "name every column by its title, or by its number from 1");
            }
            columns.put(name, column.text());
        });
        this.titles = numbered ? "" : root.require("titles").text();
        if (!numbered) {
            node.map().values().forEach(column -> {
                if (!Table.key(titles).contains(Table.key(column.text()))) {
                    throw column.error("'titles' has no column '" + column.text() + "'", "spell it as the log does");
                }
            });
        }
    }

    @Override
    public TableRows.@Nullable Opener rows(Input input, DecodeOptions options) throws IOException {
        Table table = Table.find(input, options, numbered ? this::isFirstRow : this::areTitles);
        if (table == null || (numbered && hasTitles(table))) {
            return null;
        }
        int[] at = RbcColumns.PROFILE_NAMES.stream()
                .mapToInt(name -> column(name, table.titles()))
                .toArray();
        TableRows.Opener all = numbered ? table.untitled() : table.withFreeText(column("detail", table.titles()));
        return damage -> TableRows.map(
                all.open(damage),
                row -> row.with(IntStream.of(at).mapToObj(row::cell).toList()));
    }

    @Override
    public String fileOf(String line) {
        return titles + "\n" + line;
    }

    @Override
    public String sought() {
        return numbered
                ? "a table with no title row and a time in column " + columns.get("time")
                : "a row with the titles " + String.join(", ", columns.values());
    }

    /** Numbers alone would fit any table that has its times in the same column, such as observations. */
    private boolean hasTitles(Table table) throws IOException {
        try (TableRows rows = table.untitled().open(damage -> {})) {
            TableRow first = rows.next();
            return first != null && first.filled() >= table.titles().size() && !isFirstRow(first.cells());
        }
    }

    private boolean areTitles(List<String> cells) {
        return columns.keySet().stream().allMatch(name -> column(name, cells) >= 0);
    }

    private boolean isFirstRow(List<String> cells) {
        if (cells.size() < columns.size() - (columns.containsKey("detail") ? 1 : 0) || cells.size() < 2) {
            return false;
        }
        String text = new TimeColumns(column("date", cells), column("time", cells)).of(new TableRow(0, 0, 0, cells));
        return Stream.of(true, false).anyMatch(dayFirst -> {
            try {
                return time.parse(text, dayFirst).hasSeconds();
            } catch (BadRow e) {
                return false;
            }
        });
    }

    private int column(String name, List<String> titleRow) {
        String column = columns.get(name);
        return column == null ? -1 : numbered ? Integer.parseInt(column) - 1 : Table.column(titleRow, column);
    }

    private static boolean isNumber(String text) {
        return text.matches("[1-9]\\d{0,3}");
    }
}

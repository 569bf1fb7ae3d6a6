package org.etcslog.analyzer.internal.line;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etcslog.common.Encodings;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.UserTable;
import org.jspecify.annotations.Nullable;

/** Reads the table of balise groups that engineers have, with English, German or Polish titles. */
public final class LineTable {
    private static final String[] GROUP = {
        "balise group", "group", "bg", "nid_bg", "balisengruppe", "datenpunkt", "grupa balis", "grupa"
    };
    private static final String[] KM = {"km", "kilometre", "kilometer", "kilometrierung", "kilometraż"};
    private static final Pattern IDENTITY = Pattern.compile("(?:(\\d{1,4})\\s*[/_:-]\\s*)?(\\d{1,5})");
    private static final Pattern KILOMETRES =
            Pattern.compile("(?i)(?:km\\s*)?(-?\\d{1,4})(?:[.,](\\d{1,17}))?(?:\\s*\\+\\s*(\\d{1,4}))?");
    private static final int MOST_COUNTRIES = 1 << 10;
    private static final int MOST_GROUPS = EtcsId.HIGHEST_NUMBER + 1;

    private final Path file;
    private final List<String> titles;

    private LineTable(Path file, List<String> titles) {
        this.file = file;
        this.titles = titles;
    }

    /** A column that bears the name of one of the {@code parameters} gives its values. */
    public static LineData read(Path file, Encodings encodings, Collection<String> parameters) {
        UserTable table = UserTable.read(
                file, encodings, titles -> UserTable.column(titles, GROUP) >= 0 && UserTable.column(titles, KM) >= 0);
        if (table == null) {
            throw InputException.of(
                    file, "no row has the titles 'balise group' and 'km'", "give the table a title row");
        }
        LineTable reader = new LineTable(file, table.titles());
        List<LinePoint> points = new ArrayList<>();
        Map<Integer, LinePoint> groups = new HashMap<>();
        table.lines().forEach((row, cells) -> {
            LinePoint point = reader.point(row, cells, parameters);
            LinePoint same = point.group() == null ? null : groups.putIfAbsent(point.group(), point);
            if (same != null && Math.abs(same.metres() - point.metres()) > 1) {
                throw reader.error(
                        row, "line " + same.row() + " has this balise group at another km", "keep one of the two");
            }
            points.add(point);
        });
        return new LineData(file.toString(), List.copyOf(points));
    }

    private LinePoint point(long row, List<String> cells, Collection<String> parameters) {
        Double metres = metres(cell(cells, KM));
        if (metres == null) {
            throw error(row, "'" + cell(cells, KM) + "' is no kilometrage", "write it like 12.345, 12,345 or 12+345");
        }
        Map<String, String> values = new HashMap<>();
        parameters.forEach(name -> values.put(name, cell(cells, name)));
        values.values().removeIf(String::isEmpty);
        return new LinePoint(
                row,
                group(row, cells),
                metres,
                cell(cells, "signal", "semafor", "sygnalizator"),
                cell(cells, "track", "gleis", "tor"),
                cell(cells, "station", "bahnhof", "betriebsstelle", "stacja", "posterunek"),
                cell(cells, "line", "strecke", "linia"),
                values);
    }

    private @Nullable Integer group(long row, List<String> cells) {
        String text = cell(cells, GROUP);
        if (text.isEmpty()) {
            return null;
        }
        Matcher parts = IDENTITY.matcher(text);
        String country = !parts.matches() ? "" : parts.group(1) != null ? parts.group(1) : cell(cells, "nid_c");
        if (!country.matches("\\d{1,4}")
                || Integer.parseInt(country) >= MOST_COUNTRIES
                || Integer.parseInt(parts.group(2)) >= MOST_GROUPS) {
            throw error(row, "'" + text + "' is no balise group", "write it like 81/104, or add a column NID_C");
        }
        return Integer.parseInt(country) * MOST_GROUPS + Integer.parseInt(parts.group(2));
    }

    /** Of 12.345, 12,345, 12+345 or 12,3 + 45; null for anything else. */
    static @Nullable Double metres(String kilometrage) {
        Matcher parts = KILOMETRES.matcher(kilometrage.strip());
        if (!parts.matches()) {
            return null;
        }
        double metres =
                Math.rint(1000 * Double.parseDouble(parts.group(1) + "." + Objects.toString(parts.group(2), "0")));
        return metres + (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
    }

    private String cell(List<String> cells, String... names) {
        int column = UserTable.column(titles, names);
        return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }

    private InputException error(long row, String cause, String remedy) {
        return InputException.of(file + ":" + row, cause, remedy);
    }
}

package org.etcslog.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.etcslog.archive.Hit;
import org.etcslog.archive.Hits;
import org.etcslog.archive.Search;
import org.etcslog.common.Counts;
import org.etcslog.common.Lists;
import org.etcslog.decoder.TypedTimes;

/** The hits of a search, or their counts, for people. */
final class ArchiveTable {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}]");

    private ArchiveTable() {}

    static void write(Hits hits, Search search, PrintWriter out) {
        if (hits.cross() != null) {
            print(rows(hits.cross()), out);
            out.println(Counts.of(hits.total(), "hit") + " in all.");
            return;
        }
        if (!hits.counts().isEmpty()) {
            hits.counts().forEach((field, counts) -> {
                List<List<String>> rows = new ArrayList<>(List.of(List.of(field, "hits")));
                counts.forEach(count -> rows.add(List.of(count.value(), Long.toString(count.hits()))));
                print(rows, out);
            });
            out.println(Counts.of(hits.total(), "hit") + " in all.");
            return;
        }
        if (!hits.hits().isEmpty()) {
            List<List<String>> rows = new ArrayList<>();
            rows.add(List.of("time", "run", "engine", "level", "mode", "km/h", "summary"));
            for (Hit hit : hits.hits()) {
                rows.add(Stream.of(
                                TypedTimes.utc(hit.time()),
                                hit.run(),
                                hit.engine(),
                                hit.level(),
                                hit.mode(),
                                hit.speedKmh(),
                                hit.summary())
                        .map(value -> Objects.toString(value, "-"))
                        .toList());
            }
            print(rows, out);
        }
        out.println(extent(hits, search));
    }

    private static List<List<String>> rows(Hits.CrossTable cross) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Lists.concat(List.of(cross.rowField() + " \\ " + cross.columnField()), cross.columns()));
        for (int i = 0; i < cross.rows().size(); i++) {
            rows.add(Stream.concat(
                            Stream.of(cross.rows().get(i)),
                            cross.cells().get(i).stream().map(String::valueOf))
                    .toList());
        }
        return rows;
    }

    /** Which of the hits these are, and how to see more. */
    static String extent(Hits hits, Search search) {
        String total = Counts.of(hits.total(), "hit");
        long before = (long) (search.page() - 1) * search.limit();
        long last = before + hits.hits().size();
        if (hits.hits().size() == hits.total()) {
            return total + ".";
        }
        if (hits.hits().isEmpty()) {
            return total + ", which end before page " + search.page() + ".";
        }
        return total + "; these are " + (before + 1) + " to " + last + "."
                + (last < hits.total() ? " For more: --page " + (search.page() + 1) + ", or a higher --limit." : "");
    }

    private static void print(List<List<String>> rows, PrintWriter out) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append(StringUtils.rightPad(row.get(i), widths[i] + 2));
            }
            // A text from a recording must not steer the terminal.
            out.println(CONTROL.matcher(line).replaceAll(" ").stripTrailing());
        }
        out.println();
    }
}

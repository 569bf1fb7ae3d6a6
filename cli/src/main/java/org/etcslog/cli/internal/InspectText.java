package org.etcslog.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.etcslog.common.Counts;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.TypedTimes;
import org.jspecify.annotations.Nullable;

/** What {@code inspect} prints for people: a block per source. */
final class InspectText {
    private static final int LABEL_WIDTH = 16;
    private static final int SHOWN_ENGINES = 12;

    private InspectText() {}

    static void write(List<Source> sources, @Nullable ZoneId zone, PrintWriter out) {
        for (int i = 0; i < sources.size(); i++) {
            if (i > 0) {
                out.println();
            }
            write(sources.get(i), zone, out);
        }
    }

    private static void write(Source source, @Nullable ZoneId zone, PrintWriter out) {
        out.println(source.name());
        row(out, "format", format(source));
        if (source.first() != null && source.last() != null) {
            String span = span(Duration.between(source.first(), source.last()));
            row(
                    out,
                    "time",
                    TypedTimes.shown(source.first(), zone) + " to " + TypedTimes.shown(source.last(), zone) + " ("
                            + span + ")");
        }
        Source.Contents contents = source.contents();
        List<Integer> engines = contents.engines();
        if (!engines.isEmpty()) {
            String shown =
                    engines.stream().limit(SHOWN_ENGINES).map(String::valueOf).collect(Collectors.joining(", "));
            row(out, "NID_ENGINE", shown + (engines.size() > SHOWN_ENGINES ? " and more" : ""));
        }
        if (!contents.systemVersions().isEmpty()) {
            row(out, "system version", String.join(", ", contents.systemVersions()));
        }
        row(out, "bytes", bytes(source));
        if (source.type() == Source.Type.VIDEO && source.records() == 0) {
            return;
        }
        row(out, "fields", Counts.grouped(source.fieldCount()) + " (sum " + source.fieldSum() + ")");
        String records = Counts.grouped(source.records());
        row(out, "records", records);
        List<Map.Entry<Kind, Long>> kinds = new ArrayList<>(contents.kinds().entrySet());
        kinds.sort((a, b) -> Long.compare(b.getValue(), a.getValue()));
        for (Map.Entry<Kind, Long> kind : kinds) {
            row(
                    out,
                    "",
                    StringUtils.leftPad(Counts.grouped(kind.getValue()), records.length()) + "  "
                            + kind.getKey().id());
        }
    }

    private static void row(PrintWriter out, String label, String value) {
        out.println("  " + StringUtils.rightPad(label, LABEL_WIDTH) + value);
    }

    private static String format(Source source) {
        String what = switch (source.type()) {
            case RECORDER -> "juridical recording";
            case RBC -> "RBC log";
            case OBSERVATIONS -> "DMI observations";
            case VIDEO -> "video";
        };
        return (what.equals(source.format()) ? what : what + " (" + source.format() + ")")
                + (source.version() == null ? "" : ", SUBSET-027 layout " + source.version());
    }

    private static String bytes(Source source) {
        Source.Bytes bytes = source.bytes();
        if (bytes.decoded() == bytes.total()) {
            return Counts.grouped(bytes.total()) + ", all decoded";
        }
        int places = source.damage().size();
        return Counts.grouped(bytes.total()) + ": " + Counts.grouped(bytes.decoded()) + " decoded, "
                + Counts.grouped(bytes.framing())
                + " framing, " + Counts.grouped(bytes.skipped()) + " skipped"
                + (places == 0 ? "" : " in " + Counts.of(places, "place"));
    }

    private static String span(Duration span) {
        if (span.toDays() > 0) {
            return span.toDays() + " d " + span.toHoursPart() + " h";
        }
        if (span.toHours() > 0) {
            return span.toHours() + " h " + span.toMinutesPart() + " min";
        }
        return (span.toMinutes() > 0 ? span.toMinutes() + " min " : "") + span.toSecondsPart() + " s";
    }
}

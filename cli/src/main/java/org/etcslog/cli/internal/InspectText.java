package org.etcslog.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
        if (!contents.engines().isEmpty()) {
            row(out, "NID_ENGINE", engines(contents.engines()));
        }
        if (!contents.systemVersions().isEmpty()) {
            row(out, "system version", String.join(", ", contents.systemVersions()));
        }
        row(out, "bytes", bytes(source));
        if (source.type() == Source.Type.VIDEO && source.records() == 0) {
            return;
        }
        row(out, "fields", number(source.fieldCount()) + " (sum " + source.fieldSum() + ")");
        String records = number(source.records());
        row(out, "records", records);
        List<Map.Entry<Kind, Long>> kinds = new ArrayList<>(contents.kinds().entrySet());
        kinds.sort((a, b) -> Long.compare(b.getValue(), a.getValue()));
        for (Map.Entry<Kind, Long> kind : kinds) {
            String count = number(kind.getValue());
            String indent = " ".repeat(Math.max(0, records.length() - count.length()));
            row(out, "", indent + count + "  " + kind.getKey().id());
        }
    }

    private static void row(PrintWriter out, String label, String value) {
        out.println("  " + label + " ".repeat(LABEL_WIDTH - label.length()) + value);
    }

    private static String format(Source source) {
        String what = switch (source.type()) {
            case RECORDER -> "juridical recording";
            case RBC -> "RBC log";
            case OBSERVATIONS -> "DMI observations";
            case VIDEO -> "video";
        };
        return what + " (" + source.format() + ")"
                + (source.version() == null ? "" : ", SUBSET-027 layout " + source.version());
    }

    private static String engines(List<Integer> engines) {
        List<String> shown = new ArrayList<>();
        for (int engine : engines.subList(0, Math.min(engines.size(), SHOWN_ENGINES))) {
            shown.add(Integer.toString(engine));
        }
        return String.join(", ", shown) + (engines.size() > SHOWN_ENGINES ? " and more" : "");
    }

    private static String bytes(Source source) {
        Source.Bytes bytes = source.bytes();
        if (bytes.decoded() == bytes.total()) {
            return number(bytes.total()) + ", all decoded";
        }
        int places = source.damage().size();
        return number(bytes.total()) + ": " + number(bytes.decoded()) + " decoded, " + number(bytes.framing())
                + " framing, " + number(bytes.skipped()) + " skipped"
                + (places == 0 ? "" : " in " + number(places) + (places == 1 ? " place" : " places"));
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

    /** Groups digits without a formatter, whose locale data is slow to load. */
    private static String number(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }
}

package org.etcslog.analyzer.internal.sheet;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.pack.ExpressionReader;
import org.etcslog.common.Encodings;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.TypedTimes;
import org.jspecify.annotations.Nullable;

/** What a run sheet says about reading the files: encodings, zone, train, clock offsets and the starts of videos. */
public record Clocks(
        Encodings encodings,
        @Nullable ZoneId zone,
        @Nullable Integer engine,
        Map<String, Duration> offsets,
        Map<String, Instant> videos) {
    private static final long LARGEST_ENGINE = (1 << 24) - 1;

    static Clocks read(YamlNode root) {
        ZoneId zone = zone(root.get("zone"));
        YamlNode engine = root.get("engine");
        if (engine != null && (engine.integer() < 0 || engine.integer() > LARGEST_ENGINE)) {
            throw engine.error(
                    "'" + engine.text() + "' is no NID_ENGINE", "write a number from 0 to " + LARGEST_ENGINE);
        }
        return new Clocks(
                encodings(root),
                zone,
                engine == null ? null : (int) engine.integer(),
                byFile(root.get("clocks"), Clocks::offset),
                byFile(root.get("videos"), node -> time(node, zone)));
    }

    /** One for all files, or one by each file's name. */
    static Encodings encodings(YamlNode root) {
        YamlNode node = root.get("encoding");
        return node == null || node.isMap()
                ? new Encodings(null, byFile(node, YamlNode::charset))
                : Encodings.ofAll(node.charset());
    }

    private static <T> Map<String, T> byFile(@Nullable YamlNode files, Function<YamlNode, T> read) {
        Map<String, T> values = new LinkedHashMap<>();
        if (files != null) {
            files.map().forEach((file, node) -> {
                if (!node.isBlank()) {
                    values.put(file, read.apply(node));
                }
            });
        }
        return values;
    }

    private static @Nullable ZoneId zone(@Nullable YamlNode node) {
        try {
            return node == null ? null : ZoneId.of(node.text().strip());
        } catch (DateTimeException e) {
            throw Objects.requireNonNull(node)
                    .error("'" + node.text() + "' is no time zone", "write it like Europe/Warsaw or +01:00");
        }
    }

    private static Duration offset(YamlNode node) {
        String text = node.text().strip().replace('−', '-').replace('–', '-');
        Expression amount = ExpressionReader.plain().read(node, text.replaceFirst("^[-+]", ""), Dimension.TIME);
        if (amount.terms().size() > 1 || !(amount.terms().get(0).operand() instanceof Expression.Constant seconds)) {
            throw node.error("'" + node.text() + "' is no offset", "write it like 37.4 s or -2 min");
        }
        return Duration.ofMillis(Math.round(seconds.value() * (text.startsWith("-") ? -1000 : 1000)));
    }

    static Instant time(YamlNode node, @Nullable ZoneId zone) {
        if (node.text().contains("/")) {
            throw node.error("a date with slashes can be read in two ways", "write it like 2026-03-02T09:15:00Z");
        }
        Temporal time = TypedTimes.parse(node.text());
        if (time == null) {
            throw node.error("'" + node.text() + "' is no date and time", "write it like 2026-03-02T09:15:00Z");
        }
        if (time instanceof LocalDateTime local) {
            if (zone == null) {
                throw node.error("this time has no zone", "end it with Z or +01:00, or give the sheet a 'zone'");
            }
            return local.atZone(zone).toInstant();
        }
        return Instant.from(time);
    }

    /** What the options already say stands. */
    public DecodeOptions fill(DecodeOptions options) {
        Map<String, Duration> allOffsets = new HashMap<>(offsets);
        allOffsets.putAll(options.clockOffsets());
        Map<String, Instant> allVideos = new HashMap<>(videos);
        allVideos.putAll(options.videoStarts());
        return options.withZone(options.zone() != null ? options.zone() : zone)
                .withEncodings(options.encodings().over(encodings))
                .withEngine(options.engine() != null ? options.engine() : engine)
                .withClockOffsets(allOffsets)
                .withVideoStarts(allVideos);
    }
}

package org.etcslog.analyzer.internal.cause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.etcslog.analyzer.internal.check.Quantities;
import org.etcslog.analyzer.internal.display.Symbols;
import org.etcslog.common.Lists;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;

/** Reads under {@code failed} what a checkpoint must ask for, for a cause to explain it. */
record SubjectReader(Map<String, List<CheckSubject>> groups) {
    private static final List<String> NUMBERED = List.of("receives", "sends", "packet");
    private static final int MOST_ASKS = 1_000;
    private static final Map<String, Collection<String>> VALUES = values();

    private static Map<String, Collection<String>> values() {
        Map<String, Collection<String>> values = new TreeMap<>();
        Stream.of(
                        "text",
                        "session",
                        "position-known",
                        "ma",
                        "tsr",
                        "balise",
                        "trackside",
                        "panel-train",
                        "panel-ma",
                        "panel-tsr")
                .forEach(key -> values.put(key, List.of()));
        NUMBERED.forEach(key -> values.put(key, List.of()));
        Stream.of("mode", "profile", "panel-mode").forEach(key -> values.put(key, names(Mode.values())));
        Stream.of("level", "announces").forEach(key -> values.put(key, names(Level.values())));
        values.put("brake", List.of("service", "emergency"));
        values.put("new-ma", List.of("longer", "shorter"));
        values.put("symbol", Symbols.byName().keySet());
        values.put("status", Decoder.labels(Kind.DMI_STATUS));
        values.put("driver", Decoder.labels(Kind.DRIVER_ACTION));
        Stream.of(Kind.BALISE_ERROR, Kind.RADIO_ERROR, Kind.ONBOARD_EVENT)
                .forEach(kind -> values.put(kind.id(), Decoder.labels(kind)));
        Map.copyOf(values).forEach((key, known) -> values.put(CheckSubject.NO + key, known));
        Quantities.byName().keySet().forEach(key -> values.put(key, List.of("low", "high", "line")));
        return values;
    }

    private static List<String> names(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Enum::name).toList();
    }

    /** Names of groups, and maps of keys with their values; any one of them will do. */
    List<CheckSubject> read(YamlNode node) {
        List<CheckSubject> asks = new ArrayList<>();
        for (YamlNode item : node.list()) {
            if (item.isMap()) {
                item.allow(VALUES.keySet());
                item.map()
                        .keySet()
                        .forEach(key -> item.require(key).list().forEach(value -> asks.add(ask(key, value))));
            } else {
                asks.addAll(Objects.requireNonNull(groups.get(item.oneOf("group of subjects", groups.keySet()))));
            }
            if (asks.size() > MOST_ASKS) {
                throw item.error("with its groups, this names more than 1,000 subjects", "name each group once");
            }
        }
        if (asks.isEmpty()) {
            throw node.error("this names nothing", "write what the checkpoint asks for, such as {mode: FS}");
        }
        return List.copyOf(asks);
    }

    private static CheckSubject ask(String key, YamlNode value) {
        if (!value.text().equals(CheckSubject.ANY) && NUMBERED.contains(key.replace(CheckSubject.NO, ""))) {
            return new CheckSubject(key, String.valueOf(value.integer()));
        }
        List<String> known = Lists.concat(List.of(CheckSubject.ANY), Objects.requireNonNull(VALUES.get(key)));
        return new CheckSubject(key, value.oneOf("value of '" + key + "'", known));
    }
}

package org.etcslog.analyzer.internal.pack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.internal.check.Announcement;
import org.etcslog.analyzer.internal.check.Comparison;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.LabelledEvent;
import org.etcslog.analyzer.internal.check.MissedGroup;
import org.etcslog.analyzer.internal.check.NewMa;
import org.etcslog.analyzer.internal.check.NewTsr;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.TelegramEvent;
import org.etcslog.analyzer.internal.check.TelegramEvent.Channel;
import org.etcslog.analyzer.internal.check.TelegramFilter;
import org.etcslog.analyzer.internal.check.TextAcknowledgement;
import org.etcslog.common.Suggestions;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.jspecify.annotations.Nullable;

/** Reads the keys that name an event. */
final class EventReader {
    private static final Map<String, Kind> LABELLED = Map.of(
            "driver",
            Kind.DRIVER_ACTION,
            "balise-error",
            Kind.BALISE_ERROR,
            "radio-error",
            Kind.RADIO_ERROR,
            "onboard-event",
            Kind.ONBOARD_EVENT);
    private static final List<String> TRACKSIDE = List.copyOf(Decoder.labels(Kind.TRACKSIDE_EVENT));
    private static final List<String> FILTER_KEYS = List.of("message", "packet", "without", "text", "group", "rbc");
    private static final int FIRST_MESSAGE_TO_TRACK = 128;

    static final Set<String> KEYS = Stream.of(
                    LABELLED.keySet().stream(),
                    Arrays.stream(Channel.values()).map(Channel::key),
                    Stream.of("trackside", "new-ma", "new-tsr", "acknowledges", "announces", "overdue-group"))
            .flatMap(Function.identity())
            .collect(Collectors.toUnmodifiableSet());

    private EventReader() {}

    static Pattern read(String key, YamlNode value, ExpressionReader expressions) {
        Kind kind = LABELLED.get(key);
        if (kind != null) {
            return new LabelledEvent(
                    kind, isAny(value) ? List.of() : labels(value, key, Decoder.labels(kind)), List.of());
        }
        if (key.equals("new-ma")) {
            List<String> changes =
                    Arrays.stream(NewMa.Change.values()).map(NewMa.Change::key).toList();
            return new NewMa(NewMa.Change.valueOf(
                    value.oneOf("change of the MA", changes).toUpperCase(Locale.ROOT)));
        }
        if (key.equals("new-tsr")) {
            return new NewTsr(isAny(value) ? null : expressions.read(value, Dimension.NUMBER));
        }
        if (key.equals("acknowledges")) {
            return new TextAcknowledgement(StateReader.wordings(value));
        }
        if (key.equals("announces")) {
            return new Announcement(StateReader.constants(value, "level", Level.class));
        }
        if (key.equals("overdue-group")) {
            List<String> reactions =
                    isAny(value) ? MissedGroup.REACTIONS : labels(value, "linking reaction", MissedGroup.REACTIONS);
            return new MissedGroup(
                    reactions.stream()
                            .map(name -> (long) MissedGroup.REACTIONS.indexOf(name))
                            .collect(Collectors.toSet()),
                    true);
        }
        if (key.equals("trackside")) {
            return trackside(value);
        }
        Channel channel = Channel.valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
        return new TelegramEvent(channel, filter(channel, value, expressions));
    }

    private static boolean isAny(YamlNode node) {
        return !node.isMap() && !node.isList() && node.text().equals("any");
    }

    private static List<String> labels(YamlNode node, String what, Collection<String> known) {
        return StateReader.items(node).stream()
                .map(item -> item.oneOf(what + " name", known))
                .toList();
    }

    private static Pattern trackside(YamlNode node) {
        if (!node.isMap()) {
            return new LabelledEvent(Kind.TRACKSIDE_EVENT, labels(node, "trackside event", TRACKSIDE), List.of());
        }
        node.allow("event", "custom", "detail");
        YamlNode custom = node.get("custom");
        YamlNode detail = node.get("detail");
        return new LabelledEvent(
                Kind.TRACKSIDE_EVENT,
                custom != null ? List.of(custom.text()) : labels(node.require("event"), "trackside event", TRACKSIDE),
                detail == null ? List.of() : StateReader.wordings(detail));
    }

    private static TelegramFilter filter(Channel channel, YamlNode node, ExpressionReader expressions) {
        if (!node.isMap()) {
            return new TelegramFilter(
                    isAny(node) ? List.of() : messages(channel, node),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    null,
                    null);
        }
        List<TelegramFilter.Value> values = new ArrayList<>();
        StateReader.filled(node).forEach((key, value) -> {
            StateReader.items(value);
            if (FILTER_KEYS.contains(key)) {
                return;
            }
            if (!Decoder.variables().contains(key)) {
                boolean variable = key.contains("_") || (!key.isEmpty() && Character.isUpperCase(key.charAt(0)));
                throw value.keyError(
                        (variable ? "unknown variable '" : "unknown key '") + key + "'",
                        Suggestions.remedy(key, variable ? Decoder.variables() : FILTER_KEYS));
            }
            values.add(value(key, value, expressions));
        });
        YamlNode message = node.get("message");
        YamlNode text = node.get("text");
        YamlNode group = node.get("group");
        YamlNode rbc = node.get("rbc");
        return new TelegramFilter(
                message == null ? List.of() : messages(channel, message),
                numbers(node.get("packet")),
                numbers(node.get("without")),
                List.copyOf(values),
                text == null ? List.of() : StateReader.wordings(text),
                group == null ? null : group(group, expressions),
                rbc == null
                        ? null
                        : rbc.oneOf("RBC", List.of("accepting", "handing-over")).equals("accepting"));
    }

    private static List<Integer> messages(Channel channel, YamlNode node) {
        if (channel == Channel.BALISE) {
            throw node.error("a balise group sends no numbered message", "write {packet: ...}, or 'any'");
        }
        boolean toTrack = channel == Channel.SENDS || channel == Channel.RBC_RECEIVES;
        List<Integer> numbers = numbers(node);
        for (int number : numbers) {
            if ((number >= FIRST_MESSAGE_TO_TRACK) != toTrack) {
                throw node.error(
                        "message " + number + " travels the other way",
                        "use '" + (toTrack ? "receives" : "sends") + "'");
            }
        }
        return numbers;
    }

    private static List<Integer> numbers(@Nullable YamlNode node) {
        if (node == null) {
            return List.of();
        }
        return StateReader.items(node).stream()
                .map(item -> {
                    if (item.integer() < 0 || item.integer() > 255) {
                        throw item.error(
                                "'" + item.text() + "' is no message or packet number", "write one from 0 to 255");
                    }
                    return (int) item.integer();
                })
                .toList();
    }

    private static Expression group(YamlNode node, ExpressionReader expressions) {
        if (!node.text().startsWith("$")) {
            ExpressionReader.group(node, node.text());
        }
        return expressions.read(node, Dimension.PLACE);
    }

    private static TelegramFilter.Value value(String variable, YamlNode node, ExpressionReader expressions) {
        return new TelegramFilter.Value(
                variable,
                node.isList() ? Comparison.Relation.EQUAL : StateReader.relation(node.text()),
                node.list().stream()
                        .map(item -> limit(
                                variable,
                                item,
                                node.isList() ? item.text() : StateReader.withoutSign(item.text()),
                                expressions))
                        .toList());
    }

    /** A raw number, or a site parameter: a number, or a figure of what the variable's prefix says. */
    private static Expression limit(String variable, YamlNode node, String written, ExpressionReader expressions) {
        if (written.matches("\\d{1,15}")) {
            Expression.Constant raw = new Expression.Constant(Dimension.NUMBER, Double.parseDouble(written));
            return new Expression(Dimension.NUMBER, List.of(new Expression.Term(1, raw)), written);
        }
        if (!written.startsWith("$")) {
            throw node.error(
                    "'" + node.text() + "' is no raw value", "write the unsigned number as sent, such as 4 or \"> 0\"");
        }
        Dimension measured = switch (variable.substring(0, 2)) {
            case "V_" -> Dimension.SPEED;
            case "D_", "L_" -> Dimension.LENGTH;
            case "T_" -> Dimension.TIME;
            default -> Dimension.NUMBER;
        };
        return expressions.read(node, written, measured, Dimension.NUMBER);
    }
}

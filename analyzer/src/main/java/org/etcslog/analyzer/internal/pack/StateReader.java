package org.etcslog.analyzer.internal.pack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.internal.check.Comparison;
import org.etcslog.analyzer.internal.check.Comparison.Relation;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.HeldTsr;
import org.etcslog.analyzer.internal.check.KeyedCondition;
import org.etcslog.analyzer.internal.check.LineSpeed;
import org.etcslog.analyzer.internal.check.Logic;
import org.etcslog.analyzer.internal.check.Quantities;
import org.etcslog.analyzer.internal.check.Quantity;
import org.etcslog.analyzer.internal.check.SentText;
import org.etcslog.analyzer.internal.check.SignalAspect;
import org.etcslog.analyzer.internal.check.States;
import org.etcslog.analyzer.internal.check.Wording;
import org.etcslog.analyzer.internal.display.Supervision;
import org.etcslog.analyzer.internal.display.Symbols;
import org.etcslog.common.Lists;
import org.etcslog.common.yaml.YamlNode;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;

/** Reads the keys that name a state. */
final class StateReader {
    static final Set<String> KEYS = keys();

    private static final List<String> PANEL_FLAGS =
            List.of("train", "session", "ma", "tsr", "rbc-failed", "interlocking-failed");

    private final ExpressionReader expressions;

    StateReader(ExpressionReader expressions) {
        this.expressions = expressions;
    }

    private static Set<String> keys() {
        Set<String> keys = new TreeSet<>(Quantities.byName().keySet());
        keys.addAll(List.of(
                "level",
                "mode",
                "brake",
                "session",
                "position-known",
                "ma",
                "tsr",
                "no-tsr",
                "override",
                "aspect",
                "profile",
                "dmi",
                "panel"));
        return Collections.unmodifiableSet(keys);
    }

    /** One condition per thing that the key asks, since a document lists each as a checkpoint. */
    List<Condition> read(String key, YamlNode value) {
        return conditions(key, value).stream()
                .map(condition -> value.isMap() || Quantities.byName().containsKey(key)
                        ? condition
                        : keyed(key, value, condition))
                .toList();
    }

    private static Condition keyed(String key, YamlNode value, Condition condition) {
        return new KeyedCondition(key, value.list().stream().map(YamlNode::text).toList(), condition);
    }

    private List<Condition> conditions(String key, YamlNode value) {
        return switch (key) {
            case "dmi" -> dmi(value);
            case "panel" -> panel(value);
            case "level" -> List.of(States.level(constants(value, "level", Level.class)));
            case "mode" -> List.of(States.mode(constants(value, "mode", Mode.class)));
            case "brake" -> List.of(States.brake(value.oneOf("brake", List.of("service", "emergency", "any", "none"))));
            case "session" -> List.of(States.session(value.bool()));
            case "position-known" -> List.of(States.positionKnown(value.bool()));
            case "ma" -> List.of(States.ma(value.bool()));
            case "tsr" ->
                List.of(
                        isIdentity(value)
                                ? new HeldTsr(expressions.read(value, Dimension.NUMBER), true)
                                : States.tsr(value.bool()));
            case "no-tsr" -> List.of(new HeldTsr(expressions.read(value, Dimension.NUMBER), false));
            case "override" -> List.of(States.override(value.bool()));
            case "aspect" -> {
                value.allow("signal", "shows");
                yield List.of(new SignalAspect(wordings(value.require("signal")), wordings(value.require("shows"))));
            }
            case "profile" ->
                List.of(States.profile(
                        value.oneOf("mode profile", List.of("OS", "SH", "LS", "none"))
                                        .equals("none")
                                ? null
                                : Mode.valueOf(value.text())));
            default ->
                List.of(comparison(Objects.requireNonNull(Quantities.byName().get(key)), value));
        };
    }

    private static boolean isIdentity(YamlNode value) {
        return value.text().matches("[\\d$].*|tsr-id.*");
    }

    private List<Condition> dmi(YamlNode node) {
        node.allow(
                "level",
                "mode",
                "symbol",
                "no-symbol",
                "text",
                "no-text",
                "sent-text",
                "status",
                "permitted",
                "target",
                "release",
                "intervention",
                "lssma",
                "supervision",
                "monitoring",
                "sound",
                "target-distance");
        List<Condition> conditions = new ArrayList<>();
        filled(node).forEach((key, value) -> {
            if (KEYS.contains(key) && !key.equals("level") && !key.equals("mode")) {
                conditions.addAll(read(key, value));
            } else {
                (key.endsWith("symbol") ? items(value) : List.of(value))
                        .forEach(item -> conditions.add(keyed(key, item, shown(key, item))));
            }
        });
        return conditions;
    }

    private Condition shown(String key, YamlNode value) {
        return switch (key) {
            case "level" ->
                Logic.any(constants(value, "level", Level.class).stream()
                        .map(States::shownLevel)
                        .toList());
            case "mode" ->
                Logic.any(constants(value, "mode", Mode.class).stream()
                        .map(mode -> shownMode(value, mode))
                        .toList());
            case "symbol", "no-symbol" -> {
                String name = value.oneOf("symbol", Symbols.byName().keySet());
                yield States.symbol(
                        name, Objects.requireNonNull(Symbols.byName().get(name)), key.equals("symbol"));
            }
            case "supervision" -> States.supervision(names(value, "supervision status", Supervision.STATUSES));
            case "monitoring" -> States.monitoring(names(value, "type of monitoring", Supervision.MONITORINGS));
            case "sound" -> States.sound(names(value, "sound", Decoder.labels(Kind.DMI_SOUNDS)));
            case "sent-text" -> new SentText(expressions.step(value));
            case "text", "no-text" -> States.text(wordings(value), key.equals("text"));
            default ->
                Logic.any(items(value).stream()
                        .map(item ->
                                States.status(item.oneOf("system status message", Decoder.labels(Kind.DMI_STATUS))))
                        .toList());
        };
    }

    private static List<String> names(YamlNode node, String what, Collection<String> known) {
        return items(node).stream().map(item -> item.oneOf(what, known)).toList();
    }

    private static Condition shownMode(YamlNode node, Mode mode) {
        String code = mode.symbol();
        if (code == null) {
            throw node.error("the DMI has no symbol for " + mode, "ask for 'mode' outside 'dmi'");
        }
        return States.shownMode(mode, code);
    }

    private static List<Condition> panel(YamlNode node) {
        node.allow(Lists.concat(PANEL_FLAGS, List.of("mode")));
        List<Condition> conditions = new ArrayList<>();
        filled(node)
                .forEach((key, value) -> conditions.add(keyed(
                        "panel-" + key,
                        value,
                        key.equals("mode")
                                ? States.panelMode(constants(value, "mode", Mode.class))
                                : States.panel(key, value.bool()))));
        return conditions;
    }

    private Condition comparison(Quantity quantity, YamlNode node) {
        if (node.isList()) {
            return Logic.any(
                    items(node).stream().map(item -> comparison(quantity, item)).toList());
        }
        if (node.isMap()) {
            node.allow("min", "max");
            List<Condition> bounds = new ArrayList<>();
            filled(node)
                    .forEach((key, value) -> bounds.add(new Comparison(
                            quantity,
                            key.equals("min") ? Relation.AT_LEAST : Relation.AT_MOST,
                            expressions.read(value, quantity.dimension()))));
            return Logic.all(bounds);
        }
        String text = node.text().strip();
        if (text.equals("line") && quantity.name().equals("permitted")) {
            return new LineSpeed();
        }
        if (text.equals("none") && quantity.seenAt() == Checkpoint.Interface.DMI) {
            return States.notShown(quantity);
        }
        Relation relation = relation(text);
        if (relation == Relation.EQUAL && quantity.dimension() == Dimension.PLACE) {
            throw node.error("a place is never met exactly", "compare with <= or >=, or give {min: ..., max: ...}");
        }
        return new Comparison(quantity, relation, expressions.read(node, withoutSign(text), quantity.dimension()));
    }

    static Relation relation(String text) {
        return Arrays.stream(Relation.values())
                .filter(relation -> text.startsWith(relation.sign()))
                .findFirst()
                .orElse(Relation.EQUAL);
    }

    static String withoutSign(String text) {
        String sign = relation(text).sign();
        return text.substring(text.startsWith(sign) ? sign.length() : 0).strip();
    }

    static List<Wording> wordings(YamlNode node) {
        return items(node).stream().map(item -> Wording.of(item.text())).toList();
    }

    static <E extends Enum<E>> List<E> constants(YamlNode node, String what, Class<E> type) {
        List<String> names =
                Arrays.stream(type.getEnumConstants()).map(Enum::name).toList();
        return items(node).stream()
                .map(item -> Enum.valueOf(type, item.oneOf(what, names)))
                .toList();
    }

    /** An empty list would make a check that stays quiet. */
    static List<YamlNode> items(YamlNode node) {
        if (node.list().isEmpty()) {
            throw node.error("this asks for nothing", "give at least one value");
        }
        return node.list();
    }

    static Map<String, YamlNode> filled(YamlNode node) {
        if (node.map().isEmpty()) {
            throw node.error("this asks for nothing", "give at least one key");
        }
        return node.map();
    }
}

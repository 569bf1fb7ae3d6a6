package org.etcslog.analyzer.internal.cause;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.MissedGroup;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.TelegramEvent.Channel;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.ExpressionReader;
import org.etcslog.analyzer.internal.pack.PatternReader;
import org.etcslog.common.Lists;
import org.etcslog.common.Suggestions;
import org.etcslog.common.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** Reads one chain of evidence. */
final class LinkReader {
    private static final List<String> PROBES = List.of(
            "expected",
            "unwanted",
            "level-order",
            "tripped-with-override",
            "missed-group",
            "text-order",
            "ignored",
            "unlisted-group",
            "gap",
            "misdisplayed");
    /** The probes that take one fixed word. */
    private static final Set<String> SWITCHES =
            Set.of("expected", "unwanted", "ignored", "unlisted-group", "misdisplayed", "gap");

    private static final List<String> DEMANDS = List.of("always", "never", "unless");
    private static final List<String> WINDOW = List.of("as", "from", "to", "at", "for", "first", "unplanned", "cite");
    private static final java.util.regex.Pattern TIME =
            java.util.regex.Pattern.compile("([a-z][a-z0-9]*)(?: ([-+]) (\\d{1,6}(?:\\.\\d{1,3})?) ?(s|min))?");
    private static final int MOST_LINKS = 20;

    private final PatternReader patterns = new PatternReader(ExpressionReader.plain());
    private final Set<String> moments = new LinkedHashSet<>(Failure.MOMENTS);

    private LinkReader() {}

    static List<Link> read(YamlNode chain) {
        LinkReader reader = new LinkReader();
        if (chain.list().size() > MOST_LINKS) {
            throw chain.error("this has more than " + MOST_LINKS + " links", "split it into several causes");
        }
        List<Link> links = chain.list().stream().map(reader::link).toList();
        if (links.stream().noneMatch(Link::cited)) {
            throw chain.error("this would blame without evidence", "add a pattern that the files must show");
        }
        return links;
    }

    private Link link(YamlNode node) {
        String demand = Lists.first(DEMANDS, node.map()::containsKey);
        if (demand != null) {
            node.allow(Lists.concat(List.of(demand), WINDOW));
        }
        YamlNode body = demand == null ? node : node.require(demand);
        body.allow(Stream.of(
                        PatternReader.KEYS,
                        PROBES,
                        List.of("fate"),
                        demand == null ? WINDOW : List.<String>of(),
                        demand == null ? DEMANDS : List.<String>of())
                .flatMap(Collection::stream)
                .toList());
        YamlNode hold = node.get("for");
        Function<Failure, @Nullable Pattern> pattern = pattern(body, hold != null || "always".equals(demand));
        YamlNode at = node.get("at");
        if (at != null && (node.get("from") != null || node.get("to") != null)) {
            throw at.keyError("'at' is both 'from' and 'to'", "remove it, or those");
        }
        Link.Time from = time(at != null ? at : node.get("from"), "start");
        Link.Time to = time(at != null ? at : node.get("to"), "failure");
        return new Link(
                name(node.get("as"), "unless".equals(demand)),
                demand == null ? Link.Demand.ONCE : Link.Demand.valueOf(demand.toUpperCase(Locale.ROOT)),
                pattern,
                from,
                to,
                hold == null ? 0 : span(hold),
                isSet(node, "first"),
                isSet(node, "unplanned"),
                !"unless".equals(demand) && (node.get("cite") == null || isSet(node, "cite")));
    }

    private static boolean isSet(YamlNode node, String key) {
        return node.map().containsKey(key) && node.require(key).bool();
    }

    private @Nullable String name(@Nullable YamlNode name, boolean uncited) {
        if (name == null) {
            return null;
        }
        if (uncited) {
            throw name.keyError("'unless' finds nothing that could be named", "remove 'as'");
        }
        if (!name.text().matches("[a-z][a-z0-9]*")
                || Placeholders.FIXED.contains(name.text())
                || !moments.add(name.text())) {
            throw name.error("'" + name.text() + "' cannot name this link", "use a new word of small letters");
        }
        return name.text();
    }

    private Link.Time time(@Nullable YamlNode node, String usual) {
        if (node == null) {
            return new Link.Time(usual, 0);
        }
        Matcher time = TIME.matcher(node.text().strip());
        if (!time.matches()) {
            throw node.error("'" + node.text() + "' is no time", "write one such as 'failure' or 'step + 5 s'");
        }
        if (!moments.contains(time.group(1))) {
            throw node.error("unknown moment '" + time.group(1) + "'", Suggestions.remedy(time.group(1), moments));
        }
        double offset = time.group(2) == null
                ? 0
                : Double.parseDouble(time.group(2) + time.group(3))
                        * (time.group(4).equals("s") ? 1_000 : 60_000);
        return new Link.Time(time.group(1), Math.round(offset));
    }

    private static long span(YamlNode node) {
        Expression span = ExpressionReader.plain().read(node, Dimension.TIME);
        if (span.terms().size() == 1 && span.terms().get(0).operand() instanceof Expression.Constant constant) {
            return Math.round(constant.value() * 1000);
        }
        throw node.error("this is no fixed time", "write one such as 3 s");
    }

    private Function<Failure, @Nullable Pattern> pattern(YamlNode node, boolean state) {
        List<String> keys = node.map().keySet().stream()
                .filter(key -> PatternReader.KEYS.contains(key) || PROBES.contains(key))
                .toList();
        String special = Lists.first(
                keys, key -> PROBES.contains(key) || (channel(key) != null && isAwaited(node.require(key))));
        YamlNode fate = node.get("fate");
        if ((special != null || fate != null) && keys.size() > 1) {
            throw node.error(
                    "'" + (special != null ? special : "fate") + "' takes no further pattern",
                    "give each its own link");
        }
        if (fate != null
                && (keys.isEmpty()
                        || channel(keys.get(0)) == null
                        || keys.get(0).equals("balise"))) {
            throw fate.keyError("only a radio message has a fate", "put it beside 'rbc-sends', 'receives' or 'sends'");
        }
        Pattern plain = special == null ? patterns.readBeside(node) : null;
        if (state && !(plain instanceof Condition)) {
            throw node.error("this is an event, where a state is needed", "remove 'always' or 'for'");
        }
        Function<Failure, @Nullable Pattern> pattern =
                special == null ? failure -> plain : probe(special, node.require(special));
        if (fate == null) {
            return pattern;
        }
        MessageFate.Fate met = fate.constant("fate", MessageFate.Fate.class);
        return failure -> {
            Pattern message = pattern.apply(failure);
            return message == null ? null : new MessageFate(message, met);
        };
    }

    private static boolean isAwaited(YamlNode value) {
        return !value.isMap() && !value.isList() && value.text().equals("awaited");
    }

    private static @Nullable Channel channel(String key) {
        return Arrays.stream(Channel.values())
                .filter(channel -> channel.key().equals(key))
                .findFirst()
                .orElse(null);
    }

    private static Function<Failure, @Nullable Pattern> probe(String key, YamlNode value) {
        if (SWITCHES.contains(key)) {
            value.oneOf("value", List.of(key.equals("ignored") ? "awaited" : "true"));
        }
        return switch (key) {
            case "expected" ->
                failure -> failure.isIncident() || failure.check().demand() == Check.Demand.NEVER
                        ? null
                        : failure.check().pattern();
            case "unwanted" ->
                failure -> !failure.isIncident() && failure.check().demand() == Check.Demand.NEVER
                        ? failure.check().pattern()
                        : null;
            case "level-order" ->
                always(new LevelOrderState(value.constant("stage of an order", LevelOrderState.Stage.class)));
            case "ignored" -> Failure::ignored;
            case "unlisted-group" -> always(new UnlistedGroup());
            case "misdisplayed" -> DisplayMismatch::new;
            case "gap" -> failure -> failure.isIncident() ? null : new Gap(failure);
            case "tripped-with-override" ->
                always(new OverrideState(value.constant("state of override", OverrideState.State.class)));
            case "missed-group" ->
                always(new MissedGroup(
                        value.list().stream()
                                .map(item -> (long) MissedGroup.REACTIONS.indexOf(
                                        item.oneOf("linking reaction", MissedGroup.REACTIONS)))
                                .collect(Collectors.toSet()),
                        false));
            case "text-order" -> {
                TextOrder.Course course = value.constant("course of a text", TextOrder.Course.class);
                yield failure -> new TextOrder(course, failure.texts(), failure.plannedTexts());
            }
            default -> failure -> failure.awaited(Objects.requireNonNull(channel(key)));
        };
    }

    private static Function<Failure, @Nullable Pattern> always(Pattern pattern) {
        return failure -> pattern;
    }
}

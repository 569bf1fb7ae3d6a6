package org.etcslog.analyzer.internal.pack;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Dimension;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.Logic;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.pack.Check.Demand;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** Reads checkpoints: a pattern with its window, its words and its interface. */
final class CheckReader {
    static final Set<String> KEYS = Stream.concat(
                    PatternReader.KEYS.stream(),
                    Stream.of(
                            "id",
                            "retired",
                            "text",
                            "at",
                            "never",
                            "always",
                            "manual",
                            "inferred-from",
                            "provided",
                            "of",
                            "within",
                            "after",
                            "since",
                            "for",
                            "before",
                            "prompt",
                            "at-least",
                            "until"))
            .collect(Collectors.toUnmodifiableSet());

    private static final List<String> INTERFACES = List.of("dmi", "evc", "rbc", "cmi-il", "driver", "track");

    private static final int MOST_CHECKS = 1_000;

    private final ExpressionReader expressions;
    private final PatternReader patterns;
    private final Library library;
    private final BiConsumer<YamlNode, String> stepNamed;
    private final Set<String> retired = new HashSet<>();
    private int inferences;
    private int count;

    /** Gives the ids of one step's checkpoints. */
    static final class Ids {
        private final String step;
        private final Set<String> named = new HashSet<>();
        private int count;

        Ids(String step) {
            this.step = step;
        }

        /** An entry with an id of its own takes no number, so adding one moves no other. */
        String next(YamlNode entry) {
            YamlNode own = entry.get("id");
            if (own == null) {
                return step + "." + ++count;
            }
            if (!own.text().matches("[a-z][a-z0-9-]{0,29}") || !named.add(own.text())) {
                throw own.error(
                        "'" + own.text() + "' cannot name this checkpoint",
                        "give each of a step its own id, of small letters, digits and hyphens");
            }
            return step + "." + own.text();
        }
    }

    CheckReader(ExpressionReader expressions, Library library, BiConsumer<YamlNode, String> stepNamed) {
        this.expressions = expressions;
        this.patterns = new PatternReader(expressions);
        this.library = library;
        this.stepNamed = stepNamed;
    }

    /** Each state of an entry is a checkpoint of its own, unless the entry has its own words or an event. */
    List<Check> list(@Nullable YamlNode node, Ids ids) {
        List<Check> checks = new ArrayList<>();
        for (YamlNode entry : node == null ? List.<YamlNode>of() : library.checks(node)) {
            if (retires(entry, ids)) {
                continue;
            }
            entry.allow(KEYS);
            List<Pattern> parts = patterns.parts(entry);
            boolean split = parts.size() > 1
                    && entry.get("id") == null
                    && entry.get("text") == null
                    && entry.get("inferred-from") == null
                    && parts.stream().allMatch(Condition.class::isInstance);
            for (List<Pattern> own : split ? parts.stream().map(List::of).toList() : List.of(parts)) {
                Check check = check(entry, own, ids.next(entry));
                Check.Timing timing = check.timing();
                if (check.demand() != Demand.ONCE
                        && timing.within() == null
                        && timing.before() == null
                        && timing.until() == null
                        && timing.since() == null
                        && timing.sinceStep() == null) {
                    throw entry.error(
                            "this does not say for how long",
                            "add 'within', 'before', 'until' or 'since', or move it to 'throughout'");
                }
                checks.add(check);
            }
        }
        return List.copyOf(checks);
    }

    /** Such an entry keeps the id of a checkpoint that is gone, so that no other takes it and stored sheets still open. */
    private boolean retires(YamlNode entry, Ids ids) {
        if (entry.get("retired") != null) {
            entry.allow("id", "retired");
            entry.require("retired").text();
            retired.add(ids.next(entry));
        }
        return entry.get("retired") != null;
    }

    Set<String> retired() {
        return Set.copyOf(retired);
    }

    /** Checks that hold over the whole attempt. */
    List<Check> throughout(@Nullable YamlNode node) {
        Ids ids = new Ids("all");
        return (node == null ? List.<YamlNode>of() : library.checks(node))
                .stream()
                        .filter(entry -> !retires(entry, ids))
                        .map(entry -> {
                            entry.allow("id", "never", "always", "text", "at");
                            return check(entry, List.of(), ids.next(entry));
                        })
                        .toList();
    }

    /** A stimulus, moment or response. */
    Check single(YamlNode node, Function<YamlNode, String> id) {
        List<YamlNode> entries = library.checks(node);
        if (entries.size() != 1) {
            throw node.error("exactly one pattern is needed here", "join several with 'all' or 'any'");
        }
        entries.get(0).allow(KEYS);
        for (String key : List.of("provided", "retired")) {
            YamlNode misplaced = entries.get(0).get(key);
            if (misplaced != null) {
                throw misplaced.keyError("'" + key + "' has no effect here", "move the check to 'expect'");
            }
        }
        return check(entries.get(0), patterns.parts(entries.get(0)), id.apply(entries.get(0)));
    }

    private Check check(YamlNode node, List<Pattern> parts, String id) {
        if (++count > MOST_CHECKS) {
            throw node.error("the pack has more than 1,000 checkpoints", "split it into several cases");
        }
        YamlNode never = node.get("never");
        YamlNode always = node.get("always");
        YamlNode manual = node.get("manual");
        if (Stream.of(never, always, manual).filter(Objects::nonNull).count() + Math.min(1, parts.size()) > 1) {
            throw node.error("'never', 'always' and 'manual' each stand alone", "give each its own checkpoint");
        }
        Pattern pattern = manual != null
                ? null
                : always != null
                        ? patterns.state(always)
                        : never != null ? patterns.read(never) : PatternReader.join(node, parts);
        Demand demand = always != null ? Demand.ALWAYS : never != null ? Demand.NEVER : Demand.ONCE;
        if (demand == Demand.NEVER && pattern instanceof Condition state) {
            pattern = Logic.not(state);
            demand = Demand.ALWAYS;
        }
        YamlNode words = manual != null ? manual : node.get("text");
        YamlNode at = node.get("at");
        YamlNode provided = node.get("provided");
        YamlNode inferredFrom = node.get("inferred-from");
        Checkpoint.Interface seenAt = at != null
                ? Checkpoint.Interface.valueOf(at.oneOf("interface", INTERFACES)
                        .toUpperCase(Locale.ROOT)
                        .replace('-', '_'))
                : pattern != null ? pattern.seenAt() : Checkpoint.Interface.TRACK;
        return new Check(
                id,
                words == null ? null : Words.read(words),
                seenAt,
                pattern,
                demand,
                timing(node, pattern, demand),
                inferredFrom == null ? null : ground(inferredFrom, id),
                provided == null ? null : ground(provided, id));
    }

    /** A named check can be inferred from itself. */
    private Check ground(YamlNode node, String id) {
        if (++inferences > Library.DEEPEST) {
            throw node.error(
                    "'inferred-from' goes more than " + Library.DEEPEST + " deep",
                    "check that no check is inferred from itself");
        }
        Check ground = single(node, entry -> id);
        inferences--;
        return ground;
    }

    private Check.Timing timing(YamlNode node, @Nullable Pattern pattern, Demand demand) {
        for (String key : List.of("of", "within", "after", "since", "for", "until", "before", "prompt", "at-least")) {
            YamlNode value = node.map().get(key);
            boolean lasting = pattern instanceof Condition || (key.equals("until") && demand == Demand.NEVER);
            if (value != null
                    && (pattern == null
                            || value.isBlank()
                            || ((key.equals("for") || key.equals("until")) && !lasting)
                            || ((key.equals("for") || key.equals("prompt")) && demand != Demand.ONCE))) {
                throw value.keyError(
                        "'" + key + "' has no effect here",
                        value.isBlank()
                                ? "give it a value"
                                : "remove it; 'for' and 'until' need a state, and 'manual' has no window");
            }
        }
        YamlNode before = node.get("before");
        YamlNode since = node.get("since");
        boolean sinceStep =
                since != null && !since.text().contains(" ") && !since.text().startsWith("$");
        return new Check.Timing(
                step(node.get("of")),
                within(node),
                span(node.get("after")),
                since == null || sinceStep ? null : expressions.read(since, Dimension.TIME),
                sinceStep ? step(since) : null,
                span(node.get("for")),
                step(node.get("until")),
                before == null ? null : patterns.read(before),
                prompt(node.get("prompt")));
    }

    private @Nullable Check prompt(@Nullable YamlNode node) {
        Check prompt = node == null ? null : ground(node, "prompt");
        if (node != null
                && prompt != null
                && (prompt.pattern() == null
                        || prompt.demand() != Demand.ONCE
                        || prompt.timing().within() == null)) {
            throw node.error(
                    "a prompt is something that occurs, with the time that is left after it",
                    "write it like {sends: 132, within: $answer_time}");
        }
        return prompt;
    }

    /** Packs of the first release ended a window with the recording by {@code at-least}, which now only leaves it open. */
    private @Nullable Expression within(YamlNode node) {
        YamlNode atLeast = node.get("at-least");
        return atLeast != null && span(atLeast) != null && node.get("within") == null && node.get("before") == null
                ? expressions.read(atLeast, "30 min", Dimension.TIME)
                : span(node.get("within"));
    }

    private @Nullable Expression span(@Nullable YamlNode node) {
        return node == null ? null : expressions.read(node, Dimension.TIME, Dimension.LENGTH);
    }

    private @Nullable String step(@Nullable YamlNode node) {
        if (node == null) {
            return null;
        }
        stepNamed.accept(node, node.text());
        return node.text();
    }
}

package org.etcslog.analyzer.internal.cause;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.concurrent.LazyInitializer;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Incident;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.TelegramEvent;
import org.etcslog.analyzer.internal.pack.ExpressionReader;
import org.etcslog.analyzer.internal.pack.PackSet;
import org.etcslog.analyzer.internal.pack.PatternReader;
import org.etcslog.analyzer.internal.pack.RuleFiles;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Encodings;
import org.etcslog.common.yaml.YamlNode;

/** The causes that etcslog knows, with a user's own. Immutable. */
public final class CauseCatalogue {
    private static final int FORMAT = 1;
    private static final int HIGHEST_RANK = 100;
    private static final Pattern ID = Pattern.compile("[\\w.-]{1,60}");

    /** The built-in files are read only when a verdict needs explaining, or a user adds to them. */
    private static final class BuiltIn {
        static final CauseCatalogue CATALOGUE = EMPTY.with(RuleFiles.builtIn("causes").stream()
                .map(name -> YamlNode.parse("causes/" + name + ".yaml", RuleFiles.text("causes", name)))
                .toList());

        private BuiltIn() {}
    }

    private static final CauseCatalogue EMPTY = new CauseCatalogue();

    private final Map<String, List<CheckSubject>> groups = new HashMap<>();
    private final Map<String, Text> names = new HashMap<>();
    private final List<AwaitedTelegrams> carriers = new ArrayList<>();
    private final Map<String, Rule> rules = new LinkedHashMap<>();

    private CauseCatalogue() {}

    public static CauseCatalogue builtIn() {
        return BuiltIn.CATALOGUE;
    }

    /** Those of the files that are part of a catalogue. */
    public static List<YamlNode> among(List<Path> files, Encodings encodings) {
        return files.stream()
                .map(file -> YamlNode.read(file, encodings))
                .filter(PackSet::isCatalogue)
                .toList();
    }

    /** With more files. A rule with the name of one that it has replaces that. */
    public CauseCatalogue read(List<YamlNode> files) {
        CauseCatalogue more = with(files);
        // A fault in a user's file must show now, and not on the day that its rule is tried.
        more.rules.values().stream()
                .filter(rule -> !rule.equals(rules.get(rule.name())))
                .forEach(rule -> rule.ways().forEach(Rule.Way::account));
        return more;
    }

    private CauseCatalogue with(List<YamlNode> files) {
        CauseCatalogue more = new CauseCatalogue();
        more.groups.putAll(groups);
        more.names.putAll(names);
        more.carriers.addAll(carriers);
        more.rules.putAll(rules);
        SubjectReader subjects = new SubjectReader(more.groups);
        // Groups go first, since any file may use them.
        for (YamlNode file : files) {
            file.allow("format", "subjects", "awaited", "names", "causes");
            file.require("format");
            file.checkFormat(FORMAT);
            file.map("subjects").forEach((name, group) -> more.groups.put(name, subjects.read(group)));
            file.map("names").forEach((id, name) -> more.names.put(id, Words.read(name)));
        }
        Set<String> own = new HashSet<>();
        for (YamlNode file : files) {
            file.list("awaited").forEach(node -> more.carriers.add(carrier(node, subjects)));
            file.map("causes").forEach((name, node) -> {
                if (!own.add(name)) {
                    throw node.keyError("another of your causes has this name", "give each its own");
                }
                more.rules.put(name, rule(name, node, subjects));
            });
        }
        return more;
    }

    private static AwaitedTelegrams carrier(YamlNode node, SubjectReader subjects) {
        node.allow("failed", "telegrams");
        List<TelegramEvent> telegrams = new ArrayList<>();
        for (YamlNode item : node.require("telegrams").list()) {
            if (!(new PatternReader(ExpressionReader.plain()).read(item) instanceof TelegramEvent telegram)) {
                throw item.error("this is no telegram", "write one such as {receives: 16}");
            }
            telegrams.add(telegram);
        }
        return new AwaitedTelegrams(subjects.read(node.require("failed")), List.copyOf(telegrams));
    }

    private static Rule rule(String name, YamlNode node, SubjectReader subjects) {
        node.allow("id", "party", "rank", "verdict", "incidents", "clause", "summary", "next", "when");
        YamlNode id = node.get("id");
        if (!ID.matcher(id == null ? name : id.text()).matches() || name.equals(Ranking.UNCLEAR)) {
            throw (id == null ? node : id)
                    .keyError("this cannot be the id of a cause", "use letters, digits and dashes");
        }
        YamlNode rank = node.require("rank");
        if (rank.integer() < 1 || rank.integer() > HIGHEST_RANK) {
            throw rank.error("a rank lies between 1 and " + HIGHEST_RANK, "give the surer cause the higher one");
        }
        List<Rule.Way> ways = node.require("when").list().stream()
                .map(way -> way(way, node, subjects))
                .toList();
        if (ways.isEmpty()) {
            throw node.require("when").error("this would never fit", "add an entry with 'evidence'");
        }
        YamlNode verdict = node.get("verdict");
        return new Rule(
                name,
                id == null ? name : id.text(),
                node.require("party").constant("party", Cause.Party.class),
                (int) rank.integer(),
                verdict == null ? Rule.Purpose.NOK : verdict.constant("verdict", Rule.Purpose.class),
                ways);
    }

    private static Rule.Way way(YamlNode node, YamlNode rule, SubjectReader subjects) {
        node.allow("failed", "incidents", "clause", "summary", "next", "evidence");
        YamlNode failed = node.get("failed");
        return new Rule.Way(
                failed == null ? List.of() : subjects.read(failed),
                incidents(node, rule),
                LazyInitializer.<Rule.Account>builder()
                        .setInitializer(() -> account(node, rule))
                        .get());
    }

    private static Rule.Account account(YamlNode node, YamlNode rule) {
        YamlNode clause = owner("clause", node, rule).get("clause");
        List<Link> links = LinkReader.read(node.require("evidence"));
        return new Rule.Account(
                clause == null ? null : clause.text(),
                Placeholders.read(owner("summary", node, rule).require("summary"), links),
                Placeholders.read(owner("next", node, rule).require("next"), links),
                links);
    }

    private static List<Incident.Type> incidents(YamlNode way, YamlNode rule) {
        YamlNode verdict = rule.get("verdict");
        YamlNode owner = owner("incidents", way, rule);
        YamlNode kinds = verdict != null && verdict.text().equals("incident")
                ? owner.require("incidents")
                : owner.get("incidents");
        return kinds == null
                ? List.of()
                : kinds.list().stream()
                        .map(kind -> kind.constant("incident", Incident.Type.class))
                        .toList();
    }

    /** A way takes from its rule what it does not say itself. */
    private static YamlNode owner(String key, YamlNode way, YamlNode rule) {
        return way.get(key) != null ? way : rule;
    }

    /** The highest first. */
    List<Rule> ranked() {
        return rules.values().stream()
                .sorted(Comparator.comparingInt(rule -> -rule.rank()))
                .toList();
    }

    List<AwaitedTelegrams> carriers() {
        return carriers;
    }

    /** A few words for a cause. */
    Text name(String id) {
        return names.getOrDefault(id, Text.of(id));
    }
}

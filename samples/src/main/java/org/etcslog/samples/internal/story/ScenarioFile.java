package org.etcslog.samples.internal.story;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etcslog.common.Lists;
import org.etcslog.common.Resources;
import org.etcslog.common.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** A scenario as read from its file: the good run first, then its variants. */
public record ScenarioFile(String id, String title, List<Run> runs) {
    private static final String FOLDER = "/org/etcslog/samples/scenarios/";
    private static final YamlNode SHARED = resource("shared");
    private static final int MOST_VARIANTS = 100;
    private static final List<String> VERDICTS = List.of("ok", "okmB", "nok", "open", "not-run");
    private static final List<String> PARTIES = List.of("on-board", "trackside", "radio", "driver", "recording");
    private static final List<String> VARIANT_KEYS =
            Lists.concat(List.of("about", "expect", "like", "start", "site"), Script.EDITS);

    /** A story with what is expected of it. */
    public record Run(
            String name,
            String about,
            String verdict,
            @Nullable String step,
            @Nullable String party,
            @Nullable String cause,
            Story story) {}

    /** The ids of the scenarios that ship. */
    public static List<String> ids() {
        return names("scenarios");
    }

    /** The kinds of fault that a variant may inject. */
    public static List<String> causes() {
        return names("causes");
    }

    public static ScenarioFile shipped(String id) {
        return read(resource(id));
    }

    public static ScenarioFile read(YamlNode file) {
        file.checkFormat(1);
        file.allow("format", "id", "title", "line", "start", "site", "expect", "story", "variants");
        YamlNode id = file.require("id");
        checkName(id.text(), id);
        List<Run> runs = new ArrayList<>();
        runs.add(run("good", "The run as the document describes it", file.get("expect"), story(file, List.of())));
        Map<String, List<YamlNode>> edits = new LinkedHashMap<>();
        file.map("variants").forEach((name, variant) -> {
            checkName(name, variant);
            if (edits.size() == MOST_VARIANTS) {
                throw variant.keyError("there are more than " + MOST_VARIANTS + " variants", "split the scenario");
            }
            variant.allow(VARIANT_KEYS);
            YamlNode like = variant.get("like");
            List<YamlNode> chain = new ArrayList<>();
            if (like != null) {
                chain.addAll(edits.getOrDefault(like.oneOf("earlier variant", edits.keySet()), List.of()));
            }
            chain.add(variant);
            edits.put(name, chain);
            runs.add(run(name, variant.require("about").text(), variant.require("expect"), story(file, chain)));
        });
        return new ScenarioFile(id.text(), file.require("title").text(), List.copyOf(runs));
    }

    /** Ids and variant names become file names. */
    private static void checkName(String name, YamlNode place) {
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,79}") || name.equals("good")) {
            throw place.keyError(
                    "'" + name + "' cannot be a name", "use letters, digits, '.', '_' and '-', and not 'good'");
        }
    }

    private static Run run(String name, String about, @Nullable YamlNode expect, Story story) {
        if (expect == null) {
            return new Run(name, about, "ok", null, null, null, story);
        }
        List<YamlNode> parts = expect.list();
        String verdict = parts.isEmpty() ? "" : parts.get(0).oneOf("verdict", VERDICTS);
        int size = verdict.equals("nok") ? 4 : verdict.equals("open") && parts.size() > 1 ? 3 : 1;
        if (parts.size() != size) {
            throw expect.error(
                    "not an expectation",
                    "write ok, okmB, open, not-run, [nok, step, party, cause] or [open, party, cause]");
        }
        return size > 1
                ? new Run(
                        name,
                        about,
                        verdict,
                        verdict.equals("nok") ? parts.get(1).text() : null,
                        parts.get(size - 2).oneOf("party", PARTIES),
                        parts.get(size - 1).oneOf("cause", causes()),
                        story)
                : new Run(name, about, verdict, null, null, null, story);
    }

    private static Story story(YamlNode file, List<YamlNode> edits) {
        YamlNode lines = SHARED.require("lines");
        Keys start = Keys.of(lines.require(
                        file.require("line").oneOf("line", lines.map().keySet())))
                .with(file.get("start"));
        Script script =
                new Script(file.require("story"), SHARED.require("fragments").map());
        Map<String, String> site = new LinkedHashMap<>();
        file.map("site").forEach((name, value) -> site.put(name, value.text()));
        for (YamlNode edit : edits) {
            start = start.with(edit.get("start"));
            script.edit(edit);
            edit.map("site").forEach((name, value) -> site.put(name, value.text()));
        }
        return new Story(file.require("id").text(), Start.read(start), script.beats(), site);
    }

    private static List<String> names(String key) {
        return SHARED.require(key).list().stream().map(YamlNode::text).toList();
    }

    private static YamlNode resource(String name) {
        return YamlNode.parse(name + ".yaml", Resources.text(ScenarioFile.class, FOLDER + name + ".yaml"));
    }
}

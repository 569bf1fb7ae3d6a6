package org.etcslog.samples.internal.story;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etcslog.common.Suggestions;
import org.etcslog.common.yaml.YamlNode;

/** The lines of a story while a variant edits them. */
final class Script {
    static final List<String> EDITS = List.of(
            "change", "lose", "ignore", "reject", "delay", "before", "after", "replace", "drop", "cut", "first",
            "then");
    private static final int MOST_BEATS = 2_000;
    private static final Map<String, String> FATES = Map.of("lose", "lost", "ignore", "ignored", "reject", "rejected");

    private final Map<String, YamlNode> fragments;
    private final List<Keys> lines;

    Script(YamlNode story, Map<String, YamlNode> fragments) {
        this.fragments = fragments;
        this.lines = expand(story);
        checkLength(story);
    }

    List<Beat> beats() {
        return lines.stream().map(BeatReader::read).toList();
    }

    /** Applies a variant's edits in the order written. */
    void edit(YamlNode variant) {
        variant.map().forEach((edit, value) -> {
            switch (edit) {
                case "change" -> value.map().forEach((name, keys) -> overlay(find(name, keys), keys));
                case "lose", "ignore", "reject" -> value.list().forEach(name -> setFate(name, edit));
                case "delay" -> value.map().forEach((name, time) -> lines.add(find(name, time), waiting(time)));
                case "before" -> value.map().forEach((name, more) -> lines.addAll(find(name, more), expand(more)));
                case "after" -> value.map().forEach((name, more) -> lines.addAll(find(name, more) + 1, expand(more)));
                case "replace" -> value.map().forEach(this::replace);
                case "drop" -> value.list().forEach(name -> lines.remove(find(name.text(), name)));
                case "cut" ->
                    lines.subList(find(value.text(), value) + 1, lines.size()).clear();
                case "first" -> lines.addAll(0, expand(value));
                case "then" -> lines.addAll(expand(value));
                default -> {}
            }
            checkLength(value);
        });
    }

    private void checkLength(YamlNode place) {
        if (lines.size() > MOST_BEATS) {
            throw place.keyError("the story has more than 2,000 beats", "split it");
        }
    }

    private void replace(String name, YamlNode others) {
        int index = find(name, others);
        lines.remove(index);
        lines.addAll(index, expand(others));
    }

    private void setFate(YamlNode name, String edit) {
        int index = find(name.text(), name);
        Beat beat = BeatReader.read(lines.get(index));
        if (!(beat instanceof Beat.Send || beat instanceof Beat.Balise)) {
            throw name.error("'" + name.text() + "' is no telegram", "name a 'send' or 'balise' beat");
        }
        overlay(index, YamlNode.parse(edit, "fate: " + FATES.get(edit)));
    }

    private void overlay(int index, YamlNode keys) {
        lines.set(index, lines.get(index).with(keys));
    }

    private static Keys waiting(YamlNode time) {
        BeatReader.seconds(time);
        return Keys.of(YamlNode.parse("delay", "{wait: '" + time.text() + "', as: delay}"));
    }

    private int find(String name, YamlNode place) {
        List<String> names = lines.stream().map(BeatReader::nameOf).toList();
        int[] found = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equals(name))
                .toArray();
        if (found.length == 0) {
            throw place.keyError("no beat is called '" + name + "'", Suggestions.remedy(name, names));
        }
        if (found.length > 1) {
            throw place.keyError(found.length + " beats are called '" + name + "'", "name one of them with 'as'");
        }
        return found[0];
    }

    /** Fragments hold no fragments, so a story cannot grow without bound. */
    private List<Keys> expand(YamlNode story) {
        List<Keys> expanded = new ArrayList<>();
        for (YamlNode line : story.list()) {
            YamlNode play = line.get("play");
            if (play == null) {
                expanded.add(Keys.of(line));
                continue;
            }
            line.allow("play");
            fragments
                    .getOrDefault(play.oneOf("fragment", fragments.keySet()), play)
                    .list()
                    .forEach(inner -> expanded.add(Keys.of(inner)));
        }
        return expanded;
    }
}

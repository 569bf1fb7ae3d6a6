package org.etcslog.analyzer.internal.cause;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.TelegramEvent.Channel;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Suggestions;
import org.etcslog.common.yaml.YamlNode;

/** In a cause's words, {@code {name}} stands for what a link found, with {@code .what}, {@code .time} and {@code .after}. */
final class Placeholders {
    private static final java.util.regex.Pattern PLACEHOLDER = java.util.regex.Pattern.compile("\\{([^{}]*)}");

    /** What the failed checkpoint expects, and what it found. */
    static final Set<String> FIXED = Set.of("expected", "happened");

    private Placeholders() {}

    /** The chain must have the links that the words name. */
    static Text read(YamlNode node, List<Link> chain) {
        Text words = Words.read(node);
        Set<String> known = new TreeSet<>(FIXED);
        chain.stream()
                .map(Link::name)
                .filter(Objects::nonNull)
                .forEach(name -> known.addAll(List.of(name, name + ".what", name + ".time", name + ".after")));
        for (YamlNode text : node.isMap() ? node.map().values() : List.of(node)) {
            for (Matcher found = PLACEHOLDER.matcher(text.isBlank() ? "" : text.text()); found.find(); ) {
                if (!known.contains(found.group(1))) {
                    throw text.error(
                            "an entry under 'when' has no link for " + found.group(),
                            Suggestions.remedy(found.group(1), known));
                }
            }
        }
        return words;
    }

    static Text fill(Text words, Failure failure, List<Chain.Found> trail) {
        Map<String, Text> values = new HashMap<>();
        if (!failure.isIncident()) {
            values.put("expected", failure.check().describe(failure.scope()));
            values.put("happened", Objects.requireNonNullElse(failure.outcome().remark(), Text.of("")));
        }
        for (Chain.Found found : trail) {
            values.put(String.valueOf(found.link().name()), found.words());
            values.put(found.link().name() + ".what", what(found.words()));
            values.put(found.link().name() + ".time", Words.clock(found.time()));
            values.put(found.link().name() + ".after", Words.seconds(found.after()));
        }
        return Words.capitalise(new Text.Filled(words, values));
    }

    /** Of "the RBC sends A or the RBC sends B", only "A or B". */
    private static Text what(Text statement) {
        if (statement instanceof Text.Joined joined) {
            return new Text.Joined(
                    joined.separator(),
                    joined.parts().stream().map(Placeholders::what).toList());
        }
        if (statement instanceof Text.Message message) {
            return Arrays.stream(Channel.values())
                            .anyMatch(channel -> channel.key().equals(message.key()))
                    ? message.arguments().get(0)
                    : new Text.Message(
                            message.key(),
                            message.arguments().stream().map(Placeholders::what).toList());
        }
        return statement;
    }
}

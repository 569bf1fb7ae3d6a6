package org.etcslog.analyzer.internal.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.etcslog.analyzer.Assessment;
import org.etcslog.analyzer.Verdict;
import org.etcslog.common.Lists;
import org.etcslog.common.yaml.YamlNode;

/** The list under {@code assessments}. */
final class AssessmentItems {
    private static final List<String> ACTS =
            Stream.of(Assessment.Act.values()).map(Assessment.Act::key).toList();
    private static final List<Verdict> FINAL = List.of(Verdict.OK, Verdict.OK_MB, Verdict.NOK);

    private AssessmentItems() {}

    static List<Assessment> read(List<YamlNode> items) {
        Map<String, Assessment> read = new LinkedHashMap<>();
        for (YamlNode item : items) {
            Assessment assessment = assessment(item);
            if (read.put(AttemptEntry.subject(assessment), assessment) != null) {
                throw item.error(
                        "this attempt has two assessments of '" + AttemptEntry.subject(assessment) + "'", "keep one");
            }
        }
        return List.copyOf(read.values());
    }

    private static Assessment assessment(YamlNode item) {
        item.allow(Lists.concat(ACTS, List.of("by", "reason")));
        List<String> acts = ACTS.stream().filter(item.map()::containsKey).toList();
        if (acts.size() != 1) {
            throw item.error(
                    "an assessment has exactly one of " + String.join(", ", ACTS),
                    "give each its own item, beginning with a dash");
        }
        String key = acts.get(0);
        Assessment.Act act = Assessment.Act.valueOf(key.toUpperCase(Locale.ROOT));
        String value = required(item, key, "its content");
        String by = required(item, "by", "the engineer's name");
        if (act == Assessment.Act.ANALYSIS || act == Assessment.Act.SET_ASIDE) {
            if (item.get("reason") != null || SheetLayer.isYesOrNo(value)) {
                throw item.require(key)
                        .error("'" + key + "' takes the words themselves", "write them here, and leave out 'reason'");
            }
            return new Assessment(act, null, null, by, value);
        }
        String reason = required(item, "reason", "a reason");
        if (act != Assessment.Act.VERDICT) {
            return new Assessment(act, value, null, by, reason);
        }
        Verdict verdict = FINAL.stream()
                .filter(known -> known.id().equalsIgnoreCase(value))
                .findFirst()
                .orElseThrow(
                        () -> item.require(key).error("'" + value + "' is no final verdict", "write ok, okmB or nok"));
        return new Assessment(act, null, verdict, by, reason);
    }

    private static String required(YamlNode item, String key, String what) {
        String words = SheetLayer.words(item, key);
        if (words == null) {
            throw item.error("this assessment needs " + what, "write it after '" + key + ":'");
        }
        return words;
    }

    static Map<String, Object> tree(Assessment assessment) {
        String subject = assessment.verdict() != null ? assessment.verdict().id() : assessment.checkpoint();
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put(assessment.act().key(), Objects.requireNonNullElse(subject, assessment.text()));
        tree.put("by", assessment.by());
        SheetText.put(tree, "reason", subject == null ? null : assessment.text());
        return tree;
    }
}

package org.etcslog.reports.internal.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etcslog.analyzer.Verdict;
import org.etcslog.reports.internal.text.Badge;
import org.etcslog.reports.internal.text.Templates;
import org.etcslog.reports.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** index.html: the cases against their attempts, the commonest causes, and what is still to be done. */
record IndexPage(
        String version,
        String style,
        String progress,
        List<Count> counts,
        List<Row> driven,
        List<Blamed> causes,
        List<Todo> todo,
        List<Recording> recordings) {
    private static final int MAX_FINDINGS = 20;

    record Count(Badge verdict, long count) {}

    record Row(Campaign.Case testCase, int span, List<Attempt> attempts) {}

    record Attempt(boolean first, Entry entry, Badge verdict, String start, String files, String cause, boolean pdf) {}

    record Blamed(int count, String party, String summary, List<Entry> entries) {}

    record Todo(Campaign.Case testCase, String action) {}

    record Recording(List<Run.Input> inputs, List<String> warnings, List<String> findings) {}

    static String render(Campaign campaign, Words words, String version) {
        List<Entry> entries = campaign.entries();
        List<Row> driven = new ArrayList<>();
        List<Todo> todo = new ArrayList<>();
        for (Campaign.Case testCase : campaign.cases()) {
            List<Entry> own = entries.stream()
                    .filter(entry -> entry.caseId().equals(testCase.id()))
                    .toList();
            if (!own.isEmpty()) {
                driven.add(new Row(
                        testCase,
                        own.size(),
                        IntStream.range(0, own.size())
                                .mapToObj(i -> attempt(i == 0, own.get(i), campaign, words))
                                .toList()));
            }
            String action = action(testCase, own.stream().map(Entry::verdict).toList());
            if (action != null) {
                todo.add(new Todo(testCase, words.get(action)));
            }
        }
        int cases = campaign.cases().size();
        List<Count> counts = Arrays.stream(Verdict.values())
                .map(verdict -> new Count(
                        Badge.of(verdict, words),
                        entries.stream()
                                .filter(entry -> entry.verdict() == verdict)
                                .count()))
                .toList();
        return Templates.render(
                "index.html",
                words,
                new IndexPage(
                        version,
                        Templates.asset("style/base.css") + Templates.asset("style/screen.css"),
                        words.get("index_progress", cases - todo.size(), cases, entries.size()),
                        counts,
                        driven,
                        causes(entries, words),
                        todo,
                        campaign.runs().stream()
                                .map(run -> recording(run, words))
                                .distinct()
                                .toList()));
    }

    /** The key of what a case still needs, or null once an attempt has passed. */
    private static @Nullable String action(Campaign.Case testCase, List<Verdict> verdicts) {
        if (verdicts.contains(Verdict.OK) || verdicts.contains(Verdict.OK_MB)) {
            return null;
        }
        if (verdicts.contains(Verdict.OPEN)) {
            return "todo_close";
        }
        if (verdicts.contains(Verdict.NOK)) {
            return "todo_repeat";
        }
        return testCase.onlyWhenNamed() ? "todo_name" : "todo_drive";
    }

    private static Attempt attempt(boolean first, Entry entry, Campaign campaign, Words words) {
        String cause = entry.causes().stream()
                .findFirst()
                .map(top -> words.name("party", top.party()) + ": " + top.summary())
                .orElse("");
        return new Attempt(
                first,
                entry,
                Badge.of(entry.verdict(), words),
                words.dateTime(entry.start()),
                campaign.run(entry).files(),
                cause,
                entry.hasPdf());
    }

    /** The first-ranked causes, the most frequent first, each in the words of its first occurrence. */
    private static List<Blamed> causes(List<Entry> entries, Words words) {
        Map<String, List<Entry>> groups = new LinkedHashMap<>();
        for (Entry entry : entries) {
            if (!entry.causes().isEmpty()) {
                Entry.Blame top = entry.causes().get(0);
                groups.computeIfAbsent(top.id() + " " + top.party(), key -> new ArrayList<>())
                        .add(entry);
            }
        }
        return groups.values().stream()
                .map(group -> {
                    Entry.Blame top = group.get(0).causes().get(0);
                    return new Blamed(group.size(), words.name("party", top.party()), top.summary(), group);
                })
                .sorted(Comparator.comparingInt(Blamed::count).reversed())
                .toList();
    }

    private static Recording recording(Run run, Words words) {
        return new Recording(
                run.inputs(), words.atMost(MAX_FINDINGS, run.warnings()), words.atMost(MAX_FINDINGS, run.findings()));
    }
}

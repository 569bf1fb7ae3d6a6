package org.etcslog.reports.internal.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Verdict;
import org.etcslog.reports.internal.text.Badge;
import org.etcslog.reports.internal.text.Templates;
import org.etcslog.reports.internal.text.Words;
import org.etcslog.reports.results.ResultFile;
import org.etcslog.reports.results.StoredCase;
import org.etcslog.reports.results.StoredInput;
import org.etcslog.reports.results.StoredResult;
import org.etcslog.reports.results.StoredRun;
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

    record Row(StoredCase testCase, int span, List<Attempt> attempts) {}

    record Attempt(
            boolean first, StoredResult entry, Badge verdict, String start, String files, String cause, boolean pdf) {}

    record Blamed(int count, String party, String summary, List<StoredResult> entries) {}

    record Todo(StoredCase testCase, String action) {}

    record Recording(List<StoredInput> inputs, List<String> warnings, List<String> findings) {}

    static String render(ResultFile campaign, Words words, String version) {
        List<StoredResult> entries = campaign.results();
        List<Row> driven = new ArrayList<>();
        List<Todo> todo = new ArrayList<>();
        for (StoredCase testCase : campaign.cases()) {
            List<StoredResult> own = entries.stream()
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
            String action =
                    action(testCase, own.stream().map(StoredResult::verdict).toList());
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
    private static @Nullable String action(StoredCase testCase, List<Verdict> verdicts) {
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

    private static Attempt attempt(boolean first, StoredResult entry, ResultFile campaign, Words words) {
        String cause = entry.causes().stream()
                .findFirst()
                .map(top -> words.name("party", top.party()) + ": " + words.of(top.summary()))
                .orElse("");
        return new Attempt(
                first,
                entry,
                Badge.of(entry.verdict(), words),
                words.dateTime(entry.start()),
                campaign.runOf(entry).orElseThrow().files(),
                cause,
                entry.pdf() != null);
    }

    /** The first-ranked causes, the most frequent first, each in the words of its first occurrence. */
    private static List<Blamed> causes(List<StoredResult> entries, Words words) {
        Map<String, List<StoredResult>> groups = new LinkedHashMap<>();
        for (StoredResult entry : entries) {
            if (!entry.causes().isEmpty()) {
                Cause top = entry.causes().get(0);
                groups.computeIfAbsent(top.id() + " " + top.party(), key -> new ArrayList<>())
                        .add(entry);
            }
        }
        return groups.values().stream()
                .map(group -> {
                    Cause top = group.get(0).causes().get(0);
                    return new Blamed(group.size(), words.name("party", top.party()), words.of(top.summary()), group);
                })
                .sorted(Comparator.comparingInt(Blamed::count).reversed())
                .toList();
    }

    private static Recording recording(StoredRun run, Words words) {
        return new Recording(
                run.inputs(),
                words.atMost(MAX_FINDINGS, run.warnings()),
                words.atMost(
                        MAX_FINDINGS,
                        run.findings().stream()
                                .map(finding -> Words.dotted(words.of(finding.summary()), finding.clause()))
                                .toList()));
    }
}

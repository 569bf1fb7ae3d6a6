package org.etcslog.reports.internal.campaign;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Evidence;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Step;
import org.etcslog.analyzer.Verdict;
import org.etcslog.reports.internal.text.DocumentWords;
import org.etcslog.reports.internal.text.RecordPlaces;
import org.etcslog.reports.internal.text.Templates;
import org.etcslog.reports.results.ResultFile;
import org.etcslog.reports.results.StoredResult;

/** junit.xml: a test per attempt. A nok is a failure; open and not-run are skipped, never passed. */
record JunitXml(int tests, long failures, long skipped, String time, List<TestEntry> attempts) {

    record TestEntry(
            StoredResult result,
            String name,
            String reason,
            String time,
            boolean failed,
            boolean skipped,
            String type,
            String details) {}

    static String render(ResultFile file, DocumentWords words) {
        List<TestEntry> attempts =
                file.results().stream().map(result -> entry(result, words)).toList();
        JunitXml page = new JunitXml(
                attempts.size(),
                attempts.stream().filter(TestEntry::failed).count(),
                attempts.stream().filter(TestEntry::skipped).count(),
                seconds(file.results().stream().mapToLong(JunitXml::millis).sum()),
                attempts);
        return Templates.render(out -> JtejunitGenerated.render(out, null, page));
    }

    /** Its times are in UTC, like those of result.json. */
    private static TestEntry entry(StoredResult result, DocumentWords words) {
        Stream<String> causes = result.causes().stream()
                .map(cause ->
                        DocumentWords.dotted(cause.party().id(), cause.summary().in(words.language())));
        Stream<String> pending = Step.checkpoints(result.steps())
                .filter(checkpoint -> checkpoint.status() == Status.FAILED || checkpoint.status() == Status.UNOBSERVED)
                .map(checkpoint -> describe(checkpoint, words));
        return new TestEntry(
                result,
                result.protocol().replaceFirst("\\.html$", ""),
                result.reason().in(words.language()),
                seconds(millis(result)),
                result.verdict() == Verdict.NOK,
                result.verdict() == Verdict.OPEN || result.verdict() == Verdict.NOT_RUN,
                result.verdict().id(),
                Stream.concat(causes, pending).collect(Collectors.joining("\n")));
    }

    private static String describe(Checkpoint checkpoint, DocumentWords words) {
        Language language = words.language();
        StringBuilder text = new StringBuilder(DocumentWords.dotted(
                checkpoint.id() + " " + checkpoint.status().id(),
                checkpoint.text().in(language),
                checkpoint.remark() == null ? null : checkpoint.remark().in(language)));
        for (Evidence evidence : checkpoint.evidence()) {
            text.append("\n  ")
                    .append(DocumentWords.dotted(
                            RecordPlaces.place(evidence.event(), words),
                            evidence.event().time(),
                            evidence.statement().in(language)));
        }
        return text.toString();
    }

    private static long millis(StoredResult result) {
        return result.start() == null || result.end() == null
                ? 0
                : Math.max(0, Duration.between(result.start(), result.end()).toMillis());
    }

    private static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).toPlainString();
    }
}

package org.etcslog.reports.internal.campaign;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.Verdict;
import org.etcslog.reports.internal.text.Templates;
import org.etcslog.reports.internal.text.Words;

/** junit.xml: a test per attempt. A nok is a failure; open and not-run are skipped, never passed. */
record JunitXml(int tests, long failures, long skipped, String time, List<Attempt> attempts) {

    record Attempt(Entry entry, String time, boolean failed, boolean skipped, String type, String details) {}

    static String render(Campaign campaign, Words words) {
        List<Entry> entries = campaign.entries();
        List<Attempt> attempts = entries.stream().map(JunitXml::attempt).toList();
        return Templates.render(
                "junit.xml",
                words,
                new JunitXml(
                        attempts.size(),
                        attempts.stream().filter(Attempt::failed).count(),
                        attempts.stream().filter(Attempt::skipped).count(),
                        seconds(entries.stream().mapToLong(JunitXml::millis).sum()),
                        attempts));
    }

    private static Attempt attempt(Entry entry) {
        Stream<String> causes =
                entry.causes().stream().map(cause -> Words.dotted(cause.party().id(), cause.summary()));
        return new Attempt(
                entry,
                seconds(millis(entry)),
                entry.verdict() == Verdict.NOK,
                entry.verdict() == Verdict.OPEN || entry.verdict() == Verdict.NOT_RUN,
                entry.verdict().id(),
                Stream.concat(causes, entry.pending().stream()).collect(Collectors.joining("\n")));
    }

    private static long millis(Entry entry) {
        return entry.start() == null || entry.end() == null
                ? 0
                : Math.max(0, Duration.between(entry.start(), entry.end()).toMillis());
    }

    private static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).toPlainString();
    }
}

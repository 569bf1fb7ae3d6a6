package org.etcslog.reports.internal.campaign;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etcslog.analyzer.CampaignPlan;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Incident;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Verdict;
import org.etcslog.common.Resources;
import org.etcslog.reports.internal.pdf.PdfWriter;
import org.etcslog.reports.internal.text.Badge;
import org.etcslog.reports.internal.text.DocumentWords;
import org.etcslog.reports.internal.text.Templates;
import org.etcslog.reports.results.CaseProgress;
import org.etcslog.reports.results.ResultFile;
import org.etcslog.reports.results.StoredInput;
import org.etcslog.reports.results.StoredResult;
import org.etcslog.reports.results.StoredRun;
import org.jspecify.annotations.Nullable;

/** index.html: the cases against their attempts, the incidents, the commonest causes, and what is still to be done. */
public record IndexPage(
        String version,
        String style,
        String name,
        String facts,
        String progress,
        List<Count> counts,
        List<CaseRow> driven,
        List<IncidentRow> incidents,
        List<Blamed> causes,
        List<Todo> todo,
        List<Recording> recordings) {
    static final int MAX_FINDINGS = 20;

    record Count(Badge look, String label, long count) {}

    record CaseRow(String id, String title, String note, int span, List<AttemptRow> attempts) {}

    record AttemptRow(
            boolean first,
            StoredResult result,
            Badge verdict,
            String start,
            String files,
            String reason,
            String cause,
            String own) {}

    record IncidentRow(Incident incident, String time, String summary, String place, String party, String cause) {}

    record Blamed(int count, String party, List<AttemptRow> attempts) {}

    record Todo(String id, String title, String action) {}

    record Recording(List<StoredInput> inputs, List<String> warnings, List<String> findings) {}

    public static byte[] pdf(ResultFile file, Language language) {
        String page = render(file, new DocumentWords(language, ZoneOffset.UTC), Resources.version(), "style/paper.css");
        return PdfWriter.write(page, List.of(), "etcslog " + Resources.version());
    }

    public static String render(ResultFile file, DocumentWords words, String version, String style) {
        OverviewTexts texts = new OverviewTexts(file, words);
        CampaignPlan plan = file.campaign() == null ? null : file.campaign().plan();
        boolean required = plan != null && !plan.cases().isEmpty();
        List<CaseProgress> counted = CaseProgress.counted(file);
        List<Count> counts = Stream.of(CaseProgress.Standing.values())
                .map(standing -> new Count(
                        look(standing, words),
                        words.name("standing", standing),
                        counted.stream()
                                .filter(progress -> progress.standing() == standing)
                                .count()))
                .filter(count -> required || count.count() > 0)
                .toList();
        long passed = counted.stream()
                .filter(progress -> progress.standing() == CaseProgress.Standing.PASSED)
                .count();
        List<CaseRow> driven = CaseProgress.all(file).stream()
                .filter(progress -> !progress.attempts().isEmpty())
                .map(progress -> row(
                        progress,
                        counted.stream().anyMatch(other -> other.testCase().equals(progress.testCase())),
                        texts))
                .toList();
        IndexPage page = new IndexPage(
                version,
                Templates.asset("style/base.css") + Templates.asset(style),
                plan == null ? words.get("campaign") : plan.name(),
                plan == null
                        ? ""
                        : DocumentWords.dotted(
                                fact("field_vehicle", plan.vehicle(), words),
                                fact("software", plan.software(), words),
                                fact("field_line", plan.line(), words)),
                counted.isEmpty()
                        ? ""
                        : words.get(
                                required ? "index_required" : "index_progress",
                                passed,
                                counted.size(),
                                file.results().size()),
                counts,
                driven,
                incidents(texts),
                causes(driven, words),
                counted.stream()
                        .filter(progress -> progress.standing() != CaseProgress.Standing.PASSED)
                        .map(progress -> todo(progress, texts))
                        .toList(),
                file.runs().stream()
                        .map(run -> recording(run, texts))
                        .distinct()
                        .toList());
        return Templates.render(out -> JteindexGenerated.render(out, null, page, words));
    }

    private static String fact(String label, @Nullable String value, DocumentWords words) {
        return value == null ? "" : words.get(label) + ": " + value;
    }

    private static Badge look(CaseProgress.Standing standing, DocumentWords words) {
        return Badge.of(
                switch (standing) {
                    case PASSED -> Verdict.OK;
                    case FAILED -> Verdict.NOK;
                    case OPEN -> Verdict.OPEN;
                    case NOT_DRIVEN -> Verdict.NOT_RUN;
                },
                words);
    }

    private static CaseRow row(CaseProgress progress, boolean counts, OverviewTexts texts) {
        List<StoredResult> own = progress.attempts();
        boolean relapsed = progress.standing() == CaseProgress.Standing.FAILED && progress.passedOnce();
        return new CaseRow(
                progress.testCase().id(),
                texts.of(progress.testCase().title()),
                DocumentWords.dotted(
                        relapsed ? texts.words().get("latest_failed") : "",
                        counts ? "" : texts.words().get("not_required")),
                own.size(),
                IntStream.range(0, own.size())
                        .mapToObj(i -> attempt(i == 0, own.get(i), texts))
                        .toList());
    }

    private static AttemptRow attempt(boolean first, StoredResult result, OverviewTexts texts) {
        StoredRun run = texts.file().runOf(result).orElseThrow();
        DocumentWords words = texts.wordsOf(run);
        String cause = result.causes().stream()
                .findFirst()
                .map(top -> texts.of(top.summary()))
                .orElse("");
        return new AttemptRow(
                first,
                result,
                Badge.of(result.verdict(), words),
                words.dateTime(result.start()),
                run.files(),
                texts.of(result.reason()),
                cause,
                result.assessments().isEmpty() || result.ownVerdict() == null
                        ? ""
                        : "etcslog: " + result.ownVerdict().id());
    }

    private static Todo todo(CaseProgress progress, OverviewTexts texts) {
        String action = switch (progress.standing()) {
            case OPEN -> "todo_close";
            case FAILED -> "todo_repeat";
            default -> progress.testCase().onlyWhenNamed() ? "todo_name" : "todo_drive";
        };
        return new Todo(
                progress.testCase().id(),
                texts.of(progress.testCase().title()),
                texts.words().get(action));
    }

    private static List<IncidentRow> incidents(OverviewTexts texts) {
        return texts.file().runs().stream()
                .flatMap(run -> run.incidents().stream()
                        .map(incident -> new IncidentRow(
                                incident,
                                texts.wordsOf(run).dateTime(incident.time()),
                                texts.of(incident.summary()),
                                texts.of(incident.place()),
                                texts.words().name("party", incident.cause().party()),
                                texts.of(incident.cause().summary()))))
                .sorted(Comparator.comparing(row -> row.incident().time()))
                .toList();
    }

    /** The first-ranked causes of the noks, the most frequent first. Each attempt keeps its own words. */
    private static List<Blamed> causes(List<CaseRow> driven, DocumentWords words) {
        Map<List<?>, List<AttemptRow>> groups = new LinkedHashMap<>();
        driven.stream()
                .flatMap(row -> row.attempts().stream())
                .filter(attempt -> attempt.result().verdict() == Verdict.NOK
                        && !attempt.cause().isEmpty())
                .forEach(attempt -> {
                    Cause top = attempt.result().causes().get(0);
                    groups.computeIfAbsent(List.of(top.id(), top.party()), key -> new ArrayList<>())
                            .add(attempt);
                });
        return groups.values().stream()
                .map(group -> new Blamed(
                        group.size(),
                        words.name(
                                "party", group.get(0).result().causes().get(0).party()),
                        group))
                .sorted(Comparator.comparingInt(Blamed::count).reversed())
                .toList();
    }

    private static Recording recording(StoredRun run, OverviewTexts texts) {
        DocumentWords words = texts.words();
        List<String> findings = run.findings().stream()
                .map(finding -> DocumentWords.dotted(texts.of(finding.summary()), finding.clause()))
                .toList();
        return new Recording(
                run.inputs(), words.warnings(MAX_FINDINGS, run.warnings()), words.atMost(MAX_FINDINGS, findings));
    }
}

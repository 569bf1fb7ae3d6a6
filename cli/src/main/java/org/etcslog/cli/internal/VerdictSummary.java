package org.etcslog.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Incident;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Translations;
import org.etcslog.analyzer.Verdict;
import org.etcslog.common.ControlCharacters;
import org.etcslog.reports.Reports;

/** What {@code evaluate} prints: each attempt's verdict, for any but ok the reason, and the incidents. */
record VerdictSummary(PrintWriter out, Language language, Evaluation evaluation) {
    private static final Translations CONSOLE = new Translations("org.etcslog.cli.console");
    private static final String INDENT = " ".repeat(9);
    private static final int SHOWN_REMARKS = 3;
    private static final int SHOWN_INCIDENTS = 20;

    /** The overview is named after the {@code last} of several evaluations into one folder. */
    void print(Reports.Written written, boolean last) {
        for (int i = 0; i < evaluation.results().size(); i++) {
            attempt(evaluation.results().get(i));
            line(written.protocols().get(i).toString());
        }
        if (evaluation.results().isEmpty()) {
            out.println(say("no-case"));
        }
        incidents(written.index());
        if (!evaluation.findings().isEmpty()) {
            out.println(say(
                    "findings",
                    evaluation.findings().size(),
                    evaluation.findings().get(0).summary()));
        }
        if (!isInUtc()) {
            out.println(say("zone", evaluation.zone().getId()));
        }
        if (last) {
            out.println(say("overview", written.index()));
        }
    }

    private void attempt(Result result) {
        out.println(StringUtils.rightPad(result.verdict().id(), INDENT.length()) + result.attempt() + "  "
                + ControlCharacters.oneLine(shown(result.testCase().title())));
        if (result.verdict() != Verdict.OK) {
            line(shown(result.reason()));
        }
        if (result.verdict() == Verdict.OPEN) {
            unobserved(result);
        }
        result.diagnosis().causes().stream().limit(1).forEach(this::cause);
        Diagnosis.Comparison comparison = result.diagnosis().comparison();
        if (comparison != null) {
            line(say(
                    comparison.step() == null ? "against" : "against-step",
                    comparison.attempt(),
                    comparison.difference(),
                    String.valueOf(comparison.step())));
        }
    }

    private void cause(Cause cause) {
        line(say("cause", new Text.Message("party." + cause.party().id(), List.of()), cause.summary()));
    }

    /** The gravest, in order of time. */
    private void incidents(Path index) {
        List<Incident> all = evaluation.incidents();
        if (!all.isEmpty()) {
            out.println(say("incidents", all.size()));
        }
        all.stream()
                .sorted(Comparator.comparing(Incident::type))
                .limit(SHOWN_INCIDENTS)
                .sorted(Comparator.comparing(Incident::time))
                .forEach(incident -> {
                    String place = incident.place() == null ? "" : ", " + shown(incident.place());
                    out.println("  " + incident.time().atZone(evaluation.zone()).toLocalDate() + " "
                            + shown(new Text.TimeOfDay(incident.time())) + "  "
                            + ControlCharacters.oneLine(shown(incident.summary()) + place));
                    cause(incident.cause());
                    if (incident.report() != null) {
                        line(index.resolveSibling(incident.report()).toString());
                    }
                });
        if (all.size() > SHOWN_INCIDENTS) {
            out.println("  " + say("more-incidents", all.size() - SHOWN_INCIDENTS));
        }
    }

    private void unobserved(Result result) {
        Map<String, List<String>> byRemark = new LinkedHashMap<>();
        result.checkpoints()
                .filter(checkpoint -> checkpoint.status() == Status.UNOBSERVED)
                .forEach(checkpoint -> byRemark.computeIfAbsent(
                                shown(Objects.requireNonNullElse(checkpoint.remark(), checkpoint.text())),
                                remark -> new ArrayList<>())
                        .add(checkpoint.id()));
        byRemark.entrySet().stream()
                .limit(SHOWN_REMARKS)
                .forEach(entry -> line(String.join(", ", entry.getValue()) + ": " + entry.getKey()));
    }

    private String say(String key, Object... arguments) {
        return CONSOLE.format(
                language,
                key,
                Stream.of(arguments)
                        .map(part ->
                                ControlCharacters.oneLine(part instanceof Text text ? shown(text) : part.toString()))
                        .toList());
    }

    private String shown(Text text) {
        return text.in(language, isInUtc() ? null : evaluation.zone());
    }

    private boolean isInUtc() {
        return evaluation.zone().normalized().equals(ZoneOffset.UTC);
    }

    private void line(String text) {
        out.println(INDENT + ControlCharacters.oneLine(text));
    }
}

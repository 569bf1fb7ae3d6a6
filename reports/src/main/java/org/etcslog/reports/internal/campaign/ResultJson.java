package org.etcslog.reports.internal.campaign;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.Evidence;
import org.etcslog.analyzer.Finding;
import org.etcslog.analyzer.Parameter;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Step;
import org.etcslog.analyzer.TestCase;
import org.etcslog.analyzer.Text;
import org.etcslog.decoder.Event;
import org.etcslog.reports.internal.text.Json;
import org.etcslog.reports.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** One result as result.json holds it; result.schema.json describes the keys. */
record ResultJson(Words words) {
    static final DateTimeFormatter ISO = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    Json result(Result result, String protocol, String run) {
        Diagnosis diagnosis = result.diagnosis();
        Json form = new Json();
        new TreeMap<>(result.form())
                .forEach((field, value) -> form.put(
                        field.id(), new Json().put("text", value.text()).put("recorded", value.recorded())));
        return new Json()
                .put("case", result.testCase().id())
                .put("title", text(result.testCase().title()))
                .put("attempt", result.attempt())
                .put("verdict", result.verdict().id())
                .put("reason", text(result.reason()))
                .put("protocol", protocol)
                .put("run", run)
                .put("pack_sha256", result.testCase().hash())
                .put(
                        "engine",
                        result.events().stream()
                                .map(Event::engine)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null))
                .put("start", time(result.start()))
                .put("end", time(result.end()))
                .put("first_failed_step", result.firstFailedStep())
                .put("divergence", divergence(diagnosis.divergence()))
                .put("causes", each(diagnosis.causes(), this::cause))
                .put("consequences", evidence(diagnosis.consequences()))
                .put("deviations", words.of(result.deviations()))
                .put("remarks", result.remarks())
                .put("form", form)
                .put("parameters", each(result.parameters(), ResultJson::parameter))
                .put("steps", each(result.steps(), this::step))
                .put("findings", each(diagnosis.findings(), this::finding))
                .put("comparison", comparison(diagnosis.comparison()))
                .put("traffic", diagnosis.traffic() == null ? null : new TrafficJson(words).of(diagnosis.traffic()));
    }

    Json testCase(TestCase testCase) {
        return new Json()
                .put("id", testCase.id())
                .put("title", text(testCase.title()))
                .put("form", id(testCase.form()))
                .put("only_when_named", testCase.onlyWhenNamed());
    }

    Json finding(Finding finding) {
        return new Json()
                .put("monitor", finding.monitor())
                .put("summary", text(finding.summary()))
                .put("clause", finding.clause())
                .put("evidence", evidence(finding.evidence()));
    }

    /** Where a record stands, and when it was written. */
    static Json record(Event event) {
        return new Json()
                .put("file", event.source())
                .putPresent("offset", event.offset())
                .putPresent("line", event.line())
                .put("time", time(event.time()))
                .putPresent(
                        "recorded_time",
                        Objects.equals(event.time(), event.recordedTime()) ? null : time(event.recordedTime()));
    }

    static @Nullable String time(@Nullable Instant time) {
        return time == null ? null : ISO.format(time);
    }

    static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static <T> List<Json> each(List<T> items, Function<T, Json> convert) {
        return items.stream().map(convert).toList();
    }

    private Json step(Step step) {
        return new Json()
                .put("id", step.id())
                .put("status", step.status().id())
                .put("text", text(step.text()))
                .put("time", time(step.time()))
                .put("checkpoints", each(step.checkpoints(), this::checkpoint));
    }

    private Json checkpoint(Checkpoint checkpoint) {
        return new Json()
                .put("id", checkpoint.id())
                .put("status", checkpoint.status().id())
                .put(
                        "doubt",
                        checkpoint.doubt() == null ? null : checkpoint.doubt().id())
                .put("interface", id(checkpoint.at()))
                .put("text", text(checkpoint.text()))
                .put("remark", text(checkpoint.remark()))
                .put("evidence", evidence(checkpoint.evidence()));
    }

    private Json cause(Cause cause) {
        return new Json()
                .put("id", cause.id())
                .put("party", cause.party().id())
                .put("summary", text(cause.summary()))
                .put("clause", cause.clause())
                .put("next", text(cause.next()))
                .put("evidence", evidence(cause.evidence()));
    }

    private @Nullable Json divergence(Diagnosis.@Nullable Divergence divergence) {
        return divergence == null
                ? null
                : new Json()
                        .put("step", divergence.step())
                        .put("checkpoint", divergence.checkpoint())
                        .put("expected", text(divergence.expected()))
                        .put("happened", text(divergence.happened()))
                        .put("time", time(divergence.time()))
                        .put("place", divergence.place())
                        .put("margin", text(divergence.margin()));
    }

    private @Nullable Json comparison(Diagnosis.@Nullable Comparison comparison) {
        return comparison == null
                ? null
                : new Json()
                        .put("attempt", comparison.attempt())
                        .put("step", comparison.step())
                        .put("difference", text(comparison.difference()))
                        .put("evidence", evidence(comparison.evidence()));
    }

    private static Json parameter(Parameter parameter) {
        return new Json()
                .put("name", parameter.name())
                .put("value", parameter.value())
                .put("origin", id(parameter.origin()));
    }

    private List<Json> evidence(List<Evidence> evidence) {
        return each(
                evidence,
                item -> record(item.event())
                        .put("statement", text(item.statement()))
                        .put("record", item.event().summary()));
    }

    private @Nullable String text(@Nullable Text text) {
        return text == null ? null : words.of(text);
    }
}

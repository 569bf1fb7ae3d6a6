package org.etcslog.reports;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.etcslog.analyzer.Assessment;
import org.etcslog.analyzer.CampaignPlan;
import org.etcslog.analyzer.Cause;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Diagnosis;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Evidence;
import org.etcslog.analyzer.Finding;
import org.etcslog.analyzer.FormField;
import org.etcslog.analyzer.Incident;
import org.etcslog.analyzer.Language;
import org.etcslog.analyzer.Parameter;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Step;
import org.etcslog.analyzer.TestCase;
import org.etcslog.analyzer.Testimony;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Traffic;
import org.etcslog.analyzer.TrainState;
import org.etcslog.analyzer.Verdict;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Source;

/** Builds an evaluation by hand: a train that is ordered to stop, with every part of the model filled. */
final class Example {
    static final Instant START = Instant.parse("2026-03-10T09:15:00Z");

    TestCase.Form form = TestCase.Form.DB_ESC;
    Verdict verdict = Verdict.OK;
    String caseId = "CASE-1";
    String attempt = "CASE-1_20260310T091500Z";
    /** Goes into every text that a user or a recording can supply. */
    String text = "Żółć";

    String recorderHash = "a".repeat(64);
    boolean withRbc = true;
    String sheet;
    int seconds = 60;
    int engine = 1234;
    boolean gap;
    List<Assessment> assessments = List.of();
    boolean incident;
    CampaignPlan campaign;
    Map<String, Map<String, String>> originalTexts = Map.of();
    int later;
    Path folder = Path.of("runs");

    Example with(Consumer<Example> change) {
        change.accept(this);
        return this;
    }

    /** The same run so many seconds later. */
    void at(String id, int secondsLater) {
        attempt = id;
        later = secondsLater;
    }

    Evaluation build() {
        List<Evaluation.Input> inputs = new ArrayList<>();
        inputs.add(input("run.jru", Source.Type.RECORDER, recorderHash, Source.Clock.REFERENCE));
        if (withRbc) {
            var clock = new Source.Clock(Source.Clock.Basis.MATCHED, 37_400, 12.5, 150, 18);
            inputs.add(input("rbc.csv", Source.Type.RBC, "b".repeat(64), clock));
        }
        Result result = result();
        return new Evaluation(
                "0.1.0",
                inputs,
                List.of(result),
                List.of(result.testCase(), testCase("CASE-2")),
                result.diagnosis().findings(),
                incident ? List.of(incident(result)) : List.of(),
                List.of("the CamCorder shows MO11 where the recorder has MO04 " + text),
                ZoneId.of("Europe/Warsaw"),
                sheet,
                false,
                campaign,
                originalTexts);
    }

    private Incident incident(Result result) {
        var cause = new Cause(
                "trip", Cause.Party.TRACKSIDE, say("an emergency stop"), "4.6.3", say("the RBC log"), evidence(29));
        String id = "incident_" + later;
        return new Incident(
                id,
                Incident.Type.TRIP,
                at(30),
                say("Trip at 80 km/h"),
                engine,
                Text.of("1/102 + 40 m"),
                80,
                cause,
                attempt,
                id + ".html",
                result.trace(),
                result.events());
    }

    private Evaluation.Input input(String name, Source.Type type, String hash, Source.Clock clock) {
        var source = new Source(
                text + name,
                folder.resolve(name),
                type,
                "jru",
                "2.3.0",
                70,
                START,
                at(seconds),
                0,
                0,
                new Source.Bytes(100, 90, 0, 10),
                List.of(),
                List.of("clock jumps " + text),
                clock,
                new Source.Contents(Map.of(), List.of(), List.of()));
        return new Evaluation.Input(source, hash);
    }

    private TestCase testCase(String id) {
        Map<String, Text> document = new HashMap<>();
        for (String key : List.of("esc_type", "version", "author", "baseline", "scope", "site", "hints", "sequence")) {
            document.put(key, say("the " + key));
        }
        document.put("history", Text.of("1.0 | 29.09.2023 | all | first issue"));
        return new TestCase(
                id,
                form,
                form == TestCase.Form.PLK ? Language.PL : Language.DE,
                say("Emergency stop"),
                say("The train stops"),
                "c".repeat(64),
                document,
                List.of(say("a reading")),
                false,
                Set.of(),
                Set.of());
    }

    private Result result() {
        Status third = switch (verdict) {
            case OK -> Status.PASSED;
            case OK_MB -> Status.CONFIRMED;
            case NOK -> Status.FAILED;
            case OPEN -> Status.UNOBSERVED;
            case NOT_RUN -> Status.NOT_REACHED;
        };
        boolean driven = verdict != Verdict.NOT_RUN;
        List<Step> steps = List.of(
                step("start", 2, driven ? Status.PASSED : third),
                step("1", 10, driven ? Status.INFERRED : third),
                step("2", 30, third),
                step("end", 55, third == Status.FAILED || !driven ? Status.NOT_REACHED : Status.PASSED));
        int length = driven ? seconds : 0;
        return new Result(
                testCase(caseId),
                attempt,
                verdict,
                say("the reason"),
                driven ? at(2) : null,
                driven ? at(55) : null,
                steps,
                verdict == Verdict.NOK ? "2" : null,
                verdict == Verdict.OK_MB ? List.of(say("a detour")) : List.of(),
                List.of(new Parameter("d_end", say("end of the section"), null, "100 m", Parameter.Origin.NONE)),
                Map.of(
                        FormField.TRAIN_NUMBER,
                        new FormField.Value("4711", true),
                        FormField.TESTER,
                        new FormField.Value("tester " + text, false)),
                "remark " + text,
                new Testimony(verdict, say("the reason"), assessments, List.of(), sheet == null ? "format: 1" : sheet),
                driven ? diagnosis() : Diagnosis.NONE,
                IntStream.range(0, length).mapToObj(this::state).toList(),
                IntStream.range(0, length).mapToObj(this::event).toList());
    }

    private Step step(String id, int second, Status status) {
        boolean reached = status != Status.NOT_REACHED;
        boolean shown = reached && status != Status.UNOBSERVED && status != Status.CONFIRMED;
        var checkpoint = new Checkpoint(
                id + ".1",
                Checkpoint.Interface.DMI,
                say("mode TR"),
                status,
                status == Status.UNOBSERVED ? Checkpoint.Doubt.MANUAL : null,
                reached ? say("measured") : null,
                shown ? evidence(second) : List.of());
        return new Step(
                id,
                say("step " + id),
                null,
                List.of("BTSF.042.1"),
                status,
                reached ? at(second) : null,
                reached ? state(second) : null,
                List.of(checkpoint));
    }

    private Diagnosis diagnosis() {
        List<Traffic.Message> messages = new ArrayList<>();
        for (int second = 1; second + 1 < seconds; second += 4) {
            boolean lost = verdict == Verdict.NOK && second == 29;
            messages.add(new Traffic.Message(
                    lost ? 16 : 24,
                    second % 8 == 5,
                    second < 40 ? "1/7" : "1/8",
                    event(second),
                    lost ? null : event(second + 1),
                    lost ? Traffic.Fate.LOST : Traffic.Fate.DELIVERED));
        }
        Duration delay = Duration.ofMillis(420);
        var direction = new Traffic.Direction(7, 0, 0, 0, delay, delay, delay);
        var traffic = new Traffic(
                messages,
                direction,
                direction,
                Duration.ofSeconds(8),
                Duration.ofSeconds(20),
                List.of(new Traffic.Exchange(say("MA request to MA"), event(1), event(2), delay)),
                List.of(say("a caveat")));
        if (verdict != Verdict.NOK) {
            return new Diagnosis(null, List.of(), List.of(), traffic, List.of(), null);
        }
        return new Diagnosis(
                new Diagnosis.Divergence(
                        "2", "2.1", say("mode TR"), say("mode FS"), at(30), Text.of("1/102 + 40 m"), say("2 s")),
                List.of(new Cause(
                        "message-lost",
                        Cause.Party.RADIO,
                        say("message 16 was lost" + (later == 0 ? "" : " later")),
                        "3.10.2",
                        say("the radio log"),
                        evidence(29))),
                evidence(34),
                traffic,
                List.of(new Finding("mode-transition", say("FS to PT"), "4.6.2", evidence(38))),
                new Diagnosis.Comparison("CASE-1_good", "2", say("message 16 is missing"), evidence(29)));
    }

    private List<Evidence> evidence(int second) {
        return List.of(new Evidence(say("a statement"), event(second)));
    }

    private TrainState state(int second) {
        if (gap && second > 15 && second < 25) {
            return TrainState.unrecorded(at(second), second * 22.0);
        }
        boolean tripped = second >= 30;
        int speed = Math.max(0, 80 - Math.max(0, second - 30) * 4);
        return new TrainState(
                at(second),
                true,
                Math.min(second, 45) * 22.0,
                Level.L2,
                tripped ? Mode.TR : Mode.FS,
                speed,
                tripped ? null : 100,
                null,
                null,
                false,
                tripped,
                tripped ? List.of("LE04", "MO04", "MO05", "ST01") : List.of("LE04", "MO11", "ST03"),
                false,
                List.of(text));
    }

    private Event event(int second) {
        Kind kind = second % 20 == 10 ? Kind.BALISE : second % 4 == 1 ? Kind.RADIO_TO_TRAIN : Kind.GENERAL;
        boolean logged = kind == Kind.RADIO_TO_TRAIN;
        List<Field> fields = List.of(
                new Field("N_PIG", 0, 3, 1, null, "first"),
                new Field("NID_BG", second, 14, 1, null, null),
                new Field("X_TEXT", 60, 8, 2, null, text));
        return new Event(
                text + (logged ? "rbc.csv" : "run.jru"),
                logged ? null : Long.valueOf(second * 100L),
                logged ? Long.valueOf(second) : null,
                at(second),
                at(second),
                kind,
                1,
                Level.L2,
                Mode.FS,
                80,
                null,
                engine,
                "driver " + text,
                null,
                List.of(),
                text,
                "record " + second + " " + text,
                fields,
                List.of(),
                "0a".repeat(40));
    }

    private Text say(String english) {
        return new Text.Translated("DE " + english + " " + text, "PL " + english + " " + text, english + " " + text);
    }

    private Instant at(int second) {
        return START.plusSeconds(later + second);
    }
}

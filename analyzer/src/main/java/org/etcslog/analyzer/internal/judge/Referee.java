package org.etcslog.analyzer.internal.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Verdict;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.sheet.Sheet;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;

/** Judges every checkpoint of a placed attempt, and gives the verdict. */
final class Referee {
    /** How long an attempt that the testers did not finish still answers for what must never happen. */
    private static final long AFTERMATH = 2 * 60_000;

    private final Approach approach;
    private final Pack pack;
    private final Course course;
    private final Expectations expectations;
    private final Sheet.Notes notes;
    private final List<Attempt.JudgedStep> steps = new ArrayList<>();

    Referee(Approach approach, Course course, Sheet.Notes notes) {
        this.approach = approach;
        this.pack = approach.pack();
        this.course = course;
        this.expectations = new Expectations(approach, course);
        this.notes = notes;
    }

    Attempt judge(String id) {
        List<Attempt.Judged> throughout =
                pack.throughout().stream().map(this::throughout).toList();
        boolean stopped = false;
        for (PackStep step : pack.allSteps()) {
            Placed placed = stopped ? null : course.placed().get(step.id());
            List<Attempt.Judged> checkpoints = new ArrayList<>();
            for (Check check : step.checkpoints()) {
                checkpoints.add(new Attempt.Judged(
                        check,
                        placed == null ? approach.scope() : placed.moment().scope(),
                        placed == null ? Outcome.NOT_REACHED : outcome(check, placed)));
            }
            for (Attempt.Judged judged : throughout) {
                boolean broken = judged.outcome().status() == Status.FAILED;
                if (broken && placed != null && during(judged.outcome().time()).equals(step)) {
                    checkpoints.add(judged);
                } else if (step.equals(pack.end())
                        && steps.stream()
                                .noneMatch(earlier -> earlier.checkpoints().contains(judged))) {
                    checkpoints.add(
                            placed == null
                                    ? new Attempt.Judged(judged.check(), judged.scope(), Outcome.NOT_REACHED)
                                    : judged);
                }
            }
            Attempt.JudgedStep judged = new Attempt.JudgedStep(
                    step,
                    placed,
                    checkpoints.stream()
                            .map(Referee::arrived)
                            .map(this::confirmed)
                            .toList());
            steps.add(judged);
            stopped |= judged.status() == Status.FAILED;
        }
        return verdict(id);
    }

    private Outcome outcome(Check check, Placed placed) {
        if (check.equals(placed.step().stimulus()) && placed.lead() != null) {
            return placed.lost() == null ? expectations.borneOut(check, placed.lead(), placed) : placed.lead();
        }
        if (check.equals(placed.step().response()) && placed.response() != null) {
            return expectations.borneOut(check, placed.response(), placed);
        }
        return placed.isMissed() || placed.isFailed() ? Outcome.NOT_REACHED : expectations.judge(check, placed);
    }

    /** Without a recorder, what the RBC sent says something of the train only if the train answered it. */
    private static Attempt.Judged arrived(Attempt.Judged judged) {
        Run run = judged.scope().run();
        Check check = judged.check();
        Outcome outcome = judged.outcome();
        if (!run.recorder().isEmpty()
                || !outcome.holds()
                || check.pattern() == null
                || check.demand() == Check.Demand.NEVER
                || check.at() == Checkpoint.Interface.RBC
                || check.at() == Checkpoint.Interface.CMI_IL) {
            return judged;
        }
        List<Integer> sent = outcome.facts().stream()
                .map(Fact::row)
                .filter(row -> row != Timeline.ABSENT && run.timeline().kind(row) == Kind.RADIO_TO_TRAIN)
                .toList();
        if (!sent.stream().allMatch(run.radio()::isAnswered)) {
            outcome = outcome.as(Status.UNOBSERVED, Words.of("lacks.arrival"));
        } else if (!sent.isEmpty() && outcome.status() == Status.PASSED) {
            outcome =
                    outcome.as(Status.INFERRED, Words.sentences(List.of(Words.of("inferred", Words.of("from.radio")))));
        }
        return new Attempt.Judged(check, judged.scope(), outcome);
    }

    private Attempt.Judged confirmed(Attempt.Judged judged) {
        boolean settles = judged.outcome().status() == Status.UNOBSERVED
                && notes.confirms(judged.check().id());
        return settles
                ? new Attempt.Judged(
                        judged.check(), judged.scope(), judged.outcome().as(Status.CONFIRMED, Words.of("confirmed")))
                : judged;
    }

    /** Each train answers for its own steps. */
    private Attempt.Judged throughout(Check check) {
        Map<Scope, List<Placed>> trains = course.steps().stream()
                .collect(Collectors.groupingBy(step -> step.moment().scope(), LinkedHashMap::new, Collectors.toList()));
        List<Attempt.Judged> parts = new ArrayList<>();
        trains.forEach((scope, own) -> {
            long from = own.get(0).begins();
            long to = Math.min(scope.run().end(), ending(own.get(own.size() - 1)));
            parts.add(new Attempt.Judged(
                    check,
                    scope,
                    Persistence.judge(
                            check, scope, Window.between(Moment.at(scope, from, Timeline.ABSENT), from, to))));
        });
        Attempt.Judged weakest = Collections.max(
                parts, Comparator.comparing(part -> part.outcome().status()));
        Text lost = course.last().lost();
        return lost != null && weakest.outcome().holds()
                ? new Attempt.Judged(check, weakest.scope(), weakest.outcome().as(Status.UNOBSERVED, lost))
                : weakest;
    }

    private static long ending(Placed last) {
        if (last.response() != null && last.isFailed()) {
            return last.response().to();
        }
        return last.moment().time() + (last.isMissed() || last.lost() != null ? AFTERMATH : 0);
    }

    private PackStep during(long time) {
        PackStep step = pack.steps().get(0);
        for (Placed placed : course.steps()) {
            step = placed.own() && placed.begins() <= time ? placed.step() : step;
        }
        return step;
    }

    private Attempt verdict(String id) {
        Attempt.JudgedStep failed = steps.stream()
                .filter(step -> step.status() == Status.FAILED)
                .findFirst()
                .orElse(null);
        if (failed != null) {
            Attempt.Judged failure = Attempt.firstFailure(failed);
            Text expected = failure.check().describe(failure.scope());
            Text happened = Objects.requireNonNull(failure.outcome().remark());
            if (failed.step().equals(pack.start())) {
                unjudge(failed);
                return attempt(id, Verdict.NOT_RUN, Words.of("reason.start", expected, happened), approach.trigger());
            }
            Text where = failed.step().equals(pack.end())
                    ? failed.step().text()
                    : Words.of("step", failed.step().id());
            return attempt(
                    id,
                    Verdict.NOK,
                    Words.of("reason.nok", where, expected, happened),
                    Math.max(
                            failure.outcome().time(),
                            Objects.requireNonNull(failed.placed()).begins()));
        }
        Placed last = course.last();
        long end = steps.stream()
                .flatMap(step -> step.checkpoints().stream())
                .filter(judged ->
                        judged.scope() == approach.scope() && judged.outcome().holds())
                .mapToLong(judged -> judged.outcome().time())
                .reduce(approach.trigger(), Math::max);
        if (last.isMissed()) {
            Text lacking = Objects.requireNonNull(last.step().lead())
                    .describe(last.moment().scope());
            return attempt(
                    id,
                    Verdict.NOT_RUN,
                    Words.of(
                            "reason.stimulus",
                            last.step().id(),
                            lacking,
                            Objects.requireNonNullElse(
                                    Objects.requireNonNull(last.lead()).remark(), Text.of(""))),
                    end);
        }
        List<Outcome> open = steps.stream()
                .flatMap(step -> step.checkpoints().stream())
                .map(Attempt.Judged::outcome)
                .filter(outcome -> outcome.status() == Status.UNOBSERVED)
                .toList();
        if (!open.isEmpty()) {
            return attempt(
                    id, Verdict.OPEN, Words.of(open.size() == 1 ? "reason.open-one" : "reason.open", open.size()), end);
        }
        return course.deviations().isEmpty()
                ? attempt(id, Verdict.OK, Words.of("reason.ok"), end)
                : attempt(id, Verdict.OK_MB, Words.of("reason.okmB", Words.sentences(course.deviations())), end);
    }

    /** A start condition that does not hold is no fault of the system under test. */
    private void unjudge(Attempt.JudgedStep start) {
        steps.set(
                0,
                new Attempt.JudgedStep(
                        start.step(),
                        null,
                        start.checkpoints().stream()
                                .map(judged -> new Attempt.Judged(
                                        judged.check(),
                                        judged.scope(),
                                        judged.outcome()
                                                .as(
                                                        Status.NOT_REACHED,
                                                        judged.outcome().remark())))
                                .toList()));
    }

    private Attempt attempt(String id, Verdict verdict, Text reason, long end) {
        String aborted = notes.aborted();
        return new Attempt(
                pack,
                approach.scope(),
                id,
                approach.trigger(),
                course,
                List.copyOf(steps),
                aborted == null ? verdict : Verdict.NOT_RUN,
                aborted == null ? reason : Words.of("reason.aborted", aborted, verdict.id()),
                List.copyOf(course.deviations()),
                approach.start(),
                Math.max(approach.start(), Math.min(end, approach.scope().run().end())));
    }
}

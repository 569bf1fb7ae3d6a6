package org.etcslog.analyzer.internal.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Verdict;
import org.etcslog.analyzer.internal.check.BlindSpot;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.display.FilmedDisplay;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.sheet.Sheet;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Lists;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;

/** Judges every checkpoint of a placed attempt, and gives the verdict. */
final class Referee {
    /** How long an attempt that the testers did not finish still answers for what must never happen. */
    private static final long AFTERMATH = 2 * 60_000;

    private final Approach approach;
    private final Pack pack;
    private final Checks checks;
    private final Course course;
    private final Sheet.Notes notes;
    private final Triggers triggers;
    private final List<Attempt.JudgedStep> steps = new ArrayList<>();

    Referee(Approach approach, Checks checks, Sheet.Notes notes, Triggers triggers) {
        this.approach = approach;
        this.pack = approach.pack();
        this.checks = checks;
        this.course = checks.course();
        this.notes = notes;
        this.triggers = triggers;
    }

    Attempt judge(Function<Sheet.Notes, Attempt> again) {
        List<Attempt.Judged> throughout =
                new ArrayList<>(pack.throughout().stream().map(this::throughout).toList());
        boolean stopped = false;
        for (PackStep step : pack.allSteps()) {
            PlacedStep placed = stopped ? null : course.placed(step.id());
            List<Attempt.Judged> checkpoints = new ArrayList<>();
            for (Check check : step.checkpoints()) {
                checkpoints.add(
                        placed == null
                                ? notReached(check)
                                : judged(check, placed.moment().scope(), outcome(check, placed)));
            }
            for (Attempt.Judged whole : List.copyOf(throughout)) {
                boolean broken = whole.outcome().status() == Status.FAILED
                        && placed != null
                        && during(whole.outcome().time()).equals(step);
                if (broken || step.equals(pack.end())) {
                    checkpoints.add(placed == null ? notReached(whole.check()) : whole);
                    throughout.remove(whole);
                }
            }
            steps.add(new Attempt.JudgedStep(step, placed, List.copyOf(checkpoints)));
            stopped |= steps.get(steps.size() - 1).status() == Status.FAILED;
        }
        long end = Math.max(
                approach.start().time(), Math.min(end(), approach.scope().run().end()));
        Attempt.Times times = new Attempt.Times(
                approach.start().time(),
                approach.trigger().time(),
                triggers.naming(
                        approach.trigger(), Math.min(end, checks.horizon().earliest() - Window.REACTION)),
                end);
        Attempt.Ruling ruling = unlessAborted(ruling(), notes);
        return new Attempt(
                pack,
                approach.scope(),
                times,
                course,
                List.copyOf(steps),
                ruling,
                approach.statements().vouchesFor(pack.trigger(), approach.scope(), approach.trigger())
                        || Recognition.holds(approach, checks),
                notes,
                again);
    }

    private Attempt.Judged notReached(Check check) {
        return new Attempt.Judged(check, approach.scope(), Outcome.NOT_REACHED);
    }

    private Attempt.Judged judged(Check check, Scope scope, Outcome outcome) {
        return new Attempt.Judged(
                check,
                scope,
                confirmed(check, unlessFilmed(check, scope.run(), arrived(check, scope.run(), outcome)), notes));
    }

    private Outcome outcome(Check check, PlacedStep placed) {
        Outcome placing = check.equals(placed.step().stimulus())
                ? placed.lead()
                : check.equals(placed.step().response()) ? placed.response() : null;
        if (placing != null) {
            return checks.borneOut(check, placing, placed);
        }
        return placed.isMissed() || placed.isFailed() ? Outcome.NOT_REACHED : checks.judge(check, placed);
    }

    /** Without a recorder, what the RBC sent says something of the train only if the train answered it. */
    private static Outcome arrived(Check check, Run run, Outcome outcome) {
        if (!run.recorder().isEmpty()
                || !outcome.holds()
                || check.pattern() == null
                || check.demand() == Check.Demand.NEVER
                || check.at().isTrackside()) {
            return outcome;
        }
        List<Integer> sent = outcome.facts().stream()
                .map(Fact::row)
                .filter(row -> row >= 0 && run.timeline().kind(row) == Kind.RADIO_TO_TRAIN)
                .toList();
        if (!sent.stream().allMatch(run.radio()::isAnswered)) {
            return outcome.doubted(BlindSpot.of(Checkpoint.Doubt.UNPROVEN, "lacks.arrival"));
        }
        return sent.isEmpty() || outcome.status() != Status.PASSED
                ? outcome
                : outcome.inferred(Words.of("inferred", Words.of("from.radio")));
    }

    /** The display is inferred for want of a witness. A video that was given is one, though it could not be read. */
    private static Outcome unlessFilmed(Check check, Run run, Outcome outcome) {
        Source video = outcome.status() == Status.INFERRED && check.at() == Checkpoint.Interface.DMI
                ? new FilmedDisplay(run).unreadAt(outcome.time())
                : null;
        return video == null
                ? outcome
                : outcome.doubted(BlindSpot.of(Checkpoint.Doubt.NO_SOURCE, "lacks.film", video.name()));
    }

    static Outcome confirmed(Check check, Outcome outcome, Sheet.Notes notes) {
        return outcome.status() == Status.UNOBSERVED && notes.confirms(check.id())
                ? outcome.confirmed(Words.of("confirmed"))
                : outcome;
    }

    /** Each train answers for its own steps, and certainly so up to the last of them that is sure. */
    private Attempt.Judged throughout(Check check) {
        Map<Scope, List<PlacedStep>> trains = course.steps().stream()
                .collect(Collectors.groupingBy(step -> step.moment().scope(), LinkedHashMap::new, Collectors.toList()));
        List<Attempt.Judged> parts = new ArrayList<>();
        trains.forEach((scope, own) -> {
            Moment first = own.get(0).beginning();
            PlacedStep last = own.get(own.size() - 1);
            long sure = own.stream()
                    .map(PlacedStep::moment)
                    .filter(moment -> moment.seen() && moment.unsure() == null)
                    .mapToLong(moment -> moment.when().earliest())
                    .max()
                    .orElse(first.time());
            When end = last.moment().when();
            if (last.isFailed()) {
                end = When.at(Objects.requireNonNull(last.response()).to());
            } else if (last.isMissed()) {
                end = end.plus(AFTERMATH).min(checks.horizon());
            } else if (last.moment().unsure() != null || !last.moment().seen()) {
                long unfinished = own.stream()
                        .map(PlacedStep::moment)
                        .filter(moment -> !moment.seen() || moment.unsure() != null)
                        .mapToLong(moment -> moment.when().earliest())
                        .min()
                        .orElseThrow();
                long certain = Math.min(Math.max(sure, unfinished), sure + AFTERMATH);
                end = new When(
                        certain,
                        Math.max(certain, end.latest()),
                        BlindSpot.either(last.moment().unsure(), end.why()));
            }
            parts.add(judged(check, scope, Checks.never(check, scope, Window.between(first, first.when(), end))));
        });
        return Collections.max(
                parts, Comparator.comparing(part -> part.outcome().status()));
    }

    private PackStep during(long time) {
        PackStep step = pack.steps().get(0);
        for (PlacedStep placed : course.steps()) {
            step = placed.own() && placed.begins() <= time ? placed.step() : step;
        }
        return step;
    }

    private long end() {
        return steps.stream()
                .flatMap(step -> step.checkpoints().stream())
                .filter(judged -> judged.scope() == approach.scope())
                .map(Attempt.Judged::outcome)
                .filter(outcome -> outcome.holds() || outcome.status() == Status.FAILED)
                .mapToLong(outcome -> outcome.holds() && course.last().isFailed() ? -Signal.NEVER : outcome.time())
                .reduce(approach.trigger().time(), Math::max);
    }

    private Attempt.Ruling ruling() {
        Attempt.JudgedStep failed = Lists.first(steps, step -> step.status() == Status.FAILED);
        if (failed != null) {
            Attempt.Judged failure = Attempt.firstFailure(failed);
            Text expected = failure.check().describe(failure.scope());
            Text happened = Objects.requireNonNull(failure.outcome().remark());
            if (failed.step().equals(pack.start())) {
                // A start condition that does not hold is no fault of the system under test.
                steps.set(
                        0,
                        new Attempt.JudgedStep(
                                failed.step(),
                                null,
                                failed.checkpoints().stream()
                                        .map(judged -> new Attempt.Judged(
                                                judged.check(),
                                                judged.scope(),
                                                judged.outcome().notReached()))
                                        .toList()));
                return new Attempt.Ruling(Verdict.NOT_RUN, Words.of("reason.start", expected, happened));
            }
            Text where = failed.step().equals(pack.end())
                    ? failed.step().text()
                    : Words.of("step", failed.step().id());
            return new Attempt.Ruling(Verdict.NOK, Words.of("reason.nok", where, expected, happened));
        }
        PlacedStep last = course.last();
        if (!last.isMissed()) {
            return byStatuses(steps, course.deviations());
        }
        boolean led = last.response() == null;
        Check lacking =
                Objects.requireNonNull(led ? last.step().lead() : last.step().response());
        Text found = Objects.requireNonNull(led ? last.lead() : last.response()).remark();
        return new Attempt.Ruling(
                Verdict.NOT_RUN,
                Words.of(
                        "reason.stimulus",
                        last.step().id(),
                        lacking.describe(last.moment().scope()),
                        Objects.requireNonNullElse(found, Text.of(""))));
    }

    /** Of an attempt in which nothing failed and no step was left out. */
    static Attempt.Ruling byStatuses(List<Attempt.JudgedStep> steps, List<Text> deviations) {
        long open = steps.stream()
                .flatMap(step -> step.checkpoints().stream())
                .filter(judged -> judged.outcome().status() == Status.UNOBSERVED)
                .count();
        if (open > 0) {
            return new Attempt.Ruling(Verdict.OPEN, Words.of(open == 1 ? "reason.open-one" : "reason.open", open));
        }
        return deviations.isEmpty()
                ? new Attempt.Ruling(Verdict.OK, Words.of("reason.ok"))
                : new Attempt.Ruling(Verdict.OK_MB, Words.of("reason.okmB", Words.sentences(deviations)));
    }

    static Attempt.Ruling unlessAborted(Attempt.Ruling ruling, Sheet.Notes notes) {
        String aborted = notes.aborted();
        return aborted == null
                ? ruling
                : new Attempt.Ruling(
                        Verdict.NOT_RUN,
                        Words.of("reason.aborted", aborted, ruling.verdict().id()));
    }
}

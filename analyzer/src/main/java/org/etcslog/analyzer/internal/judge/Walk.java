package org.etcslog.analyzer.internal.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.Gaps;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Runs;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.decoder.Timeline;

/** Places the steps of an attempt, from its start to its end or to the step at which it stops. */
final class Walk {
    private final Approach approach;
    private final long limit;
    private final Leads leads;
    private Course course = new Course();

    /** {@code limit} is when the next attempt begins. */
    Walk(Approach approach, long limit, List<Runs.Stretch> runs) {
        this.approach = approach;
        this.limit = limit;
        this.leads = new Leads(approach, limit, runs);
    }

    Course walk() {
        Pack pack = approach.pack();
        Moment start = Moment.at(approach.scope(), approach.start(), Timeline.ABSENT)
                .blurred(approach.start(), approach.elsewhere());
        course.add(new Placed(pack.start(), start, start.time(), false, null, null, null));
        for (Pack.Item item : pack.items()) {
            if (item instanceof Pack.Fork fork) {
                fork(fork);
            } else {
                step((PackStep) item);
            }
        }
        step(pack.end());
        course.tighten();
        return course;
    }

    /** The path is the one whose stimuli occur; among several, one that does not fail, and then the first entered. */
    private void fork(Pack.Fork fork) {
        if (course.isStopped()) {
            return;
        }
        Course before = course;
        List<Course> tried = new ArrayList<>();
        for (Pack.Branch branch : fork.branches()) {
            course = before.copy();
            branch.steps().forEach(this::step);
            if (branch.deviation() != null && entered(course, before) < Signal.NEVER) {
                course.deviate(branch.deviation());
            }
            tried.add(course);
        }
        course = Collections.min(
                tried,
                Comparator.<Course, Boolean>comparing(path -> entered(path, before) == Signal.NEVER)
                        .thenComparing(path -> path.last().isMissed())
                        .thenComparingLong(path -> path.steps().stream()
                                .filter(step -> step.lost() != null)
                                .count())
                        .thenComparing(path -> path.last().isFailed())
                        .thenComparingLong(path -> entered(path, before)));
    }

    private static long entered(Course path, Course before) {
        return path.steps().stream()
                .skip(before.placed().size())
                .filter(Placed::own)
                .mapToLong(Placed::begins)
                .findFirst()
                .orElse(Signal.NEVER);
    }

    private void step(PackStep step) {
        if (course.isStopped()) {
            return;
        }
        Placed previous = course.last();
        if (isCutOff(previous) && !step.nextTrain() && step.lead() != null) {
            course.add(beyondTheEnd(step, previous));
            return;
        }
        Placed led = step.lead() == null
                ? new Placed(step, previous.moment(), previous.moment().time(), false, null, null, previous.lost())
                : leads.place(step, course);
        if (led != null
                && isCutOff(led)
                && (step.response() == null || step.response().timing().of() == null)) {
            course.add(beyondTheEnd(step, led));
        } else if (led != null) {
            course.add(step.response() == null || led.isMissed() ? led : respond(led, step.response()));
        }
    }

    /** Whether the recording ends before the step has come. */
    private static boolean isCutOff(Placed step) {
        Run run = step.moment().run();
        return step.lost() != null && step.lost().equals(Gaps.in(run.primary(), run.end(), run.end() + 1));
    }

    /** What follows such a step cannot be in the recording, however much an earlier record looks like it. */
    private static Placed beyondTheEnd(PackStep step, Placed cutOff) {
        Outcome unseen = Outcome.unobserved(
                Objects.requireNonNull(cutOff.lost()), cutOff.moment().time());
        return new Placed(
                step,
                cutOff.moment(),
                cutOff.begins(),
                false,
                step.lead() == null ? null : unseen,
                step.response() == null ? null : unseen,
                cutOff.lost());
    }

    private Placed respond(Placed led, Check response) {
        Moment base = led.moment();
        Scope scope = base.scope();
        if (led.own()) {
            scope.anchor(led.step().id(), base.time());
        }
        Outcome outcome = isBeforeAnyLead(led)
                ? lookedBack(led.step(), response, scope)
                : new Occurrence(response, scope, window(response, led))
                        .without(course.takenRows())
                        .judge();
        if (outcome.holds() && precedesItsStep(outcome, led)) {
            outcome = Outcome.unobserved(Objects.requireNonNull(led.lost()), outcome.to());
        }
        if (outcome.holds()
                || (outcome.status() == Status.UNOBSERVED
                        && !outcome.facts().isEmpty()
                        && outcome.row() != Timeline.ABSENT)) {
            // A state that holds already tells no more of the time than the moment that it counts from.
            boolean already = (led.own() || base.doubt() != null)
                    && outcome.row() == Timeline.ABSENT
                    && outcome.time() == base.time();
            Moment moment = already ? base : Leads.found(scope, outcome);
            return new Placed(
                    led.step(), moment, led.own() ? led.begins() : moment.time(), true, led.lead(), outcome, null);
        }
        if (outcome.status() == Status.FAILED) {
            return new Placed(led.step(), base, led.begins(), led.own(), led.lead(), outcome, led.lost());
        }
        return new Placed(
                led.step(),
                base.blurred(Math.min(limit, outcome.to()), null),
                led.begins(),
                false,
                led.lead(),
                outcome,
                outcome.remark());
    }

    /** Where a gap hides the step before, a match in front of that gap belongs to something earlier. */
    private static boolean precedesItsStep(Outcome outcome, Placed led) {
        Log log = led.moment().run().primary();
        long from = led.moment().time();
        return led.lost() != null
                && log.coverage().isComplete(from, outcome.time())
                && led.lost().equals(Gaps.in(log, from, led.moment().latest()));
    }

    private Window window(Check response, Placed led) {
        Window window = Window.of(
                response,
                led.moment(),
                course.placed(),
                response.at() == Checkpoint.Interface.RBC ? Run.REPORT_LAG : Window.RESPONSE);
        Expression atLeast = response.timing().atLeast();
        if (atLeast == null || led.moment().scope() != approach.scope() || window.lacking() != null) {
            return window;
        }
        // What has no limit of its own must not be taken from the next attempt.
        return window.endingAt(Math.max(
                limit - 1,
                Window.offset(approach.scope(), atLeast, window.base().latest())));
    }

    private boolean isBeforeAnyLead(Placed led) {
        return approach.pack().steps().stream()
                .takeWhile(step -> step.lead() == null)
                .anyMatch(led.step()::equals);
    }

    /** With no stimulus to count from, a response is the last of its kind before the next step. */
    private Outcome lookedBack(PackStep step, Check response, Scope scope) {
        Approach.Sighting sighting = approach.response(step);
        if (sighting != null) {
            Outcome rejected = Occurrence.rejected(response, scope, sighting.match(), approach.trigger());
            return rejected != null ? rejected : Leads.sighted(scope, sighting);
        }
        long to = approach.start();
        long from = approach.reach(response, to);
        Text blind = approach.blind(response, to);
        if (blind == null && from == scope.run().start()) {
            blind = Gaps.in(scope.run().primary(), from - 1, to);
        }
        return blind != null
                ? Outcome.unobserved(blind, to)
                : Outcome.failed(to, null, response.requirePattern().instead(scope, from, to), null)
                        .over(from, to);
    }
}

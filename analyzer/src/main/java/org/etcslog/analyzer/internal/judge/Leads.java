package org.etcslog.analyzer.internal.judge;

import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.Gaps;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Log;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Runs;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Places a step by its stimulus or moment. */
final class Leads {
    /** How long after the step before it the next train may come. */
    private static final long NEXT_TRAIN = 24 * 3_600_000;

    private final Approach approach;
    private final long limit;
    private final List<Runs.Stretch> runs;

    Leads(Approach approach, long limit, List<Runs.Stretch> runs) {
        this.approach = approach;
        this.limit = limit;
        this.runs = runs;
    }

    /** Null for an optional step that did not take place. */
    @Nullable
    Placed place(PackStep step, Course course) {
        Check lead = Objects.requireNonNull(step.lead());
        Moment previous = course.last().moment();
        if (step.trigger() || approach.pack().beforeTrigger().contains(step)) {
            return lookedBack(step, lead, previous);
        }
        if (course.last().lost() != null && course.last().step().nextTrain()) {
            return lost(step, previous, Words.of("lacks.next-train"));
        }
        return step.nextTrain() ? nextTrain(step, lead, course) : ahead(step, lead, course);
    }

    private @Nullable Placed lookedBack(PackStep step, Check lead, Moment previous) {
        Scope scope = approach.scope();
        Approach.Sighting sighting = approach.lead(step);
        if (sighting != null) {
            return own(
                    step,
                    Moment.at(scope, sighting.match().time(), sighting.match().row()),
                    sighted(scope, sighting));
        }
        Text unseen = approach.unseen();
        if (step.trigger() && unseen != null) {
            return unseenTrigger(step, lead, previous, unseen);
        }
        Text blind = approach.blind(lead, approach.trigger());
        if (step.optional() || blind == null) {
            return null;
        }
        return new Placed(
                step,
                previous.blurred(approach.trigger(), null),
                previous.time(),
                false,
                Outcome.unobserved(blind, previous.time()),
                null,
                step.when() == null ? null : blind);
    }

    /** Naming a case asserts that it was driven, so what must follow an unrecordable trigger is due by the recording's end. */
    private Placed unseenTrigger(PackStep step, Check lead, Moment previous, Text unseen) {
        Run run = previous.run();
        long time = Math.max(previous.time(), approach.trigger());
        Outcome outcome = Outcome.unobserved(unseen, time);
        Coverage.Gap gap = run.primary().coverage().gapIn(time, time + 1);
        if (gap != null && gap.isInner()) {
            return new Placed(
                    step,
                    new Moment(previous.scope(), time, time, gap.to(), Timeline.ABSENT, unseen),
                    time,
                    false,
                    outcome,
                    null,
                    unseen);
        }
        long latest = Math.max(time, run.end() - longestResponse(step, previous.scope(), time));
        boolean recordable = lead.pattern() != null && lead.requirePattern().isRecordable(previous.scope());
        Text doubt = recordable ? unseen : approach.elsewhere();
        return new Placed(
                step,
                new Moment(previous.scope(), time, time, latest, Timeline.ABSENT, doubt),
                time,
                false,
                outcome,
                null,
                null);
    }

    private long longestResponse(PackStep trigger, Scope scope, long time) {
        Expression within = approach.pack().steps().stream()
                .dropWhile(step -> !step.equals(trigger))
                .map(PackStep::response)
                .filter(Objects::nonNull)
                .findFirst()
                .map(response -> response.timing().within() != null
                        ? response.timing().within()
                        : response.timing().atLeast())
                .orElse(null);
        return Math.max(Run.REPORT_LAG, within == null ? 0 : Window.offset(scope, within, time) - time);
    }

    private @Nullable Placed ahead(PackStep step, Check lead, Course course) {
        Moment previous = course.last().moment();
        Scope scope = previous.scope();
        Window window = window(lead, previous, course, scope == approach.scope() ? limit - 1 : Signal.NEVER);
        if (lead.demand() != Check.Demand.ONCE) {
            return refraining(step, previous, Persistence.judge(lead, scope, window));
        }
        if (window.lacking() != null) {
            return lost(step, previous, window.lacking());
        }
        Outcome outcome = first(lead, scope, window, course);
        if (outcome != null) {
            // After a step that nothing places, a moment may have been met before that step.
            Text lost = step.when() == null ? null : course.last().lost();
            return own(step, found(scope, outcome).blurred(outcome.time(), lost), outcome);
        }
        long recorded =
                Math.max(window.from(), Math.min(window.to(), scope.run().end()));
        Pattern pattern = lead.pattern();
        Text blind = pattern == null ? Words.of("lacks.person") : pattern.blind(scope, window.from(), recorded);
        // That a log has some events of a kind does not oblige it to have each.
        boolean logged = lead.at() == Checkpoint.Interface.RBC || lead.at() == Checkpoint.Interface.CMI_IL;
        Match standIn = (blind == null && !logged) || step.standIn() == null
                ? null
                : step.standIn().first(scope, window.from(), window.to());
        if (standIn != null) {
            Outcome inferred =
                    sighted(scope, new Approach.Sighting(standIn, true)).over(window.from(), window.to());
            return own(step, found(scope, inferred), inferred);
        }
        Text gap = Gaps.in(scope.run().primary(), window.from(), recorded);
        if (step.optional() && (blind == null || gap == null)) {
            return null;
        }
        if (blind != null) {
            Moment vague = previous.blurred(window.to(), blind);
            return new Placed(
                    step,
                    vague,
                    previous.time(),
                    false,
                    Outcome.unobserved(blind, previous.time()),
                    null,
                    step.when() != null || gap != null ? blind : null);
        }
        Text ended = Gaps.in(scope.run().primary(), recorded, window.to());
        if (ended != null || previous.doubt() != null) {
            return lost(step, previous, ended != null ? ended : Objects.requireNonNull(previous.doubt()));
        }
        return missed(
                step,
                previous,
                Outcome.failed(
                        window.to(), null, lead.requirePattern().instead(scope, window.from(), window.to()), null));
    }

    /** A lead's {@code after} only moves the start of the search, and without {@code within} it ends with the attempt. */
    private static Window window(Check lead, Moment previous, Course course, long end) {
        Window window = Window.of(lead, previous, course.placed(), Window.PATIENCE);
        long to = lead.timing().within() == null ? Math.min(window.to(), end) : window.to();
        return new Window(
                window.base(), window.soonest(), window.soonest(), Math.min(window.due(), to), to, window.lacking());
    }

    private static @Nullable Outcome first(Check lead, Scope scope, Window window, Course course) {
        Pattern pattern = lead.pattern();
        for (Match match = pattern == null ? null : pattern.first(scope, window.from(), window.to());
                pattern != null && match != null;
                match = pattern.next(scope, match, window.to())) {
            if (!course.takenRows().contains(match.row()) && Approach.lasts(lead, scope, match)) {
                return sighted(scope, new Approach.Sighting(match, false)).over(window.from(), window.to());
            }
        }
        return null;
    }

    /** A stimulus that consists in not doing something is done when its window ends. */
    private static @Nullable Placed refraining(PackStep step, Moment previous, Outcome outcome) {
        if (outcome.holds()) {
            return own(step, Moment.at(previous.scope(), outcome.to(), Timeline.ABSENT), outcome);
        }
        if (outcome.status() == Status.UNOBSERVED) {
            return lost(step, previous, Objects.requireNonNull(outcome.remark()));
        }
        return step.optional() ? null : missed(step, previous, outcome);
    }

    private Placed nextTrain(PackStep step, Check lead, Course course) {
        Moment previous = course.last().moment();
        Placed since = course.placed().get(lead.timing().sinceStep());
        Placed earliest = null;
        for (Runs.Stretch stretch : runs) {
            // Another train may follow closely, while this one is still at its last steps.
            long from = since == null || stretch.holds(previous.run()) ? previous.time() + 1 : since.begins();
            if (stretch.end() >= from
                    && stretch.start() < (earliest == null ? previous.time() + NEXT_TRAIN : earliest.begins())) {
                Scope scope =
                        previous.scope().continueOn(stretch.holds(previous.run()) ? previous.run() : stretch.run());
                Window window = Window.between(
                        previous,
                        Math.max(from, stretch.start()),
                        earliest == null ? stretch.end() : earliest.begins());
                Outcome outcome = first(lead, scope, window, course);
                Match standIn = outcome != null || step.standIn() == null
                        ? null
                        : step.standIn().first(scope, window.from(), window.to());
                outcome = standIn == null ? outcome : sighted(scope, new Approach.Sighting(standIn, true));
                earliest = outcome == null
                        ? earliest
                        : own(step, Moment.at(scope, outcome.time(), outcome.row()), outcome);
            }
        }
        if (earliest != null) {
            return earliest;
        }
        // Beyond the end of the recording nothing more can be found, and so nothing can pass.
        Text lacking = Words.of("lacks.next-train");
        long beyond = previous.run().end() + 2 * Run.REPORT_LAG;
        return lost(step, new Moment(previous.scope(), beyond, beyond, beyond, Timeline.ABSENT, lacking), lacking);
    }

    static Outcome sighted(Scope scope, Approach.Sighting sighting) {
        Match match = sighting.match();
        Outcome met = Outcome.met(
                scope.run(), match.time(), match.row(), match.facts().get(), null);
        return sighting.standIn() && met.holds() ? met.implied() : met;
    }

    /** If the search crossed a gap, the true first match may lie in it. */
    static Moment found(Scope scope, Outcome outcome) {
        Log log = scope.run().primary();
        long time = outcome.time();
        Coverage.Gap before = outcome.row() == Timeline.ABSENT ? log.coverage().gapIn(time - 1, time) : null;
        Text doubt = Gaps.in(log, Math.max(outcome.from(), scope.run().start()), time);
        doubt = doubt != null ? doubt : Moment.clockDoubt(scope.run(), outcome);
        return new Moment(
                scope, time, before != null && before.isInner() ? before.from() : time, time, outcome.row(), doubt);
    }

    private static Placed own(PackStep step, Moment moment, Outcome lead) {
        return new Placed(step, moment, moment.time(), true, lead, null, null);
    }

    private static Placed lost(PackStep step, Moment previous, Text why) {
        return new Placed(
                step,
                previous.blurred(previous.time() + Window.PATIENCE, why),
                previous.time(),
                false,
                Outcome.unobserved(why, previous.time()),
                null,
                why);
    }

    private static Placed missed(PackStep step, Moment previous, Outcome outcome) {
        return new Placed(
                step, previous, previous.time(), false, outcome.as(Status.NOT_REACHED, outcome.remark()), null, null);
    }
}

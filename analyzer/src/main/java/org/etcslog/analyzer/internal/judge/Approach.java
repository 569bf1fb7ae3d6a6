package org.etcslog.analyzer.internal.judge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.etcslog.analyzer.internal.check.BlindSpot;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.Logic;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.Truth;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Coverage;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.common.Lists;
import org.jspecify.annotations.Nullable;

/**
 * What leads up to one occurrence of a pack's trigger: the earlier steps, each the last of its kind before the next,
 * and the time of the start conditions. Nothing is worded here, since most occurrences are ordinary driving.
 */
final class Approach {
    /** What looking back for a step gave: a sighting, or else the window that lacks one and what may hide it. */
    record Earlier(
            Check check,
            @Nullable StepSighting sighting,
            long from,
            long to,
            @Nullable BlindSpot blind) {}

    private final Pack pack;
    private final Scope scope;
    private final Statements statements;
    private final StepSighting trigger;
    private final long floor;
    private final Map<PackStep, Earlier> earlier = new HashMap<>();
    private long start;

    /** Nothing before {@code floor} belongs to this attempt. */
    Approach(Statements statements, Scope scope, StepSighting trigger, long floor) {
        this.pack = statements.pack();
        this.scope = scope;
        this.statements = statements;
        this.trigger = trigger;
        this.floor = Math.max(floor, trigger.time() - pack.lookBack());
        scope.anchor(pack.trigger().id(), trigger.time(), null);
        Match later = trigger.match();
        List<PackStep> steps = pack.beforeTrigger();
        for (int i = steps.size() - 1; i >= 0; i--) {
            PackStep step = steps.get(i);
            // A response that no stimulus precedes is found in the same way.
            boolean led = steps.subList(0, i + 1).stream().anyMatch(other -> other.lead() != null);
            Check check = led ? step.lead() : step.response();
            Earlier found = check == null ? null : lookBack(step, check, later, i == 0 && led);
            if (found != null) {
                earlier.put(step, found);
            }
            if (found != null && found.sighting() != null) {
                later = found.sighting().match();
                scope.anchor(step.id(), later.time(), null);
            }
        }
        Earlier first = steps.isEmpty() ? null : earlier.get(steps.get(0));
        boolean settled = first != null
                && first.sighting() != null
                && first.check().pattern() instanceof Condition
                && steps.get(0).lead() != null;
        start = Math.max(scope.run().start(), later.time() - (settled ? 0 : uncertainty(later) + 1));
    }

    private long uncertainty(Match match) {
        return match.row() < 0 ? 0 : scope.run().uncertainty(match.row());
    }

    private Earlier lookBack(PackStep step, Check check, Match later, boolean first) {
        long to = later.time() + uncertainty(later);
        Expression since = check.timing().since();
        long from = since == null
                ? floor
                : Math.max(floor, When.at(to).before(scope, since).earliest());
        StepSighting found = null;
        if (check.pattern() != null) {
            SoughtPattern sought = check.equals(step.response())
                    ? Checks.sought(check, scope)
                    : SoughtPattern.of(scope, check, check.requirePattern());
            found = last(sought, from, to, later, StepSighting.By.RECORD);
            found = found != null && first && check.pattern() instanceof Condition state
                    ? settled(state, found, to)
                    : found;
        }
        BlindSpot blind = StepSighting.blind(check, scope, found == null ? from : found.time() + 1, to);
        if (found == null) {
            found = statements
                    .placing(step, scope)
                    .filter(own -> own.time() >= from && own.time() <= to)
                    .reduce((one, next) -> next)
                    .orElse(null);
        }
        if (found == null && blind != null && step.standIn() != null) {
            found = last(SoughtPattern.of(scope, step.standIn()), from, to, later, StepSighting.By.STAND_IN);
        }
        return new Earlier(check, found, from, to, blind);
    }

    private static @Nullable StepSighting last(
            SoughtPattern sought, long from, long to, Match later, StepSighting.By by) {
        return sought.without(later.row() < 0 ? Set.of() : Set.of(later.row()))
                .lastingMatches(from, to)
                .reduce((one, next) -> next)
                .map(match -> new StepSighting(match, by))
                .orElse(null);
    }

    /** A state such as standstill may have begun long before the test, which starts once its conditions hold too. */
    private StepSighting settled(Condition state, StepSighting found, long to) {
        Condition all = Logic.all(Lists.concat(startStates(pack), List.of(state)));
        Match match = state.first(scope, all.find(scope, found.time(), to, truth -> truth != Truth.FALSE), to);
        return match == null ? found : new StepSighting(match, StepSighting.By.RECORD);
    }

    /** The start conditions that are plain states. */
    static List<Condition> startStates(Pack pack) {
        return pack.start().expect().stream()
                .filter(Approach::isPlainState)
                .map(check -> (Condition) check.requirePattern())
                .toList();
    }

    private static boolean isPlainState(Check check) {
        return check.pattern() instanceof Condition && check.timing().equals(Check.Timing.NONE);
    }

    /** Those that a record refutes. Where none shows the start, steps that only describe it count among them. */
    Stream<Check> unmet() {
        boolean recorded = scope.run().primary().coverage().isComplete(start - 1, start);
        Stream<PackStep> describing =
                pack.steps().stream().takeWhile(step -> !recorded && step.lead() == null && step.response() == null);
        return Stream.concat(Stream.of(pack.start()), describing)
                .flatMap(step -> step.expect().stream())
                .filter(check -> isPlainState(check) && isRefuted((Condition) check.requirePattern()));
    }

    private boolean isRefuted(Condition state) {
        Coverage.Gap gap = scope.run().primary().coverage().gapIn(start + 1, start + 1);
        if (gap != null && gap.isInner()) {
            // What fails on both sides of a gap is no sign that a test was set up in it.
            return state.test(scope, gap.from()) == Truth.FALSE && state.test(scope, gap.to()) == Truth.FALSE;
        }
        // An RBC learns the state of a train that calls it only from the first position report.
        long wait = scope.run().recorder().isEmpty() ? Run.REPORT_LAG : 1;
        long known = state.find(scope, start, start + wait, truth -> truth != Truth.UNKNOWN);
        return known < Signal.NEVER
                && state.find(scope, known, Math.max(known, start + 1), truth -> truth != Truth.FALSE) == Signal.NEVER;
    }

    /** An earlier stimulus or moment that a complete recording lacks. */
    Optional<Map.Entry<PackStep, Earlier>> missed() {
        return pack.beforeTrigger().stream()
                .filter(step -> step.lead() != null && !step.optional() && earlier.containsKey(step))
                .map(step -> Map.entry(step, Objects.requireNonNull(earlier.get(step))))
                .filter(entry ->
                        entry.getValue().sighting() == null && entry.getValue().blind() == null)
                .findFirst();
    }

    boolean isValid() {
        return missed().isEmpty() && unmet().findAny().isEmpty();
    }

    /** The start. The case may not have been set up if a hole in the recording hides one of its conditions. */
    Moment start() {
        BlindSpot hole = null;
        for (Condition state : startStates(pack)) {
            BlindSpot blind =
                    state.first(scope, start, start + 1) == null ? state.blind(scope, start, start + 1) : null;
            hole = hole == null && blind != null && blind.isHole() ? blind : hole;
        }
        return Moment.at(scope, start).doubting(hole);
    }

    Pack pack() {
        return pack;
    }

    Scope scope() {
        return scope;
    }

    Statements statements() {
        return statements;
    }

    StepSighting trigger() {
        return trigger;
    }

    long floor() {
        return floor;
    }

    @Nullable
    Earlier earlier(PackStep step) {
        return earlier.get(step);
    }
}

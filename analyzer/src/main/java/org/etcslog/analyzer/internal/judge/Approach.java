package org.etcslog.analyzer.internal.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.Expression;
import org.etcslog.analyzer.internal.check.Logic;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Rejections;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.check.Truth;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * What leads up to one occurrence of a pack's trigger: the earlier stimuli, found by looking back from it, and the time
 * at which the start conditions must hold. Nothing is worded here, since most occurrences are ordinary driving.
 */
final class Approach {
    /** An occurrence of a stimulus, moment or response, or of what stands in for it. */
    record Sighting(Match match, boolean standIn) {}

    /**
     * Why no record shows the trigger.
     *
     * @param elsewhere why it may lie outside the recording
     */
    record Unseen(Text why, @Nullable Text elsewhere) {}

    private final Pack pack;
    private final Scope scope;
    private final Map<String, Sighting> leads = new HashMap<>();
    private final Map<String, Sighting> responses = new HashMap<>();
    private final long trigger;
    private final long floor;
    private final @Nullable Unseen unseen;
    private long start;
    private boolean startsBefore = true;
    private @Nullable PackStep missed;
    private @Nullable List<Check> unmet;

    /**
     * @param floor the earliest time that belongs to this attempt
     * @param unseen set where no record shows the trigger
     */
    Approach(Pack pack, Scope scope, Sighting sighting, long floor, @Nullable Unseen unseen) {
        this.pack = pack;
        this.scope = scope;
        this.trigger = sighting.match().time();
        this.floor = Math.max(Math.max(floor, scope.run().start()), trigger - pack.lookBack());
        this.unseen = unseen;
        if (unseen == null) {
            leads.put(pack.trigger().id(), sighting);
            scope.anchor(pack.trigger().id(), trigger);
        }
        lookBack(sighting);
    }

    /** Where the recorder does not show the start, steps that only describe it are all there is to tell it by. */
    private Stream<Check> startConditions() {
        boolean recorded = unseen != null || scope.run().primary().coverage().isComplete(start - 1, start);
        Stream<PackStep> describing =
                pack.steps().stream().takeWhile(step -> !recorded && step.lead() == null && step.response() == null);
        return Stream.concat(Stream.of(pack.start()), describing).flatMap(step -> step.expect().stream());
    }

    private void lookBack(Sighting sighting) {
        List<PackStep> earlier = pack.beforeTrigger();
        Match later = sighting.match();
        for (int i = earlier.size() - 1; i >= 0; i--) {
            PackStep step = earlier.get(i);
            Check lead = step.lead();
            boolean led = earlier.subList(0, i + 1).stream().anyMatch(other -> other.lead() != null);
            Check sought = lead != null ? lead : led ? null : step.response();
            if (sought == null) {
                continue;
            }
            Sighting found = last(sought, step.standIn(), later);
            if (found != null) {
                found = lead == null ? accepted(sought, found) : found;
                (lead != null ? leads : responses).put(step.id(), found);
                later = found.match();
                scope.anchor(step.id(), later.time());
            } else if (lead != null && !step.optional() && blind(lead, later.time()) == null) {
                missed = step;
            }
        }
        long uncertainty = later.row() == Timeline.ABSENT ? 0 : scope.run().uncertainty(later.row());
        start = Math.max(scope.run().start(), later.time() - uncertainty - (unseen == null ? 1 : 0));
        PackStep first = pack.steps().get(0);
        Sighting state = leads.get(first.id());
        if (state != null && first.lead() != null && first.lead().pattern() instanceof Condition && !first.trigger()) {
            settle(first.id(), state, (Condition) first.lead().requirePattern());
        }
    }

    /** Of a response that the on-board rejected, an earlier one that it accepted counts instead. */
    private Sighting accepted(Check response, Sighting last) {
        Match match = last.match();
        while (match != null && Rejections.of(scope.run(), match.row()) != null) {
            match = last(response, response.requirePattern(), match, match.time() - 1);
        }
        return match == null ? last : new Sighting(match, last.standIn());
    }

    /** A state such as standstill may have begun long before the test, which starts once its conditions hold too. */
    private void settle(String step, Sighting state, Condition lead) {
        List<Condition> conditions = new ArrayList<>(startStates(pack));
        conditions.add(lead);
        Condition all = Logic.all(conditions);
        long next = leads.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(step))
                .mapToLong(entry -> entry.getValue().match().time())
                .min()
                .orElse(trigger);
        long time = all.find(scope, state.match().time(), next, truth -> truth != Truth.FALSE);
        Match match = lead.first(scope, time, next);
        if (match != null) {
            leads.put(step, new Sighting(match, false));
            scope.anchor(step, match.time());
            start = match.time();
            startsBefore = false;
        }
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

    private boolean isUnmet(Check check) {
        if (!isPlainState(check)) {
            return false;
        }
        Condition state = (Condition) check.requirePattern();
        // An RBC learns the state of a train that calls it only from the first position report.
        if (unseen == null && scope.run().recorder().isEmpty() && state.test(scope, start) == Truth.UNKNOWN) {
            long reported = state.find(scope, start, start + Run.REPORT_LAG, truth -> truth != Truth.UNKNOWN);
            return reported < Signal.NEVER && state.test(scope, reported) == Truth.FALSE;
        }
        // That nothing is known in a gap does not outweigh the record after it.
        long from = scope.run().primary().coverage().isComplete(start, start) ? start : startEnd();
        return state.find(scope, from, startEnd(), truth -> truth != Truth.FALSE) == Signal.NEVER;
    }

    private @Nullable Sighting last(Check check, @Nullable Pattern standIn, Match later) {
        long to =
                later.time() + (later.row() == Timeline.ABSENT ? 0 : scope.run().uncertainty(later.row()));
        Match match = check.pattern() == null ? null : last(check, check.requirePattern(), later, to);
        if (match != null || standIn == null || blind(check, to) == null) {
            return match == null ? null : new Sighting(match, false);
        }
        Match following = last(check, standIn, later, to);
        return following == null ? null : new Sighting(following, true);
    }

    private @Nullable Match last(Check check, Pattern pattern, Match later, long to) {
        Match last = null;
        for (Match match = pattern.first(scope, reach(check, to), to);
                match != null;
                match = pattern.next(scope, match, to)) {
            if ((match.row() == Timeline.ABSENT || match.row() != later.row()) && lasts(check, scope, match)) {
                last = match;
            }
        }
        return last;
    }

    /** Whether a state goes on for as long as the check's {@code for} asks. */
    static boolean lasts(Check check, Scope scope, Match match) {
        Expression hold = check.timing().hold();
        return hold == null
                || !(check.pattern() instanceof Condition state)
                || state.find(
                                scope,
                                match.time(),
                                Window.offset(scope, hold, match.time()) - 1,
                                truth -> !truth.holds())
                        == Signal.NEVER;
    }

    /** Before the trigger, {@code since} says how far back from the next step to look. */
    long reach(Check check, long later) {
        Expression since = check.timing().since();
        return since == null ? floor : Math.max(floor, 2 * later - Window.offset(scope, since, later));
    }

    /** Why the lack of an earlier step proves nothing. */
    @Nullable
    Text blind(Check check, long later) {
        return check.pattern() == null
                ? Words.of("lacks.person")
                : check.requirePattern().blind(scope, reach(check, later), later);
    }

    /** Whether the trigger is a trackside event that names no train, and so may have been meant for another. */
    boolean isUnaddressed() {
        Sighting sighting = leads.get(pack.trigger().id());
        int row = sighting == null ? Timeline.ABSENT : sighting.match().row();
        Timeline timeline = scope.run().timeline();
        return row != Timeline.ABSENT
                && timeline.kind(row) == Kind.TRACKSIDE_EVENT
                && timeline.engine(row) == Timeline.ABSENT;
    }

    boolean isValid() {
        return missed == null && startConditions().noneMatch(this::isUnmet);
    }

    Pack pack() {
        return pack;
    }

    Scope scope() {
        return scope;
    }

    long trigger() {
        return trigger;
    }

    @Nullable
    Text unseen() {
        return unseen == null ? null : unseen.why();
    }

    @Nullable
    Text elsewhere() {
        return unseen == null ? null : unseen.elsewhere();
    }

    /** The start conditions hold just before the first step or with it: from here to {@link #startEnd}. */
    long start() {
        return start;
    }

    long startEnd() {
        return start + (startsBefore ? 1 : 0);
    }

    @Nullable
    Sighting lead(PackStep step) {
        return leads.get(step.id());
    }

    @Nullable
    Sighting response(PackStep step) {
        return responses.get(step.id());
    }

    @Nullable
    PackStep missed() {
        return missed;
    }

    List<Check> unmet() {
        if (unmet == null) {
            unmet = startConditions().filter(this::isUnmet).toList();
        }
        return unmet;
    }
}

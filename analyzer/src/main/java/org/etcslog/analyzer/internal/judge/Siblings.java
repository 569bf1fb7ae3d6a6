package org.etcslog.analyzer.internal.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Verdict;
import org.etcslog.decoder.Timeline;

/** Of the cases of one family that claim the same driving, keeps the one that the testers' stimuli fit best. */
public final class Siblings {
    private static final int FURTHER_STIMULI = 2;

    private static final Comparator<Attempt> FIT = Comparator.comparing(Siblings::hasOnlyAStandIn)
            .thenComparingLong(Siblings::lostLeads)
            .thenComparing(attempt -> attempt.verdict() == Verdict.NOK)
            .thenComparingLong(attempt -> -reached(attempt)
                    .filter(step -> step.lead() != null && step.lead().holds())
                    .count())
            .thenComparingLong(attempt -> -reached(attempt).count());

    private Siblings() {}

    /** Among equals, the one given first stays. */
    public static List<Attempt> best(List<Attempt> attempts) {
        List<Attempt> kept = new ArrayList<>();
        for (Attempt attempt : attempts.stream().sorted(FIT).toList()) {
            if (kept.stream().noneMatch(other -> compete(attempt, other))
                    && attempts.stream()
                            .noneMatch(other ->
                                    compete(attempt, other) ? isPartOf(attempt, other) : explains(other, attempt))) {
                kept.add(attempt);
            }
        }
        return kept;
    }

    private static Stream<Placed> reached(Attempt attempt) {
        return attempt.steps().stream().map(Attempt.JudgedStep::placed).filter(Objects::nonNull);
    }

    /** A text or an MA that a longer case asks for is no sign that the testers drove a shorter one as well. */
    private static boolean explains(Attempt longer, Attempt shorter) {
        if (shorter.trigger() < longer.start()
                || shorter.trigger() > longer.end()
                || longer.pack().steps().size() <= shorter.pack().steps().size()
                || !hasOnlyAStandIn(shorter)) {
            return false;
        }
        Set<Integer> signs = reached(shorter)
                .flatMap(step -> Stream.of(step.lead(), step.response()))
                .filter(outcome -> outcome != null
                        && outcome.row() != Timeline.ABSENT
                        && Math.abs(outcome.time() - shorter.trigger()) <= Window.RESPONSE)
                .map(Outcome::row)
                .collect(Collectors.toSet());
        return longer.steps().stream()
                .flatMap(step -> step.checkpoints().stream())
                .map(Attempt.Judged::outcome)
                .anyMatch(outcome -> signs.contains(outcome.row())
                        || outcome.facts().stream().anyMatch(fact -> signs.contains(fact.row())));
    }

    private static boolean hasOnlyAStandIn(Attempt attempt) {
        Placed trigger = Objects.requireNonNull(attempt.course())
                .placed()
                .get(attempt.pack().trigger().id());
        return trigger == null || trigger.lead() == null || trigger.lead().status() != Status.PASSED;
    }

    /** A longer case may begin as a shorter one does. The testers' further steps then show which they drove. */
    private static boolean isPartOf(Attempt shorter, Attempt longer) {
        return Math.abs(shorter.trigger() - longer.trigger()) <= Window.RESPONSE
                && (hasOnlyAStandIn(shorter) || !hasOnlyAStandIn(longer))
                && Objects.requireNonNull(longer.course()).steps().stream()
                                .filter(step -> step.step().stimulus() != null
                                        && step.lead() != null
                                        && step.lead().status() == Status.PASSED
                                        && step.begins() > shorter.end())
                                .count()
                        >= FURTHER_STIMULI;
    }

    /** A download that breaks off may have lost any case's further stimuli, which then speaks against none. */
    private static long lostLeads(Attempt attempt) {
        return !attempt.run().isCutShort()
                        && Objects.requireNonNull(attempt.course()).steps().stream()
                                .anyMatch(step -> step.step().lead() != null && step.lost() != null && !step.own())
                ? 1
                : 0;
    }

    private static boolean compete(Attempt one, Attempt other) {
        return !one.pack().id().equals(other.pack().id())
                && !Collections.disjoint(one.pack().families(), other.pack().families())
                && one.start() <= other.end() + Window.RESPONSE
                && other.start() <= one.end() + Window.RESPONSE;
    }
}

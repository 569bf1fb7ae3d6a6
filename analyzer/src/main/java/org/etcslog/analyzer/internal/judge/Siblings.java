package org.etcslog.analyzer.internal.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Verdict;

/** Of the cases of one family that claim the same driving, keeps the one that the testers' stimuli fit best. */
public final class Siblings {
    private static final Comparator<Attempt> FIT = Comparator.<Attempt>comparingLong(Siblings::lostLeads)
            .thenComparing(attempt -> attempt.verdict() == Verdict.NOK)
            .thenComparingLong(
                    attempt -> -Objects.requireNonNull(attempt.course()).leads(Status.PASSED, Status.INFERRED))
            .thenComparingLong(attempt -> -attempt.steps().stream()
                    .filter(step -> step.placed() != null)
                    .count());

    private Siblings() {}

    /** Among equals, the one given first stays. */
    public static List<Attempt> best(List<Attempt> attempts) {
        List<Attempt> kept = new ArrayList<>();
        for (Attempt attempt : attempts.stream().sorted(FIT).toList()) {
            if (kept.stream().noneMatch(other -> compete(attempt, other))) {
                kept.add(attempt);
            }
        }
        return kept;
    }

    private static long lostLeads(Attempt attempt) {
        return Objects.requireNonNull(attempt.course()).steps().stream()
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

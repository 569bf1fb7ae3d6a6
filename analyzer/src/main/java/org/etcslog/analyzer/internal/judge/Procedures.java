package org.etcslog.analyzer.internal.judge;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.internal.check.BlindSpot;
import org.etcslog.analyzer.internal.check.Condition;
import org.etcslog.analyzer.internal.check.LabelledEvent;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Pattern;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** What shows that the testers have left a test case, or that a stimulus was not meant for this train. */
final class Procedures {
    /** Of trackside events that name no train, those within this time of each other are rivals. */
    static final long IN_A_ROW = 5 * 60_000;

    /** The driver's actions that begin a procedure of their own. */
    private static final Pattern BEGINNINGS = driver(
            "override",
            "select-sh",
            "select-nl",
            "select-rv",
            "select-sm",
            "select-isolation",
            "select-level-0",
            "select-level-1",
            "select-level-2",
            "select-level-3",
            "select-level-ntc");

    static final Pattern DESK_CLOSED = driver("close-desk");

    private Procedures() {}

    private static Pattern driver(String... actions) {
        return new LabelledEvent(Kind.DRIVER_ACTION, List.of(actions), List.of());
    }

    /** The first action in the window that begins a procedure and that no step of the pack calls for. */
    static @Nullable Match another(Pack pack, Scope scope, long from, long to) {
        return BEGINNINGS
                .all(scope, from, to)
                .filter(action -> pack.steps().stream()
                        .flatMap(step -> Stream.concat(Stream.ofNullable(step.when()), step.checkpoints().stream()))
                        .map(Check::pattern)
                        .filter(pattern -> pattern != null && !(pattern instanceof Condition))
                        .noneMatch(pattern -> pattern.all(scope, action.time(), action.time())
                                .anyMatch(match -> match.row() == action.row())))
                .findFirst()
                .orElse(null);
    }

    /** Whether a match is a trackside event that names no train, as an RBC logs for its whole area. */
    static boolean isUnaddressed(Scope scope, Match match) {
        Timeline timeline = scope.run().timeline();
        return match.row() >= 0
                && timeline.kind(match.row()) == Kind.TRACKSIDE_EVENT
                && timeline.engine(match.row()) == Timeline.ABSENT;
    }

    /** The next such event up to {@code to}, if it comes before the telegram that would show the first to be this train's. */
    static @Nullable Match successor(PackStep step, Scope scope, Match event, long to) {
        Pattern standIn = step.standIn();
        Match next = standIn == null || !isUnaddressed(scope, event)
                ? null
                : Objects.requireNonNull(step.stimulus()).requirePattern().next(scope, event, to);
        return next == null
                        || !scope.run().primary().coverage().isComplete(event.time(), next.time())
                        || Objects.requireNonNull(standIn).first(scope, event.time(), next.time()) != null
                ? null
                : next;
    }

    /** Why such an event, which no telegram follows, may have been another train's; null if it has no rival. */
    static @Nullable BlindSpot rival(PackStep step, Scope scope, Match event) {
        Pattern standIn = step.standIn();
        if (!isUnaddressed(scope, event)
                || (standIn != null && standIn.first(scope, event.time(), event.time() + Run.REPORT_LAG) != null)) {
            return null;
        }
        return Objects.requireNonNull(step.lead())
                .requirePattern()
                .all(scope, event.time() - IN_A_ROW, event.time() + IN_A_ROW)
                .filter(other -> other.row() != event.row() && isUnaddressed(scope, other))
                .filter(other -> scope.run()
                        .primary()
                        .coverage()
                        .isComplete(Math.min(other.time(), event.time()), Math.max(other.time(), event.time())))
                .findFirst()
                .map(Procedures::rivalry)
                .orElse(null);
    }

    static BlindSpot rivalry(Match other) {
        return BlindSpot.of(Checkpoint.Doubt.UNPROVEN, "lacks.addressee", Words.clock(other.time()));
    }
}

package org.etcslog.analyzer.internal.judge;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Verdict;
import org.etcslog.analyzer.internal.check.BlindSpot;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.pack.Check;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.pack.PackStep;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.sheet.Sheet;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.AttemptIds;
import org.etcslog.common.Lists;
import org.etcslog.decoder.Kind;
import org.jspecify.annotations.Nullable;

/**
 * One judged attempt at a case, still tied to its run.
 *
 * @param course null if it never began
 * @param steps every step of the pack, from start to end
 * @param recognised whether it has the signs that tell a test from ordinary driving
 * @param again judges it anew, with other notes of the run sheet
 */
public record Attempt(
        Pack pack,
        Scope scope,
        Times times,
        @Nullable Course course,
        List<JudgedStep> steps,
        Ruling ruling,
        boolean recognised,
        Sheet.Notes notes,
        Function<Sheet.Notes, Attempt> again) {

    /** {@code named} is the time in its id. */
    public record Times(long start, long trigger, long named, long end) {}

    /** A verdict and its reason. */
    public record Ruling(Verdict verdict, Text reason) {}

    /** A checkpoint, and the scope of the train that it was judged on. */
    public record Judged(Check check, Scope scope, Outcome outcome) {}

    /** {@code placed} is null for a step that was not reached. */
    public record JudgedStep(PackStep step, @Nullable PlacedStep placed, List<Judged> checkpoints) {
        /** The weakest of its checkpoints. A step that has none is borne out by those around it. */
        public Status status() {
            return checkpoints.stream()
                    .map(judged -> judged.outcome().status())
                    .filter(status -> status != Status.NOT_REACHED)
                    .max(Comparator.naturalOrder())
                    .orElse(
                            placed == null || placed.isMissed() || !checkpoints.isEmpty()
                                    ? Status.NOT_REACHED
                                    : Status.INFERRED);
        }
    }

    /** The case, and a time to the second. */
    public String id() {
        return AttemptIds.of(pack.id(), Instant.ofEpochMilli(run().stamp(times.named())));
    }

    public Verdict verdict() {
        return ruling.verdict();
    }

    public Text reason() {
        return ruling.reason();
    }

    public long start() {
        return times.start();
    }

    public long end() {
        return times.end();
    }

    /** False for the result of a named case that nothing places. */
    public boolean began() {
        return course != null && !course.steps().isEmpty();
    }

    /** The last balise group before its trigger. */
    public int site() {
        return run().timeline().lrbg(run().rowAt(times.trigger()));
    }

    /** Whether the train has passed no balise group between the two, and so has not come back for another try. */
    public boolean isOnOnePassWith(Attempt other) {
        Rows groups = run().recorder().rows(Kind.BALISE);
        long from = Math.min(times.trigger(), other.times.trigger());
        long to = Math.max(times.trigger(), other.times.trigger());
        return run() == other.run()
                && groups.floor(from) == groups.floor(to)
                && run().primary().coverage().isComplete(from, to);
    }

    /** Whether its trigger lies on the stretch of track that the other covers, and the train has come back in between. */
    public boolean isAnotherPassOf(Attempt other) {
        Rows groups = other.run().recorder().rows(Kind.BALISE);
        return IntStream.rangeClosed(Math.max(0, groups.floor(other.start())), groups.floor(other.end()))
                .filter(i -> run() != other.run() || i != groups.floor(times.trigger()))
                .anyMatch(i ->
                        other.run().timeline().lrbg(other.run().rowAt(groups.time(i) + Window.REACTION)) == site());
    }

    public boolean followsABreakSince(Attempt earlier) {
        return run() != earlier.run()
                || run().primary().coverage().gaps().stream()
                        .anyMatch(gap ->
                                gap.from() >= earlier.times.trigger() && gap.to() <= times.trigger() && gap.isBreak());
    }

    public List<Text> deviations() {
        return course == null ? List.of() : List.copyOf(course.deviations());
    }

    /** As open, since the files do not show that it was an attempt at this case. What failed may then be right. */
    public Attempt doubted(Text why) {
        return doubted(why, judged -> judged.outcome().status() == Status.FAILED);
    }

    /** A nok as open, until the tester confirms that its stimulus was a test. */
    public Attempt asOrdinaryDriving() {
        return verdict() != Verdict.NOK
                ? this
                : doubted(
                        Words.of("reason.ordinary", pack.trigger().id(), reason()),
                        judged -> judged.outcome().status() == Status.FAILED
                                || judged.check().equals(pack.trigger().stimulus()));
    }

    private Attempt doubted(Text why, Predicate<Judged> which) {
        BlindSpot doubt = new BlindSpot(Checkpoint.Doubt.UNPROVEN, why, start(), end());
        List<JudgedStep> doubted = steps.stream()
                .map(step -> new JudgedStep(
                        step.step(),
                        step.placed(),
                        step.checkpoints().stream()
                                .map(judged -> which.test(judged)
                                        ? new Judged(
                                                judged.check(),
                                                judged.scope(),
                                                judged.outcome().doubted(doubt))
                                        : judged)
                                .toList()))
                .toList();
        return new Attempt(
                pack,
                scope,
                times,
                course,
                doubted,
                Referee.unlessAborted(new Ruling(Verdict.OPEN, why), notes),
                recognised,
                notes,
                again);
    }

    public Run run() {
        return scope.run();
    }

    public @Nullable JudgedStep failedStep() {
        return verdict() != Verdict.NOK ? null : Lists.first(steps, step -> step.status() == Status.FAILED);
    }

    /** The checkpoint at which a nok first left the test case: of those that failed in its step, the earliest. */
    public @Nullable Judged failure() {
        JudgedStep step = failedStep();
        return step == null ? null : firstFailure(step);
    }

    static Judged firstFailure(JudgedStep step) {
        return step.checkpoints().stream()
                .filter(judged -> judged.outcome().status() == Status.FAILED)
                .min(Comparator.comparingLong(judged ->
                        Math.min(judged.outcome().time(), judged.outcome().to())))
                .orElseThrow();
    }
}

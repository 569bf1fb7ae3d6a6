package org.etcslog.analyzer.internal.result;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.etcslog.analyzer.Assessment;
import org.etcslog.analyzer.Checkpoint;
import org.etcslog.analyzer.Status;
import org.etcslog.analyzer.Step;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.Verdict;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.common.Lists;
import org.jspecify.annotations.Nullable;

/** An attempt's steps and verdict once the engineer's assessments count. */
record AssessedOutcome(List<Step> steps, Verdict verdict, Text reason) {

    static AssessedOutcome of(List<Step> own, Verdict verdict, Text reason, List<Assessment> assessments) {
        List<Step> steps = own.stream().map(step -> step(step, assessments)).toList();
        Assessment aside = first(assessments, Assessment.Act.SET_ASIDE);
        Assessment last = first(assessments, Assessment.Act.VERDICT);
        Assessment failure = first(assessments, Assessment.Act.FAIL);
        if (aside != null) {
            return new AssessedOutcome(steps, Verdict.NOT_RUN, aside.words());
        }
        if (last != null) {
            return new AssessedOutcome(steps, Objects.requireNonNull(last.verdict()), last.words());
        }
        if (failure != null && verdict != Verdict.NOT_RUN) {
            return new AssessedOutcome(steps, Verdict.NOK, failure.words());
        }
        List<Assessment> contests = Step.checkpoints(own)
                .filter(checkpoint -> checkpoint.status() == Status.FAILED)
                .map(checkpoint -> of(checkpoint, assessments))
                .toList();
        // Nothing after the failure was judged, so a contest alone cannot make a pass.
        return verdict == Verdict.NOK
                        && !contests.isEmpty()
                        && contests.stream().allMatch(Objects::nonNull)
                ? new AssessedOutcome(
                        steps,
                        Verdict.OPEN,
                        Words.sentences(List.of(contests.get(0).words(), Words.of("assessment.undecided"))))
                : new AssessedOutcome(steps, verdict, reason);
    }

    @Nullable
    String firstFailedStep() {
        return verdict != Verdict.NOK
                ? null
                : steps.stream()
                        .filter(step -> step.status() == Status.FAILED)
                        .map(Step::id)
                        .findFirst()
                        .orElse(null);
    }

    private static @Nullable Assessment first(List<Assessment> assessments, Assessment.Act act) {
        return Lists.first(assessments, assessment -> assessment.act() == act);
    }

    private static @Nullable Assessment of(Checkpoint checkpoint, List<Assessment> assessments) {
        return Lists.first(assessments, assessment -> checkpoint.id().equals(assessment.checkpoint()));
    }

    private static Step step(Step own, List<Assessment> assessments) {
        List<Checkpoint> checkpoints = own.checkpoints().stream()
                .map(checkpoint -> checkpoint(checkpoint, of(checkpoint, assessments)))
                .toList();
        boolean failed = checkpoints.stream().anyMatch(checkpoint -> checkpoint.status() == Status.FAILED);
        return new Step(
                own.id(),
                own.text(),
                own.note(),
                own.references(),
                failed ? Status.FAILED : own.status(),
                own.time(),
                own.state(),
                checkpoints);
    }

    private static Checkpoint checkpoint(Checkpoint own, @Nullable Assessment assessment) {
        if (assessment == null) {
            return own;
        }
        boolean fails = assessment.act() == Assessment.Act.FAIL;
        Text remark = Words.sentences(Stream.of(
                        assessment.words(),
                        Words.of(
                                "assessment.own",
                                Words.of("checkpoint." + own.status().id())),
                        own.remark())
                .filter(Objects::nonNull)
                .toList());
        return own.with(fails ? Status.FAILED : own.status(), remark);
    }
}

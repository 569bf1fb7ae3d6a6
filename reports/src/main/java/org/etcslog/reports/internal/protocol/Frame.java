package org.etcslog.reports.internal.protocol;

import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Result;
import org.etcslog.analyzer.Step;
import org.etcslog.decoder.Videos;

/** A picture from a video of the DMI, as a data URI. */
record Frame(String file, Instant time, String uri) {
    /** A DMI shows a change a little after the recorder has it. */
    private static final Duration SETTLING = Duration.ofSeconds(1);

    /** By step id, for the steps whose time a video covers. None if anonymised: a DMI shows the id that is entered. */
    static Map<String, Frame> atSteps(Evaluation evaluation, Result result) {
        if (evaluation.anonymised()) {
            return Map.of();
        }
        Map<Instant, Optional<Frame>> byTime = new HashMap<>();
        Map<String, Frame> frames = new HashMap<>();
        for (Step step : result.steps()) {
            Instant outcome = step.state() != null ? step.state().time() : step.time();
            if (outcome != null) {
                byTime.computeIfAbsent(settled(outcome, result), time -> at(evaluation, time))
                        .or(() -> byTime.computeIfAbsent(outcome, time -> at(evaluation, time)))
                        .ifPresent(frame -> frames.put(step.id(), frame));
            }
        }
        return frames;
    }

    /** Never past the beginning of a later step, whose outcome it would show. */
    private static Instant settled(Instant outcome, Result result) {
        return result.steps().stream()
                .map(Step::time)
                .filter(time -> time != null && time.isAfter(outcome))
                .reduce(outcome.plus(SETTLING), BinaryOperator.minBy(Comparator.naturalOrder()));
    }

    private static Optional<Frame> at(Evaluation evaluation, Instant time) {
        for (Evaluation.Input input : evaluation.inputs()) {
            Optional<byte[]> jpeg = Videos.frame(input.source(), time);
            if (jpeg.isPresent()) {
                String uri = "data:image/jpeg;base64," + Base64.getEncoder().encodeToString(jpeg.get());
                return Optional.of(new Frame(input.source().name(), time, uri));
            }
        }
        return Optional.empty();
    }
}

package org.etcslog.analyzer;

import java.time.ZoneId;
import java.util.List;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the documents of one evaluation are written from. It holds no reference to the timeline.
 *
 * @param version of etcslog
 * @param results in order of time
 * @param cases every case that was looked for, driven or not
 * @param findings of the monitors, over the whole recording
 * @param zone in which the forms show times
 * @param sheet the run sheet's text, if there was one, so that a protocol can save a completed copy
 */
public record Evaluation(
        String version,
        List<Input> inputs,
        List<Result> results,
        List<TestCase> cases,
        List<Finding> findings,
        List<String> warnings,
        ZoneId zone,
        @Nullable String sheet) {

    /** A source, and the SHA-256 of its file. */
    public record Input(Source source, String sha256) {}
}

package org.etcslog.reports.internal.protocol;

import java.util.Map;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Result;

/** A picture from a video of the DMI, as a data URI. */
record Frame(String file, String uri) {

    /** By step id, for the steps whose time a video covers. */
    static Map<String, Frame> atSteps(Evaluation evaluation, Result result) {
        return Map.of();
    }
}

package org.etcslog.workbench.internal.day;

import java.util.Arrays;
import java.util.List;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.decoder.Source;
import org.etcslog.workbench.DayReader;
import org.etcslog.workbench.internal.sheet.SheetFile;
import org.etcslog.workbench.internal.view.TimelineRoutes;

/**
 * The day as it was last judged.
 *
 * @param sheet the one that changes go to
 * @param sheets the revisions of all that count
 * @param notices of reading the sheets
 */
record DayState(
        Reading reading,
        DayReader.Prepared prepared,
        SheetFile sheet,
        List<String> sheets,
        Analyzer analyzer,
        Evaluation evaluation,
        List<String> notices) {

    /**
     * The recordings as they were last read.
     *
     * @param grounds the files, and what the sheets say about reading them
     */
    record Reading(int number, TimelineRoutes routes, List<?> grounds, List<String> notices) {}

    static DayState of(
            Reading reading, DayReader.Prepared prepared, SheetFile sheet, List<String> sheets, List<String> notices) {
        Analyzer analyzer = prepared.analyzer(reading.routes().timeline());
        Evaluation evaluation = reading.routes().recording().preview(analyzer);
        return new DayState(reading, prepared, sheet, sheets, analyzer, evaluation, notices);
    }

    /** Of a long video only the attempts' minutes are read, so it is read again when these change. */
    List<?> filmed() {
        boolean video =
                evaluation.inputs().stream().anyMatch(input -> input.source().type() == Source.Type.VIDEO);
        return evaluation.results().stream()
                .filter(result -> video)
                .map(result -> Arrays.asList(result.start(), result.end()))
                .toList();
    }
}

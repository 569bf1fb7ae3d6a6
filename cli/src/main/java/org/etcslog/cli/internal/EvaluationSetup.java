package org.etcslog.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.analyzer.RunSheet;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Timeline;

/**
 * All that an evaluation needs but its recordings.
 *
 * @param others the campaign's files and the wording, which are no recordings either
 * @param plain knows the rules, and no sheet or campaign
 */
record EvaluationSetup(
        SheetFiles inputs,
        List<Path> others,
        FolderMemory memory,
        RunSheet sheet,
        DecodeOptions options,
        Analyzer plain,
        Analyzer analyzer) {

    Timeline load(DecodeOptions listening) {
        return Decoder.load(inputs.recordings(), listening.withNotices(notice -> {
            if (!inputs.concerns(notice, others)) {
                listening.notices().accept(notice);
            }
        }));
    }

    /** Over what the protocols' folder remembers of these recordings. */
    RunSheet sheetFor(Timeline timeline) {
        return sheet.over(memory.earlier().statementsFor(timeline.sources()));
    }
}

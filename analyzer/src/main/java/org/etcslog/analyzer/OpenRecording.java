package org.etcslog.analyzer;

import java.util.List;
import org.etcslog.analyzer.internal.AttemptSearch;
import org.etcslog.analyzer.internal.Memo;
import org.etcslog.decoder.Timeline;

/** A timeline that is looked at, and judged again and again while its run sheet changes. It must stay open. */
public final class OpenRecording {
    private final Timeline timeline;
    private final Memo memo = Memo.keeping();

    public OpenRecording(Timeline timeline) {
        this.timeline = timeline;
    }

    /**
     * The results that {@link Analyzer#evaluate} gives, with only those judged again that a change touches. The others
     * still quote the earlier sheet, so write no documents from it. From call to call, only the run sheet may differ.
     */
    public synchronized Evaluation preview(Analyzer analyzer) {
        return analyzer.evaluate(timeline, memo);
    }

    /** One for each train and stretch of its recording. */
    public synchronized List<TrainCourse> courses() {
        return memo.get(
                TrainCourse.class,
                () -> AttemptSearch.runs(timeline, memo).stretches().stream()
                        .map(stretch -> new TrainCourse(AttemptSearch.run(stretch, memo), this))
                        .toList());
    }
}

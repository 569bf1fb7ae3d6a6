package org.etcslog.analyzer.internal.monitor;

import java.util.List;
import java.util.function.Supplier;
import org.etcslog.analyzer.Finding;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.result.Citations;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** What a monitor noticed. It is worded only if it is among those reported. */
public record Notice(
        String monitor, long time, @Nullable String clause, Supplier<Text> summary, Supplier<List<Fact>> facts) {

    Finding finding(Timeline timeline) {
        return new Finding(
                monitor, Words.sentences(List.of(summary.get())), clause, Citations.of(timeline, facts.get()));
    }
}

package org.etcslog.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.analyzer.Language;
import org.etcslog.common.Encodings;
import org.etcslog.decoder.Timeline;

/** How a folder is evaluated. The command line gives the way of {@code evaluate}, so that both come to the same. */
public interface DayReader {
    /** Reads the folder's sheets and campaign as they are now. {@code notices} is told what the user should know. */
    Prepared prepare(Consumer<String> notices);

    /** Packs a folder of protocols. */
    void handOver(Path protocols, Path zip, Language language, Consumer<String> notices);

    /** The state of the sheets at one time. */
    interface Prepared {
        /** In the order in which they count. */
        List<Path> sheets();

        Encodings encodings();

        /** {@code progress} is told each further number of bytes. */
        Timeline load(LongConsumer progress, Consumer<String> notices);

        Analyzer analyzer(Timeline timeline);

        /** Throws if this file is no sound run sheet. */
        void check(Path sheet);
    }
}

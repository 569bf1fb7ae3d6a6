package org.etcslog.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.etcslog.analyzer.Analyzer;
import org.etcslog.analyzer.Evaluation;
import org.etcslog.analyzer.Language;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.reports.internal.handover.HandoverReader;
import org.etcslog.reports.internal.handover.HandoverWriter;

/**
 * A campaign in one zip: the protocols, one PDF, and for each attempt its run sheet and an excerpt of the recordings,
 * with hashes. A fault is an {@link InputException}.
 */
public final class Handover {
    private Handover() {}

    /**
     * Packs a folder that {@link Reports#write} wrote. Each excerpt is evaluated, and widened until it gives the stored
     * verdict and statuses.
     *
     * @param rules the user's own, as the folder was evaluated with; they go into the zip
     * @param language of the overview in the PDF
     * @return how many attempts have an excerpt
     */
    public static int write(
            Path folder,
            Path zip,
            List<Path> rules,
            DecodeOptions options,
            Language language,
            Consumer<String> warnings) {
        return HandoverWriter.write(folder, zip, rules, options, language, warnings);
    }

    /** Whether this is such a zip, or a folder that it was unpacked to. */
    public static boolean isOne(Path path) {
        return HandoverReader.isOne(path);
    }

    /**
     * Checks the hashes, and evaluates each attempt from its excerpt.
     *
     * @param unpacked the folder that a zip is unpacked to
     * @param warnings told of each attempt whose verdict is now another
     */
    public static List<Evaluation> evaluate(
            Path handover, Path unpacked, Analyzer analyzer, DecodeOptions options, Consumer<String> warnings) {
        return HandoverReader.evaluate(handover, unpacked, analyzer, options, warnings);
    }
}

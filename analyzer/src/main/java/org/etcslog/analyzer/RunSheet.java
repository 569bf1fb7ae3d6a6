package org.etcslog.analyzer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.etcslog.analyzer.internal.sheet.Clocks;
import org.etcslog.analyzer.internal.sheet.FoundSheet;
import org.etcslog.analyzer.internal.sheet.Sheet;
import org.etcslog.analyzer.internal.sheet.SheetLayer;
import org.etcslog.common.Encodings;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;

/** What no recorder knows: form fields, site parameters, zone, clock offsets, confirmations and remarks. */
public final class RunSheet {
    private final Sheet sheet;

    RunSheet(Sheet sheet) {
        this.sheet = sheet;
    }

    /** A sheet that says nothing. */
    public static RunSheet empty() {
        return new RunSheet(Sheet.EMPTY);
    }

    /** Reads a YAML or JSON file; a fault in it is an {@link InputException}. */
    public static RunSheet read(Path file) {
        return read(file, Encodings.NONE);
    }

    /** Reads one that may not be in UTF-8. */
    public static RunSheet read(Path file, Encodings encodings) {
        return new RunSheet(Sheet.of(SheetLayer.read(file, encodings, SheetLayer.Rank.NAMED)));
    }

    /**
     * Reads a sheet that the user did not name, such as one that lay in a folder. A confirmation or abort that is keyed by
     * case alone does not count then, as it may be of another day's run; {@code warnings} is told of each.
     */
    public static RunSheet readFound(Path file, Encodings encodings, Consumer<String> warnings) {
        FoundSheet found = FoundSheet.of(SheetLayer.read(file, encodings, SheetLayer.Rank.FOUND));
        for (String entry : found.uncounted()) {
            warnings.accept(file + ": " + entry + " does not count, as it names no attempt and may be of another run;"
                    + " if it is of this one, name the sheet with --sheet");
        }
        return new RunSheet(Sheet.of(found.layer()));
    }

    /** Both sheets, adding up. Where they differ, the later one counts. */
    public RunSheet then(RunSheet later) {
        return new RunSheet(sheet.then(later.sheet));
    }

    /** Over what earlier evaluations took from their sheets, as {@link Testimony#statements()} gives it. */
    public RunSheet over(List<Testimony.Statement> earlier) {
        return new RunSheet(sheet.over(earlier));
    }

    /** With the zone, train, encodings and clocks that the files are read with, so that a saved sheet has them too. */
    public RunSheet stating(DecodeOptions options) {
        return new RunSheet(new Sheet(sheet.layers(), Clocks.of(options).over(sheet.clocks()), sheet.line()));
    }

    /** The options with the sheet's encodings, zone, train, clock offsets and video starts, wherever they have none yet. */
    public DecodeOptions fill(DecodeOptions options) {
        return sheet.clocks().fill(options);
    }

    Sheet sheet() {
        return sheet;
    }
}

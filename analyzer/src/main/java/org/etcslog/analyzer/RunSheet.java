package org.etcslog.analyzer;

import java.nio.file.Path;
import org.etcslog.analyzer.internal.sheet.Sheet;
import org.etcslog.common.Encodings;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;

/** What no recorder knows: form fields, site parameters, zone, clock offsets, confirmations and remarks. */
public final class RunSheet {
    private final Sheet sheet;

    private RunSheet(Sheet sheet) {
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
        return new RunSheet(Sheet.read(file, encodings));
    }

    /** The options with the sheet's encodings, zone, train, clock offsets and video starts, wherever they have none yet. */
    public DecodeOptions fill(DecodeOptions options) {
        return sheet.clocks().fill(options);
    }

    Sheet sheet() {
        return sheet;
    }
}

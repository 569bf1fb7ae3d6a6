package org.etcslog.decoder.internal.rbc;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.source.EventSink;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.source.SourceReader;
import org.etcslog.decoder.internal.text.InputText;
import org.etcslog.decoder.internal.text.TableRows;
import org.etcslog.decoder.internal.text.Workbooks;
import org.jspecify.annotations.Nullable;

/** Reads a log by the first of the user's profiles that fits it. */
final class ProfileReader implements SourceReader {
    private record Fit(Profile profile, TableRows.Opener rows) {}

    @Override
    public boolean recognises(Input input, DecodeOptions options) {
        try {
            return fit(input, options) != null;
        } catch (InputException e) {
            // Reading then says what is wrong with the profile or the workbook.
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public Reading read(Input input, DecodeOptions options, EventSink sink) throws IOException {
        Fit fit = Objects.requireNonNull(fit(input, options));
        RbcRowReader rows = new RbcRowReader(RbcColumns.IN_ORDER, sink);
        boolean zoneKnown = fit.profile.read(input, fit.rows, options, sink::damage, sink::warning, rows);
        return Reading.of(Source.Type.RBC, rows.anyPrinted() ? "rbc-fields" : "rbc-profile", zoneKnown);
    }

    static @Nullable InputException misfit(Input input, DecodeOptions options) {
        if (!isCandidate(input, options)) {
            return null;
        }
        String sought = options.profiles().stream()
                .map(file -> file.getFileName() + " looks for "
                        + Profile.load(file, options.encodings()).shape().sought())
                .collect(Collectors.joining("; "));
        return InputException.of(
                input.name(),
                "fits no profile and no built-in format (" + sought + ")",
                "add one of its lines to the profile's samples, and run 'etcslog check' on the profile"
                        + InputText.encodingHint(input, options));
    }

    private static boolean isCandidate(Input input, DecodeOptions options) {
        return !options.profiles().isEmpty() && (InputText.isText(input, options) || Workbooks.isWorkbook(input));
    }

    private static @Nullable Fit fit(Input input, DecodeOptions options) throws IOException {
        for (Path file : options.profiles()) {
            Profile profile = Profile.load(file, options.encodings());
            DecodeOptions own = profile.applyTo(options);
            TableRows.Opener rows = isCandidate(input, own) ? profile.shape().rows(input, own) : null;
            if (rows != null) {
                return new Fit(profile, rows);
            }
        }
        return null;
    }
}

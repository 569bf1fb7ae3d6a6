package org.etcslog.decoder.internal.rbc;

import java.util.List;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.internal.capture.CaptureReader;
import org.etcslog.decoder.internal.source.Input;
import org.etcslog.decoder.internal.source.SourceReader;
import org.jspecify.annotations.Nullable;

/** The readers of trackside diagnostics. */
public final class RbcReaders {
    private RbcReaders() {}

    /** For an input that nothing reads, what the user's profiles miss in it; null if they have no bearing on it. */
    public static @Nullable InputException misfit(Input input, DecodeOptions options) {
        return ProfileReader.misfit(input, options);
    }

    /** The reader of logs that nobody has described, to be asked after all others. */
    public static SourceReader lastResort() {
        return new TextLogReader();
    }

    /** In the order in which to ask them: a user's profile comes before the native form. */
    public static List<SourceReader> all() {
        return List.of(new CaptureReader(), new ProfileReader(), new NativeLogReader());
    }
}

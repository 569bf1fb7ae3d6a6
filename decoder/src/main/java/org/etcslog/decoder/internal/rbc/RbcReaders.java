package org.etcslog.decoder.internal.rbc;

import java.util.List;
import org.etcslog.decoder.internal.capture.CaptureReader;
import org.etcslog.decoder.internal.source.SourceReader;

/** The readers of trackside diagnostics. */
public final class RbcReaders {
    private RbcReaders() {}

    /** In the order in which to ask them: a user's profile comes before the native form. */
    public static List<SourceReader> all() {
        return List.of(new CaptureReader(), new ProfileReader(), new NativeLogReader());
    }
}

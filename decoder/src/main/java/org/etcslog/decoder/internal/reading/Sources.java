package org.etcslog.decoder.internal.reading;

import java.util.List;
import java.util.Map;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.framing.Scan;
import org.etcslog.decoder.internal.source.Input;
import org.jspecify.annotations.Nullable;

/** Puts together what is known about an input. */
public final class Sources {
    private Sources() {}

    static Source of(
            Input input,
            Source.Type type,
            String format,
            @Nullable String layout,
            Scan scan,
            Tally tally,
            boolean binary) {
        return new Source(
                input.name(),
                input.path(),
                type,
                format,
                layout,
                scan.records(),
                scan.first(),
                scan.last(),
                tally.fieldCount(),
                tally.fieldSum(),
                scan.bytes(),
                scan.damage(),
                tally.warnings(scan.warnings(), binary),
                Source.Clock.REFERENCE,
                tally.contents());
    }

    /** An input that is still being read, so that nothing is counted yet. */
    public static Source begun(Input input, Source.Type type, String format, @Nullable String layout) {
        return new Source(
                input.name(),
                input.path(),
                type,
                format,
                layout,
                0,
                null,
                null,
                0,
                0,
                new Source.Bytes(0, 0, 0, 0),
                List.of(),
                List.of(),
                Source.Clock.REFERENCE,
                new Source.Contents(Map.of(), List.of(), List.of()));
    }
}

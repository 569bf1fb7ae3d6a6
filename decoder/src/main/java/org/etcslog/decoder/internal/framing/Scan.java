package org.etcslog.decoder.internal.framing;

import java.time.Instant;
import java.util.List;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;

/**
 * What a pass over a recording found, in the terms of {@link Source}.
 *
 * @param records those handed to the workers, so without the ones that an earlier download held
 */
public record Scan(
        long records,
        @Nullable Instant first,
        @Nullable Instant last,
        Source.Bytes bytes,
        List<Source.Damage> damage,
        List<String> warnings) {}

package org.etcslog.decoder.internal.reading;

import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Subset026;
import org.jspecify.annotations.Nullable;

/**
 * The options that bear on each record.
 *
 * @param systemVersion the M_VERSION for sessions that do not tell theirs, or absent
 * @param anonymiser null unless driver ids are to be removed
 */
public record Settings(int systemVersion, @Nullable Anonymiser anonymiser) {

    public static Settings of(DecodeOptions options) {
        String stated = options.systemVersion();
        Schema schema = stated == null ? null : Subset026.dictionary().find(stated);
        if (stated != null && schema == null) {
            throw InputException.of(
                    "--system-version",
                    "'" + stated + "' is no system version",
                    "give one of " + Subset026.dictionary().schemas().toString().replaceAll("[\\[\\]]", ""));
        }
        return new Settings(schema == null ? Timeline.ABSENT : Subset026.mVersion(schema), null);
    }

    Settings with(Anonymiser newAnonymiser) {
        return new Settings(systemVersion, newAnonymiser);
    }
}

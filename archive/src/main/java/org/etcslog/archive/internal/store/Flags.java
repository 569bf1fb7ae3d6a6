package org.etcslog.archive.internal.store;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.etcslog.decoder.DecodeOptions;
import org.jspecify.annotations.Nullable;

/** The decode options that decide how a file reads, kept with it so that every later reading gives the same events. */
public final class Flags {
    private Flags() {}

    /** By the names of the command line's flags. */
    public static Map<String, String> of(DecodeOptions options, @Nullable Instant videoStart) {
        Map<String, String> flags = new TreeMap<>();
        put(flags, "layout", options.layout());
        put(flags, "system-version", options.systemVersion());
        put(flags, "zone", options.zone());
        put(flags, "encoding", options.charset());
        put(flags, "video-start", videoStart);
        Boolean dayFirst = options.dayFirst();
        if (dayFirst != null) {
            flags.put("date-order", dayFirst ? "dmy" : "mdy");
        }
        if (options.rbcPort() != DecodeOptions.defaults().rbcPort()) {
            put(flags, "rbc-port", options.rbcPort());
        }
        return flags;
    }

    /** The options with which an entry's file is read. */
    public static DecodeOptions options(Entry entry, List<Path> profiles) {
        DecodeOptions options = DecodeOptions.defaults().withProfiles(profiles);
        for (Map.Entry<String, String> flag : entry.flags().entrySet()) {
            String value = flag.getValue();
            options = switch (flag.getKey()) {
                case "layout" -> options.withLayout(value);
                case "system-version" -> options.withSystemVersion(value);
                case "zone" -> options.withZone(ZoneId.of(value));
                case "encoding" -> options.withCharset(Charset.forName(value));
                case "video-start" ->
                    options.withVideoStarts(Map.of(entry.file().storedName(), Instant.parse(value)));
                case "date-order" -> options.withDayFirst(value.equals("dmy"));
                case "rbc-port" -> options.withRbcPort(Integer.parseInt(value));
                default -> throw new IllegalArgumentException("unknown flag " + flag.getKey());
            };
        }
        return options;
    }

    /** The options for a file that is in the archive, with the profiles that were kept for it. */
    public static DecodeOptions options(Entry entry, Originals originals) throws IOException {
        List<Path> profiles = new ArrayList<>();
        for (Original profile : entry.attachments()) {
            profiles.add(originals.readable(profile));
        }
        return options(entry, profiles);
    }

    private static void put(Map<String, String> flags, String name, @Nullable Object value) {
        if (value != null) {
            flags.put(name, value.toString());
        }
    }
}

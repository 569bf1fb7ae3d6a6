package org.etcslog.archive.internal.store;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.etcslog.common.Encodings;
import org.etcslog.common.FileNames;
import org.etcslog.common.Lists;
import org.etcslog.decoder.DecodeOptions;
import org.jspecify.annotations.Nullable;

/** The decode options that decide how a file reads, kept with it so that every later reading gives the same events. */
public final class Flags {
    private static final String ENCODING = "encoding";

    /** Before the name of a profile, or of a file in a zip, or of the entry's file if the encoding was stated for it. */
    private static final String ENCODING_OF = "encoding:";

    private static final String DAY_FIRST_IN_DOUBT = "dmy-in-doubt";

    private Flags() {}

    /** By the names of the command line's flags. */
    public static Map<String, String> of(Path file, DecodeOptions options, @Nullable Instant videoStart) {
        Map<String, String> flags = new TreeMap<>();
        put(flags, "layout", options.layout());
        put(flags, "system-version", options.systemVersion());
        put(flags, "zone", options.zone());
        Map<String, Charset> byFile = options.encodings().byFile();
        put(flags, ENCODING, options.encodings().general());
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
            byFile.forEach((name, charset) -> put(flags, ENCODING_OF + name, charset));
        }
        for (Path own : Lists.concat(List.of(file), options.profiles())) {
            put(flags, ENCODING_OF + own.getFileName(), FileNames.lookUp(byFile, own.toString()));
        }
        put(flags, "video-start", videoStart);
        Boolean dayFirst = options.dayFirst();
        if (dayFirst != null) {
            flags.put("date-order", dayFirst ? "dmy" : "mdy");
        }
        put(flags, "log-start", FileNames.lookUp(options.logStarts(), file.toString()));
        if (options.rbcPort() != DecodeOptions.defaults().rbcPort()) {
            put(flags, "rbc-port", options.rbcPort());
        }
        return flags;
    }

    /** Those of a recording's entry of format 1, in the present format. */
    static Map<String, String> migrated(Map<String, String> old, List<Original> profiles) {
        Map<String, String> flags = new TreeMap<>(old);
        flags.putIfAbsent(ENCODING, Format1Text.NAME);
        // Format 1 took in exports whose dates read both ways.
        flags.putIfAbsent("date-order", DAY_FIRST_IN_DOUBT);
        profiles.forEach(profile -> flags.putIfAbsent(ENCODING_OF + profile.name(), Format1Text.NAME));
        return flags;
    }

    /** The options with which an entry's file is read. */
    public static DecodeOptions options(Entry entry, List<Path> profiles) {
        return options(entry, profiles, original -> new Format1Text());
    }

    private static DecodeOptions options(Entry entry, List<Path> profiles, Function<Original, Charset> format1) {
        DecodeOptions options =
                DecodeOptions.defaults().withProfiles(profiles).withEncodings(encodings(entry, format1));
        for (Map.Entry<String, String> flag : entry.flags().entrySet()) {
            String value = flag.getValue();
            options = switch (flag.getKey().startsWith(ENCODING_OF) ? ENCODING : flag.getKey()) {
                case "layout" -> options.withLayout(value);
                case "system-version" -> options.withSystemVersion(value);
                case "zone" -> options.withZone(ZoneId.of(value));
                case ENCODING -> options;
                case "video-start" ->
                    options.withVideoStarts(Map.of(entry.file().storedName(), Instant.parse(value)));
                case "date-order" ->
                    value.equals(DAY_FIRST_IN_DOUBT)
                            ? options.withDayFirstInDoubt(true)
                            : options.withDayFirst(value.equals("dmy"));
                case "log-start" ->
                    options.withLogStarts(Map.of(entry.file().storedName(), LocalDateTime.parse(value)));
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
        return options(entry, profiles, original -> Format1Text.of(originals.path(original)));
    }

    private static Encodings encodings(Entry entry, Function<Original, Charset> format1) {
        BiFunction<String, Original, Charset> named =
                (name, file) -> name.equals(Format1Text.NAME) ? format1.apply(file) : Charset.forName(name);
        Map<String, Charset> byFile = new HashMap<>();
        entry.flags().forEach((flag, value) -> {
            if (flag.startsWith(ENCODING_OF)) {
                String name = flag.substring(ENCODING_OF.length());
                Optional<Original> kept = entry.originals().stream()
                        .filter(one -> one.name().equals(name))
                        .findFirst();
                Charset charset = named.apply(value, kept.orElse(entry.file()));
                byFile.put(name, charset);
                kept.ifPresent(one -> byFile.put(one.storedName(), charset));
            }
        });
        String general = entry.flags().get(ENCODING);
        return new Encodings(general == null ? null : named.apply(general, entry.file()), byFile);
    }

    private static void put(Map<String, String> flags, String name, @Nullable Object value) {
        if (value != null) {
            flags.put(name, value.toString());
        }
    }
}

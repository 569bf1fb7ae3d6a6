package org.etcslog.cli.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.etcslog.common.Quoting;
import org.etcslog.common.Suggestions;
import org.etcslog.decoder.Export;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decode",
        description = "Lists the events of recordings and logs on one timeline, or exports them.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  etcslog decode run.jru rbc.csv --kind radio-to-train,driver-action",
            "  etcslog decode run.jru --from 2026-03-02T09:15:00Z --details",
            "  etcslog decode downloads --no-merge --anonymise --out fleet.parquet"
        })
final class DecodeCommand implements Callable<Integer> {
    enum Format {
        TABLE,
        JSONL,
        CSV,
        ARROW,
        PARQUET
    }

    private final Streams streams;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Recordings, logs, zip files or folders.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, jsonl, csv, arrow or parquet. Default: by the ending of --out, or else table.")
    private @Nullable Format format;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file. It appears once it is complete.")
    private @Nullable Path out;

    @Mixin
    private TimeFlags times = new TimeFlags();

    @Option(
            names = "--kind",
            split = ",",
            paramLabel = "KIND",
            description = "Only these kinds, such as balise, radio-to-train or driver-action. May be repeated.")
    private List<String> kinds = new ArrayList<>();

    @Option(names = "--details", description = "Give every field with its meaning.")
    private boolean details;

    @Option(
            names = "--semicolons",
            description = "CSV with semicolons and decimal commas, for a German or Polish Excel.")
    private boolean semicolons;

    @Option(
            names = "--no-merge",
            description = "One source after the other, each on its own clock. Memory then stays constant.")
    private boolean noMerge;

    @Mixin
    private DecodeFlags flags = new DecodeFlags();

    DecodeCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        ZoneId zone = flags.options().zone();
        Export export = Export.defaults()
                .withTimes(times.from(zone), times.to(zone))
                .withKinds(kinds())
                .withDetails(details)
                .withMerge(!noMerge);
        Format chosen = format != null ? format : formatOfOut();
        if (semicolons && chosen != Format.CSV) {
            throw InputException.of("--semicolons", "is for CSV", "add --format csv");
        }
        flags.report(streams, out == null ? toStandardOutput(export, chosen) : toFile(export, chosen, out));
        return flags.anyUnusable() ? ExitCode.UNUSABLE : ExitCode.SUCCESS;
    }

    private List<Source> toStandardOutput(Export export, Format chosen) throws IOException {
        if (streams.interactive() && (chosen == Format.ARROW || chosen == Format.PARQUET)) {
            throw InputException.of("--format", "this format is binary", "name a file with --out");
        }
        // On a terminal the rows show the progress, and a bar would be drawn across them.
        Streams quiet = streams.interactive() ? streams.withoutProgress() : streams;
        try {
            return chosen == Format.TABLE
                    ? table(export, quiet, streams.out())
                    : write(export, chosen, quiet, new BufferedOutputStream(streams.bytes(), 1 << 16));
        } catch (Unwritable e) {
            Unwritable.refuseUnlessPipe();
            return List.of();
        }
    }

    private List<Source> toFile(Export export, Format chosen, Path file) throws IOException {
        refuseToReplace(file, files);
        boolean replaces = Files.isRegularFile(file);
        List<Source> sources;
        try (OutputFile output = new OutputFile(file)) {
            if (chosen == Format.CSV) {
                // Without the mark, Excel reads UTF-8 as the local code page.
                output.stream().write("\uFEFF".getBytes(StandardCharsets.UTF_8));
            }
            sources = chosen == Format.TABLE
                    ? table(export, streams, new PrintWriter(output.stream(), false, StandardCharsets.UTF_8))
                    : write(export, chosen, streams, output.stream());
            refuseToReplace(file, sources.stream().map(Source::path).toList());
            output.commit();
        } catch (Unwritable e) {
            throw InputException.of(file.toString(), "could not be written", "check the free space on the disk");
        }
        streams.err().println((replaces ? "Replaced " : "Wrote ") + file);
        return sources;
    }

    private List<Source> table(Export export, Streams progress, PrintWriter lines) {
        boolean withSource = files.size() > 1
                || Files.isDirectory(files.get(0))
                || ending(files.get(0)).equals("zip");
        EventTable table = new EventTable(lines, details, withSource);
        List<Source> sources = flags.read(progress, files, options -> export.forEach(files, options, table));
        if (lines.checkError()) {
            throw new Unwritable();
        }
        if (table.isEmpty()) {
            streams.warn("no event matches; 'etcslog inspect' shows the times and kinds in a file");
        }
        return sources;
    }

    private List<Source> write(Export export, Format chosen, Streams progress, OutputStream bytes) {
        Export.Format exported = semicolons ? Export.Format.CSV_SEMICOLON : Export.Format.valueOf(chosen.name());
        return flags.read(progress, files, options -> {
            try {
                return export.write(files, options, exported, bytes);
            } catch (IOException e) {
                throw new Unwritable(e);
            }
        });
    }

    private static void refuseToReplace(Path file, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw InputException.of(file.toString(), "is one of the inputs", "give --out another name");
            }
        }
    }

    private Format formatOfOut() {
        return switch (out == null ? "" : ending(out)) {
            case "jsonl", "ndjson", "json" -> Format.JSONL;
            case "csv" -> Format.CSV;
            case "arrow", "feather" -> Format.ARROW;
            case "parquet" -> Format.PARQUET;
            case "", "txt", "log" -> Format.TABLE;
            default ->
                throw InputException.of(
                        String.valueOf(out),
                        "its ending names no format",
                        "end it in .csv, .jsonl, .arrow, .parquet or .txt, or add --format");
        };
    }

    private static String ending(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    private Set<Kind> kinds() {
        List<String> ids = Arrays.stream(Kind.values()).map(Kind::id).toList();
        Set<Kind> chosen = kinds.isEmpty() ? EnumSet.allOf(Kind.class) : EnumSet.noneOf(Kind.class);
        for (String kind : kinds) {
            chosen.add(Arrays.stream(Kind.values())
                    .filter(known -> known.id().equalsIgnoreCase(kind.strip()))
                    .findFirst()
                    .orElseThrow(() -> InputException.of(
                            "--kind", Quoting.quote(kind) + " is unknown", Suggestions.remedy(kind, ids))));
        }
        return chosen;
    }
}

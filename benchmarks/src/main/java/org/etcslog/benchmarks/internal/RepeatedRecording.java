package org.etcslog.benchmarks.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Source;

/** A temporary file that repeats a recording up to some size. */
final class RepeatedRecording implements AutoCloseable {
    static final long GIB = 1L << 30;
    static final long HUNDRED_MB = 100_000_000;

    final Path file;
    final long bytes;
    private final long copies;
    private final Source once;

    RepeatedRecording(Path seed, long atLeast) throws IOException {
        once = Decoder.inspect(List.of(seed), DecodeOptions.defaults()).get(0);
        byte[] content = Files.readAllBytes(seed);
        copies = (atLeast + content.length - 1) / content.length;
        bytes = copies * content.length;
        file = Files.createTempFile("etcslog-benchmark", ".jru");
        file.toFile().deleteOnExit();
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
            for (long copy = 0; copy < copies; copy++) {
                for (ByteBuffer buffer = ByteBuffer.wrap(content); buffer.hasRemaining(); ) {
                    out.write(buffer);
                }
            }
            // Otherwise the kernel writes it out during the measurement.
            out.force(false);
        }
    }

    /** The files that the user named, or else hours of mixed traffic in these layouts, or else a sample run. */
    static List<Path> seeds(String[] named, String... layouts) {
        if (named.length > 0) {
            return Arrays.stream(named).map(Path::of).toList();
        }
        Path outside = Processes.root().resolveSibling("shared/data/runs");
        if (!Files.isDirectory(outside)) {
            System.out.println("The outside data is absent, so a short sample run stands in for mixed traffic.");
            return List.of(Processes.root().resolve("samples/runs/emergency-stop-ok.jru"));
        }
        return Arrays.stream(layouts)
                .map(layout -> outside.resolve("traffic-" + layout + ".jru"))
                .toList();
    }

    static Path usualSeed() {
        return seeds(new String[0], "3.3.0").get(0);
    }

    long records() {
        return copies * once.records();
    }

    /** One run of {@code inspect}, which counts only if it has read every field of every copy. */
    Measurement inspect(String... flags) throws IOException {
        List<String> command = Processes.launcher("inspect", file, "--format", "json");
        command.addAll(List.of(flags));
        Measurement run = Processes.run(command).succeeded();
        JsonNode found = new ObjectMapper().readTree(run.out());
        if (found.get("records").asLong() != records()
                || found.get("field_count").asLong() != copies * once.fieldCount()
                || found.get("field_sum").asLong() != ((copies * once.fieldSum()) & 0xFFFFFFFFL)) {
            throw new IllegalStateException("inspect did not find " + copies + " copies of " + once.name());
        }
        return run;
    }

    @Override
    public void close() throws IOException {
        Files.delete(file);
    }
}

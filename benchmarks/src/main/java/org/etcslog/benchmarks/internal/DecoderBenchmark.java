package org.etcslog.benchmarks.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.commons.io.function.Uncheck;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.fast.RecordProgram;
import org.etcslog.decoder.internal.framing.Chunk;
import org.etcslog.decoder.internal.reading.RecordDecoder;
import org.etcslog.decoder.internal.reading.Settings;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.timeline.Batch;
import org.etcslog.decoder.layout.Interpreter;
import org.etcslog.decoder.layout.Listener;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Variable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** JMH, on one thread: the fast path into Arrow columns, against the reference interpreter merely adding values up. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class DecoderBenchmark {
    private static final String RECORDING = "etcslog.recording";
    private static final int BATCH_ROWS = 4096;

    private final BufferAllocator allocator = Batch.newAllocator();
    private final Batch batch = new Batch(allocator);
    private final Sum sum = new Sum();
    private final byte[] bytes;
    private final int[] starts;
    private final int[] lengths;
    private final Source source;
    private final RecordLayout layout;
    private final Schema language;
    private final RecordDecoder decoder;

    private static final class Sum implements Listener {
        long value;

        @Override
        public void field(Variable variable, long raw, int offset, int depth) {
            value += raw;
        }
    }

    /** The arguments may name recordings, in place of the usual ones. */
    public static void main(String[] args) throws RunnerException {
        System.out.println("per record               columns  allocated  interpreter  ratio");
        for (Path seed : RepeatedRecording.seeds(args, "2.3.0", "3.3.0")) {
            long records = Decoder.inspect(List.of(seed), DecodeOptions.defaults())
                    .get(0)
                    .records();
            Map<String, RunResult> results = new HashMap<>();
            for (RunResult result : new Runner(new OptionsBuilder()
                            .include(DecoderBenchmark.class.getName())
                            .addProfiler(GCProfiler.class)
                            .jvmArgsAppend("-D" + RECORDING + "=" + seed.toAbsolutePath())
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .run()) {
                results.put(result.getPrimaryResult().getLabel(), result);
            }
            RunResult columns = Objects.requireNonNull(results.get("columns"));
            double fast = columns.getPrimaryResult().getScore() / records;
            double slow = Objects.requireNonNull(results.get("interpreter"))
                            .getPrimaryResult()
                            .getScore()
                    / records;
            double allocated = Objects.requireNonNull(
                            columns.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore();
            System.out.printf(
                    Locale.ROOT,
                    "%-24s %4.0f ns  %7.4f B  %8.0f ns  %5.1f%n",
                    seed.getFileName(),
                    fast,
                    allocated / records,
                    slow,
                    slow / fast);
        }
        System.out.println("targets: under 1 B allocated, and a ratio of at least 10");
    }

    public DecoderBenchmark() {
        Path file = Path.of(System.getProperty(RECORDING));
        bytes = Uncheck.get(() -> Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) + Chunk.SLACK));
        try (Timeline timeline = Decoder.load(List.of(file), DecodeOptions.defaults())) {
            source = timeline.sources().get(0);
            starts = new int[timeline.size()];
            lengths = new int[timeline.size()];
            for (int row = 0; row < starts.length; row++) {
                starts[row] = (int) timeline.place(row);
                lengths[row] = (int) timeline.header(row).first("L_MESSAGE");
            }
        }
        layout = RecordLayout.of(Objects.requireNonNull(source.version()));
        List<String> versions = source.contents().systemVersions();
        language = Subset026.schema(versions.isEmpty() ? "1.1" : versions.get(0));
        decoder = new RecordDecoder(RecordProgram.of(layout), Settings.of(DecodeOptions.defaults()));
    }

    /** The two must do the same work. */
    @Setup
    public void compare() {
        if ((interpreter() & 0xFFFFFFFFL) != source.fieldSum()) {
            throw new IllegalStateException("the interpreter reads other fields; give a file of one system version");
        }
    }

    @TearDown
    public void close() {
        batch.close();
        allocator.close();
    }

    @Benchmark
    public int columns() {
        batch.layout(layout);
        for (int i = 0; i < starts.length; i++) {
            if (i % BATCH_ROWS == 0) {
                batch.reset(BATCH_ROWS);
            }
            decoder.decode(bytes, starts[i], lengths[i], starts[i], batch);
        }
        return batch.rows();
    }

    @Benchmark
    public long interpreter() {
        sum.value = 0;
        for (int i = 0; i < starts.length; i++) {
            new Interpreter(bytes, starts[i] * Byte.SIZE, (starts[i] + lengths[i]) * Byte.SIZE, sum)
                    .record(layout.schema(), language);
        }
        return sum.value;
    }
}

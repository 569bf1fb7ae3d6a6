package org.etcslog.benchmarks.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.function.IORunnable;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Export;
import org.etcslog.decoder.Field;

/**
 * Why JSON Lines are not written by Jackson's generator. It is given the easiest share: only the fields, already
 * decoded, with their names encoded. The export decodes and writes every column. Both run warm on one thread.
 */
public final class JsonWriterBenchmark {
    private static final int RUNS = 8;
    private static final int COPIES = 10;
    private static final SerializableString NAME = new SerializedString("name");
    private static final SerializableString VALUE = new SerializedString("value");

    private JsonWriterBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path seed = RepeatedRecording.usualSeed();
        List<Field> fields = new ArrayList<>();
        DecodeOptions options = DecodeOptions.defaults().withThreads(1);
        Export.defaults().forEach(List.of(seed), options, event -> fields.addAll(event.fields()));
        Map<String, SerializableString> encoded = new HashMap<>();
        SerializableString[] names = fields.stream()
                .map(field -> encoded.computeIfAbsent(field.name(), SerializedString::new))
                .toArray(SerializableString[]::new);
        long[] values = fields.stream()
                .mapToLong(field -> field.wide() == null ? field.value() : 0)
                .toArray();
        try (RepeatedRecording traffic = new RepeatedRecording(seed, COPIES * Files.size(seed))) {
            double jackson = nanos(() -> generate(names, values)) / traffic.records();
            double export = nanos(() -> Export.defaults()
                            .write(
                                    List.of(traffic.file),
                                    options,
                                    Export.Format.JSONL,
                                    OutputStream.nullOutputStream()))
                    / traffic.records();
            System.out.printf(
                    Locale.ROOT,
                    "an event: Jackson, fields only, %.0f ns; the whole export %.0f ns; ratio %.2f%n",
                    jackson,
                    export,
                    jackson / export);
        }
    }

    private static void generate(SerializableString[] names, long[] values) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(OutputStream.nullOutputStream())) {
            json.writeStartArray();
            for (int copy = 0; copy < COPIES; copy++) {
                for (int i = 0; i < names.length; i++) {
                    json.writeStartObject();
                    json.writeFieldName(NAME);
                    json.writeString(names[i]);
                    json.writeFieldName(VALUE);
                    json.writeNumber(values[i]);
                    json.writeEndObject();
                }
            }
        }
    }

    /** Processor time of the quickest run. */
    private static double nanos(IORunnable work) throws IOException {
        long best = Long.MAX_VALUE;
        for (int i = 0; i < RUNS; i++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            work.run();
            best = Math.min(best, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        return (double) best;
    }
}

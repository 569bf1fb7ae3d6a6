package org.etcslog.decoder.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.util.ValueVectorUtility;
import org.etcslog.common.Lists;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.internal.columnar.ArrowFormat;
import org.etcslog.decoder.internal.export.Conveyor;
import org.etcslog.decoder.internal.fast.RecordProgram;
import org.etcslog.decoder.internal.reading.RecordDecoder;
import org.etcslog.decoder.internal.reading.Settings;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.text.MemoryInput;
import org.etcslog.decoder.internal.timeline.Batch;
import org.etcslog.decoder.internal.timeline.ColumnTimeline;
import org.etcslog.decoder.internal.timeline.Part;
import org.etcslog.decoder.layout.Draft;
import org.etcslog.decoder.layout.Encoder;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.RandomDrafts;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Subset027;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the tables to the reference interpreter: each field is in a column of its name, once. */
class EveryFieldTest {

    private final Random random = new Random(18);
    private final RandomDrafts drafts = new RandomDrafts(random);

    static List<Schema> layouts() {
        return Subset027.dictionary().schemas();
    }

    static List<Schema> languages() {
        return Subset026.dictionary().schemas();
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void ofEveryRecord(Schema recorder) {
        Schema language = Subset026.schema("2.1");
        List<Draft> records = new ArrayList<>();
        for (Layout payload : recorder.layouts(Section.RECORD)) {
            records.add(drafts.record(recorder, payload, language));
            records.add(drafts.record(recorder, payload, language));
        }
        compare(recorder, language, records);
    }

    @ParameterizedTest
    @MethodSource("languages")
    void ofEveryPacketAndMessage(Schema language) {
        List<Draft> records = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            language.layouts(Section.PACKET_TO_TRAIN)
                    .forEach(packet ->
                            records.add(Draft.of(6).add(Draft.telegram().add(drafts.of(packet, language)))));
            language.layouts(Section.PACKET_TO_TRACK)
                    .forEach(packet ->
                            records.add(Draft.of(10).add(Draft.of(136).add(drafts.of(packet, language)))));
            language.layouts(Section.MESSAGE_TO_TRAIN)
                    .forEach(message -> records.add(Draft.of(9).add(drafts.of(message, language))));
            language.layouts(Section.MESSAGE_TO_TRACK)
                    .forEach(message -> records.add(Draft.of(10).add(drafts.of(message, language))));
        }
        compare(Subset027.schema("3.3.0"), language, records);
    }

    /** Takes each record as it is, and once more cut short or with a bit flipped. */
    private void compare(Schema recorder, Schema language, List<Draft> records) {
        RecordLayout layout = RecordLayout.of(recorder.version());
        Settings settings = new Settings(Subset026.mVersion(language), null);
        List<List<String>> expected = new ArrayList<>();
        try (BufferAllocator allocator = Batch.newAllocator();
                Batch batch = new Batch(allocator)) {
            batch.reset(2 * records.size());
            batch.layout(layout);
            for (Draft draft : records) {
                byte[] sound = Encoder.record(recorder, language, draft);
                for (byte[] record : List.of(sound, damaged(sound))) {
                    new RecordDecoder(RecordProgram.of(layout), settings)
                            .decode(Arrays.copyOf(record, record.length + 128), 0, record.length, 0, batch);
                    expected.add(layout.interpret(record, language).fields().stream()
                            .map(field -> field.name() + "=" + field.decimal())
                            .sorted()
                            .toList());
                }
            }
            List<List<String>> found =
                    tabled(ColumnTimeline.of(new Part(MemoryInput.SOURCE, true, List.of(batch))), allocator);
            for (int event = 0; event < expected.size(); event++) {
                assertEquals(
                        expected.get(event), found.get(event).stream().sorted().toList());
            }
        }
    }

    private byte[] damaged(byte[] record) {
        byte[] bytes = Arrays.copyOf(record, random.nextBoolean() ? record.length : 1 + random.nextInt(record.length));
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        return bytes;
    }

    private static List<List<String>> tabled(Timeline rows, BufferAllocator allocator) {
        List<List<String>> found =
                Stream.<List<String>>generate(ArrayList::new).limit(rows.size()).toList();
        ArrowFormat arrow = new ArrowFormat(allocator);
        TableEncoder.Destination<ArrowFormat.RecordBatch> collect =
                share -> share.blocks().forEach((table, block) -> {
                    try (ArrowFormat.Vectors vectors = arrow.vectors(block)) {
                        assertFalse(table.equals(OtherFields.NAME), "every declared field has its column");
                        if (!table.equals(EventRows.NAME)) {
                            collect(vectors.show(block), found);
                        }
                    }
                });
        try (Conveyor conveyor = new Conveyor(() -> new TableEncoder<>(arrow, null, collect), 100, 2, 0)) {
            conveyor.addLent(rows, row -> true);
            conveyor.flush();
        }
        return found;
    }

    private static void collect(VectorSchemaRoot table, List<List<String>> found) {
        for (FieldVector column : table.getFieldVectors()) {
            ValueVectorUtility.validateFull(column);
            for (int row = 0; Character.isUpperCase(column.getName().charAt(0)) && row < table.getRowCount(); row++) {
                long event = (Long) table.getVector("event").getObject(row);
                collect(column.getName().replaceFirst("_\\d$", ""), column.getObject(row), found.get((int) event));
            }
        }
    }

    private static void collect(String name, Object cell, List<String> fields) {
        if (cell instanceof List<?> list) {
            list.forEach(element -> collect(name, element, fields));
        } else if (cell != null) {
            fields.add(name + "=" + unsigned(cell));
        }
    }

    /** Arrow hands over an unsigned number in the signed type of its width. */
    private static Object unsigned(Object cell) {
        if (cell instanceof byte[] bytes) {
            return new BigInteger(1, bytes);
        } else if (cell instanceof Byte number) {
            return Byte.toUnsignedInt(number);
        } else if (cell instanceof Character number) {
            return (int) number;
        }
        return cell instanceof Integer number ? Integer.toUnsignedString(number) : Long.toUnsignedString((Long) cell);
    }

    /** Datasets hold these names. A title that changes, or a column that moves to another name, breaks them. */
    @Test
    void theNamesOfTablesAndColumnsStay() throws IOException {
        Set<String> names = new TreeSet<>();
        for (Schema version : Lists.concat(layouts(), languages())) {
            for (Section section : Section.values()) {
                boolean ofRecorder = section == Section.HEADER || section == Section.RECORD;
                if (ofRecorder == layouts().contains(version)) {
                    List<Layout> declared = new ArrayList<>(section.numbered() ? version.layouts(section) : List.of());
                    declared.add(version.layout(section));
                    declared.forEach(layout -> describe(LayoutTable.of(layout), names));
                }
            }
        }
        try (InputStream in = EveryFieldTest.class.getResourceAsStream("format-1.txt")) {
            assertEquals(
                    String.join("\n", names),
                    new String(in.readAllBytes(), UTF_8).strip().replace("\r", ""));
        }
    }

    private static void describe(LayoutTable table, Set<String> names) {
        List<Field> columns = table.schema.getFields();
        if (columns.size() > table.keys) {
            names.add(columns.stream()
                    .skip(table.keys)
                    .map(column -> column.getName() + type(column))
                    .collect(Collectors.joining(" ", table.name + " ", "")));
        }
    }

    private static String type(Field column) {
        return column.getType() instanceof ArrowType.Int number
                ? ":" + number.getBitWidth()
                : column.getChildren().isEmpty()
                        ? ":bytes"
                        : "[]" + type(column.getChildren().get(0));
    }
}

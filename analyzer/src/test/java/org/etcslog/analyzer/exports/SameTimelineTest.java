package org.etcslog.analyzer.exports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.etcslog.analyzer.packs.Trials;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Export;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.Timeline;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The runs of an independent encoder give the same events from each export as from the binary. */
class SameTimelineTest {
    /** The runs are of 9 June, which some shapes write as 9/6/26. */
    private static final DecodeOptions DAY_FIRST = DecodeOptions.defaults().withDayFirst(true);

    /** Of the hours of ordinary traffic, the beginning has every kind of record. */
    private static final int RECORDS = 200;

    @TempDir
    Path folder;

    static Stream<Arguments> runs() {
        return Stream.of(
                        "override-ok 3.3.0",
                        "override-trip 3.3.0",
                        "override-late-ack 3.3.0",
                        "no-stm-ok 3.3.0",
                        "emergency-stop-ok 2.3.0",
                        "emergency-stop-lost 2.3.0",
                        "traffic-2.2.4 2.2.4",
                        "traffic-2.3.0 2.3.0",
                        "traffic-3.3.0 3.3.0",
                        "traffic-4.0.0 4.0.0")
                .map(run -> run.split(" ", -1))
                .flatMap(run -> Stream.of(Shape.values())
                        .filter(shape -> shape != Shape.ANSALDO_CSV)
                        .map(shape -> Arguments.of(shape, run[0], run[1])));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void everyFieldIsTheSame(Shape shape, String name, String layout) throws IOException {
        List<Event> binary = beginning(name);
        try (Timeline export = Decoder.load(List.of(shape.write(binary, folder)), DAY_FIRST)) {
            Source source = export.sources().get(0);
            assertEquals(List.of(), source.damage());
            assertEquals(shape.format(), source.format());
            assertEquals(layout, source.version());
            List<Event> events = Shape.events(export);
            assertEquals(binary.size(), events.size());
            for (int i = 0; i < binary.size(); i++) {
                assertEquals(everything(binary.get(i)), everything(events.get(i)), "record " + i);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = "ANSALDO_CSV", mode = EnumSource.Mode.EXCLUDE)
    void theTablesAreTheSame(Shape shape) throws IOException {
        Path binary = Path.of(System.getProperty("etcslog.root"), "samples/runs/override-ok.jru");
        Map<String, String> expected = tables(binary);
        assertTrue(expected.containsKey("packet_27"));
        assertEquals(expected, tables(shape.write(Shape.events(binary), folder)));
    }

    /** Those of the telegrams, messages and packets. */
    private static Map<String, String> tables(Path file) {
        Map<String, String> tables = new TreeMap<>();
        Export.defaults().forEachBatch(List.of(file), DAY_FIRST, batch -> {
            if (batch.table().matches("telegram|message_.*|packet_.*")) {
                tables.merge(batch.table(), batch.rows().contentToTSVString(), String::concat);
            }
        });
        return tables;
    }

    /** The shape holds layout 2.0.0, whose header and codes differ from those of these runs. */
    @ParameterizedTest
    @ValueSource(strings = {"emergency-stop-ok", "emergency-stop-lost", "traffic-2.2.4", "traffic-2.3.0"})
    void ansaldoGivesTheSameStatesLabelsAndTelegrams(String name) throws IOException {
        List<Event> binary =
                beginning(name).stream().filter(AnsaldoWriter::holds).toList();
        Path file = Shape.ANSALDO_CSV.write(binary, folder);
        try (Timeline export = Decoder.load(List.of(file), DAY_FIRST)) {
            assertEquals(List.of(), export.sources().get(0).damage());
            List<Event> events = Shape.events(export);
            assertEquals(binary.size(), events.size());
            for (int i = 0; i < binary.size(); i++) {
                assertEquals(inEveryLayout(binary.get(i)), inEveryLayout(events.get(i)), "record " + i);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = "ANSALDO_CSV", mode = EnumSource.Mode.EXCLUDE)
    void anonymisingLeavesNoDriverId(Shape shape) throws IOException {
        List<Event> binary = beginning("override-ok");
        String driver = binary.get(0).driverId();
        Field raw = ExportedFields.first(binary.get(0), "DRIVER_ID");
        Path file = shape.write(binary, folder);
        try (Timeline plain = Decoder.load(List.of(file), DAY_FIRST)) {
            assertTrue(Shape.events(plain).toString().contains(driver));
        }
        try (Timeline export = Decoder.load(List.of(file), DAY_FIRST.withAnonymise(true))) {
            List<Event> events = Shape.events(export);
            assertEquals(binary.size(), events.size());
            for (String trace :
                    List.of("=" + driver, raw.decimal(), binary.get(0).hex())) {
                assertFalse(events.toString().contains(trace), trace);
            }
        }
    }

    private static List<Event> beginning(String name) {
        try (Timeline timeline =
                Decoder.load(List.of(Trials.outside("runs/" + name + ".jru")), DecodeOptions.defaults())) {
            List<Event> events = new ArrayList<>();
            for (int row = 0; row < Math.min(RECORDS, timeline.size()); row++) {
                events.add(timeline.event(row));
            }
            return events;
        }
    }

    private static List<Object> state(Event event) {
        return Arrays.asList(
                event.time(),
                event.kind(),
                event.level(),
                event.mode(),
                event.speedKmh(),
                event.position(),
                event.labels(),
                event.text());
    }

    /** A driver id is compared as text, since an export does not show how it was aligned. */
    private static List<Object> everything(Event event) {
        return Arrays.asList(
                state(event),
                event.nidMessage(),
                event.engine(),
                event.driverId(),
                event.rbc(),
                event.summary(),
                describe(event.fields().stream().filter(field -> !field.name().equals("DRIVER_ID"))));
    }

    private static List<Object> inEveryLayout(Event event) {
        boolean radio = event.kind() == Kind.RADIO_TO_TRAIN || event.kind() == Kind.RADIO_TO_TRACK;
        return List.of(
                state(event),
                describe(ExportedFields.payload(event).stream()
                        .filter(field ->
                                radio ? field.depth() > 0 : !field.name().equals("M_DRIVERACTIONS"))));
    }

    private static List<String> describe(Stream<Field> fields) {
        return fields.map(field -> field.depth() + " " + field.name() + ":" + field.bits() + "=" + field.decimal())
                .toList();
    }
}

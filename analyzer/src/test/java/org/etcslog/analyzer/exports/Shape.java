package org.etcslog.analyzer.exports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.Decoder;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Timeline;

/** Writes a recording again as each vendor's tool would, by the public descriptions in docs/vendor-exports.md. */
public enum Shape {
    ALSTOM_TEXT("alstom-text"),
    HASLER_WORKBOOK("hasler-workbook"),
    HASLER_XML("hasler-xml"),
    HASLER_JSON("hasler-json"),
    OPENETCS_TEXT("openetcs-text"),
    /** Baseline 2 only, and only the messages for which the shape has a name. */
    ANSALDO_CSV("ansaldo-csv");

    private final String format;

    Shape(String format) {
        this.format = format;
    }

    /** What {@code inspect} calls it. */
    public String format() {
        return format;
    }

    public boolean holds(Event event) {
        return this != ANSALDO_CSV || AnsaldoWriter.holds(event);
    }

    /** The file has no extension, so only its content can tell what it is. */
    public Path write(List<Event> events, Path folder) throws IOException {
        byte[] bytes = switch (this) {
            case ALSTOM_TEXT -> AlstomWriter.write(events);
            case HASLER_WORKBOOK -> HaslerWriter.workbook(events);
            case HASLER_XML -> HaslerWriter.xml(events);
            case HASLER_JSON -> HaslerWriter.json(events);
            case OPENETCS_TEXT -> OpenEtcsWriter.write(events);
            case ANSALDO_CSV -> AnsaldoWriter.write(events);
        };
        return Files.write(folder.resolve(format), bytes);
    }

    public static List<Event> events(Path file) {
        try (Timeline timeline = Decoder.load(List.of(file), DecodeOptions.defaults())) {
            return events(timeline);
        }
    }

    public static List<Event> events(Timeline timeline) {
        return IntStream.range(0, timeline.size()).mapToObj(timeline::event).toList();
    }
}

package org.etcslog.decoder.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class OutsideVectorsTest {
    private static final Pattern SPARE = Pattern.compile("spare-value: (\\w+)");

    @Test
    void everyVectorDecodesToItsStatedFields() throws IOException {
        List<Vector> vectors = Vector.all();
        assertEquals(333, vectors.size());
        for (Vector vector : vectors) {
            List<String> fields = decode(vector).fields().stream()
                    .map(field -> field.name() + "=" + field.decimal())
                    .toList();
            assertEquals(vector.fields(), fields, vector.id());
        }
    }

    @Test
    void onlyTheStatedSpareValuesAreNoted() throws IOException {
        for (Vector vector : Vector.all()) {
            List<String> stated = SPARE.matcher(vector.caveats())
                    .results()
                    .map(match -> match.group(1))
                    .toList();
            List<String> notes = decode(vector).notes();
            List<String> noted =
                    notes.stream().map(note -> note.split(" ", 2)[0]).distinct().toList();
            assertEquals(stated, noted, vector.id() + " " + notes);
        }
    }

    private static Decoded decode(Vector vector) {
        return Decoded.of(
                vector.section(),
                Subset026.schema(vector.version()),
                HexFormat.of().parseHex(vector.hex()));
    }
}

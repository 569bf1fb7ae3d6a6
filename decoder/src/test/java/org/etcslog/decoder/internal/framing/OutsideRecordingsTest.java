package org.etcslog.decoder.internal.framing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import org.etcslog.decoder.OutsideData;
import org.junit.jupiter.api.Test;

class OutsideRecordingsTest {
    @Test
    void findsLayoutAndRecordsOfEveryIndependentRun() throws IOException {
        for (JsonNode run : new ObjectMapper()
                .readTree(OutsideData.file("runs/expected.json").toFile())) {
            String name = run.get("files").get(0).asText();
            Scanned scanned = Scanned.of(Files.readAllBytes(OutsideData.file("runs/" + name)));
            assertEquals(run.get("layout").asText(), scanned.layout(), name);
            assertEquals("jru", scanned.format(), name);
            assertEquals(run.get("records").asLong(), scanned.scan().records(), name);
            assertEquals(List.of(), scanned.scan().damage(), name);
            assertEquals(List.of(), scanned.scan().warnings(), name);
        }
    }

    @Test
    void readsTheRealRecordAlone() throws IOException {
        byte[] record = Files.readAllBytes(OutsideData.file("hasler/record-nid6.bin"));
        Scanned scanned = Scanned.of(record);
        assertEquals("3.3.0", scanned.layout());
        assertEquals(Scanned.hex(List.of(record)), scanned.records());
        assertEquals(Instant.parse("2021-10-13T09:32:36.400Z"), scanned.scan().first());
        assertEquals("3.3.0", LayoutDetector.detect("export", List.of(record), null));
    }
}

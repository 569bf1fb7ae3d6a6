package org.etcslog.decoder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowFileReader;
import org.apache.arrow.vector.util.ByteArrayReadableSeekableByteChannel;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.etcslog.decoder.Export.Format;
import org.etcslog.decoder.layout.Draft;
import org.etcslog.decoder.layout.Encoder;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Subset027;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final DecodeOptions OPTIONS = DecodeOptions.defaults().withLayout("3.3.0");
    private static final Export DETAILED = Export.defaults().withDetails(true);
    private static final List<String> TEXTS = List.of("=1+1", "Grüße, \"Zug\"", "a;@SUM(A1)", " -5", "x\n+y", "1-2");

    @TempDir
    Path folder;

    /** Each second a plain text and then a telegram whose NID_RADIO needs all 64 bits. */
    private Path recording(String driver, int seconds) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int second = 0; second < seconds; second++) {
            Draft telegram = Draft.telegram()
                    .add(Draft.of(42).set("NID_RADIO", -1))
                    .add(Draft.of(99).data("1"));
            for (Draft record : List.of(
                    Draft.of(18).text(TEXTS.get(second % TEXTS.size())),
                    Draft.of(6).add(telegram))) {
                record.set("YEAR", 26).set("MONTH", 3).set("DAY", 2);
                record.set("HOUR", second / 3600)
                        .set("MINUTES", second / 60 % 60)
                        .set("SECONDS", second % 60);
                record.set("Q_SCALE", 0)
                        .set("NID_LRBG", (81 << 14) | 7)
                        .set("D_LRBG", 125)
                        .set("Q_DIRLRBG", 1);
                record.text("DRIVER_ID", driver, 16).set("NID_ENGINE", 4711).set("M_LEVEL", 2);
                bytes.write(Encoder.record(Subset027.schema("3.3.0"), Subset026.schema("2.1"), record));
            }
        }
        return Files.write(folder.resolve("run.jru"), bytes.toByteArray());
    }

    private static byte[] export(Path file, DecodeOptions options, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DETAILED.write(List.of(file), options, format, out);
        return out.toByteArray();
    }

    private static List<JsonNode> jsonl(Path file) throws IOException {
        return JSON.readerFor(JsonNode.class)
                .<JsonNode>readValues(export(file, OPTIONS, Format.JSONL))
                .readAll();
    }

    private static List<String> query(String sql, Path parquet) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Connection duckDb = DriverManager.getConnection("jdbc:duckdb:");
                PreparedStatement statement = duckDb.prepareStatement(sql)) {
            statement.setString(1, parquet.toString());
            try (ResultSet result = statement.executeQuery()) {
                while (result.next()) {
                    rows.add(result.getString(1));
                }
            }
        }
        return rows;
    }

    /** A row of Arrow or Parquet as JSON Lines would have it: times as text, and wide values in place. */
    private static JsonNode normalised(JsonNode row) throws IOException {
        ObjectNode copy = row.deepCopy();
        for (String key : List.of("time", "recorded_time")) {
            copy.put(key, Instant.ofEpochMilli(row.get(key).asLong()).toString().replace("Z", ".000Z"));
        }
        for (JsonNode element : copy.get("fields")) {
            ObjectNode field = (ObjectNode) element;
            String wide = field.hasNonNull("wide") ? field.get("wide").asText() : null;
            String low = field.get("value").asText();
            field.set(
                    "value",
                    JSON.readTree(
                            wide != null
                                    ? wide
                                    : low.startsWith("-") ? Long.toUnsignedString(Long.parseLong(low)) : low));
            field.remove("wide");
            if (!field.has("meaning")) {
                field.putNull("meaning");
            }
        }
        return JSON.readTree(copy.toString());
    }

    @Test
    void duckDbReadsFromParquetWhatJsonLinesHold() throws IOException, SQLException {
        Path file = recording("Kowalski", 12);
        Path parquet = Files.write(folder.resolve("run.parquet"), export(file, OPTIONS, Format.PARQUET));
        List<JsonNode> rows = new ArrayList<>();
        for (String row : query(
                "SELECT to_json(e) FROM (SELECT * REPLACE (epoch_ms(time) AS time, epoch_ms(recorded_time) AS recorded_time) FROM read_parquet(?)) e",
                parquet)) {
            rows.add(normalised(JSON.readTree(row)));
        }
        assertEquals(24, rows.size());
        assertEquals(jsonl(file), rows);
        assertEquals(
                List.of("18446744073709551615"),
                query(
                        "SELECT DISTINCT f.value FROM (SELECT unnest(fields) f FROM read_parquet(?)) WHERE f.name = 'NID_RADIO'",
                        parquet));
        assertEquals(
                List.of("1"),
                query(
                        "SELECT decode(value) FROM parquet_kv_metadata(?) WHERE decode(key) = 'etcslog.format'",
                        parquet));
    }

    @Test
    void arrowHoldsWhatJsonLinesHoldAcrossBatches() throws IOException {
        Path file = recording("Kowalski", 1200);
        List<JsonNode> rows = new ArrayList<>();
        try (RootAllocator allocator = new RootAllocator();
                ArrowFileReader reader = new ArrowFileReader(
                        new ByteArrayReadableSeekableByteChannel(export(file, OPTIONS, Format.ARROW)), allocator)) {
            VectorSchemaRoot root = reader.getVectorSchemaRoot();
            while (reader.loadNextBatch()) {
                for (int i = 0; i < root.getRowCount(); i++) {
                    ObjectNode row = JSON.createObjectNode();
                    for (var vector : root.getFieldVectors()) {
                        row.set(vector.getName(), JSON.valueToTree(vector.getObject(i)));
                    }
                    rows.add(normalised(row));
                }
            }
            assertTrue(reader.getRecordBlocks().size() > 1);
            assertEquals(Map.of("etcslog.format", "1"), root.getSchema().getCustomMetadata());
        }
        List<JsonNode> expected = jsonl(file);
        assertEquals(expected.size(), rows.size());
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(expected.get(i), rows.get(i));
        }
    }

    @Test
    void csvKeepsTextFromBecomingAFormula() throws IOException {
        Path file = recording("@driver", TEXTS.size());
        for (Format format : List.of(Format.CSV, Format.CSV_SEMICOLON)) {
            List<CSVRecord> rows = CSVFormat.RFC4180
                    .builder()
                    .setHeader()
                    .setDelimiter(format == Format.CSV ? ',' : ';')
                    .get()
                    .parse(new StringReader(new String(export(file, OPTIONS, format), UTF_8)))
                    .getRecords();
            assertEquals(
                    List.of("'=1+1", "Grüße, \"Zug\"", "a;'@SUM(A1)", " '-5", "x\n'+y", "1-2"),
                    rows.stream()
                            .map(row -> row.get("text"))
                            .filter(text -> !text.isEmpty())
                            .toList());
            assertEquals("'@driver", rows.get(0).get("driver_id"));
            assertEquals(format == Format.CSV ? "-12.5" : "-12,5", rows.get(0).get("distance_m"));
            assertTrue(rows.get(0).get("hex").startsWith("0x12"));
            assertTrue(
                    rows.get(1).get("notes").contains("packet 99 is unknown"),
                    rows.get(1).get("notes"));
        }
    }

    /** If two drivers give the same bytes, nothing of either is left, however it might be packed or shifted. */
    @ParameterizedTest
    @EnumSource
    void anAnonymisedExportDoesNotDependOnTheDriver(Format format) throws IOException {
        List<byte[]> plain = new ArrayList<>();
        List<byte[]> anonymised = new ArrayList<>();
        for (String driver : List.of("Kowalski-7731", "M.Schmidt")) {
            Path file = recording(driver, 6);
            plain.add(export(file, OPTIONS, format));
            anonymised.add(export(file, OPTIONS.withAnonymise(true), format));
        }
        assertFalse(Arrays.equals(plain.get(0), plain.get(1)));
        assertArrayEquals(anonymised.get(0), anonymised.get(1));
    }

    @Test
    void aFullDiskIsNotBlamedOnTheInput() throws IOException {
        Path file = recording("Kowalski", 100);
        IOException full = new IOException("No space left on device");
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw full;
            }
        };
        assertSame(
                full, assertThrows(IOException.class, () -> DETAILED.write(List.of(file), OPTIONS, Format.JSONL, out)));
    }

    @Test
    void everyColumnIsDocumented() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("etcslog.root"), "docs", "export.md"));
        jsonl(recording("Kowalski", 6))
                .get(0)
                .fieldNames()
                .forEachRemaining(name -> assertTrue(page.contains("`" + name + "`"), name));
    }
}

package org.etcslog.decoder.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.etcslog.decoder.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
    private static final byte[] CONTENT = new byte[200_000];

    static {
        new Random(1).nextBytes(CONTENT);
    }

    @TempDir
    Path folder;

    private final AtomicLong progress = new AtomicLong();

    @Test
    void walksFoldersInNameOrderAndMakesNamesUnique() throws IOException {
        for (String name :
                List.of("Day10/run.jru", "day2/run.jru", "day2/rbc.csv", "a.jru", ".git/config", "Thumbs.db")) {
            write(name, CONTENT);
        }
        Inputs inputs = of(folder.resolve("day2/rbc.csv"), folder, folder.resolve("a.jru"));
        assertEquals(List.of("rbc.csv", "a.jru", "day2/run.jru", "Day10/run.jru"), names(inputs));
        assertEquals(
                List.of(true, true, false, false),
                inputs.files().stream().map(InputFile::named).toList());
        assertEquals(List.of(), inputs.problems());
    }

    @Test
    void ignoresItsOwnOutputButNotTheRecordingsBesideIt() throws IOException {
        write("result.json", "{\"format\": 1, \"results\": []}".getBytes(UTF_8));
        write("archive/archive.json", "{\"format\": 1}".getBytes(UTF_8));

        for (String name : List.of("index.html", "case.pdf", "junit.xml", "run.jru", "archive/originals/run.jru")) {
            write(name, CONTENT);
        }
        assertEquals(List.of("run.jru"), names(of(folder)));
    }

    @Test
    void goesOnPastPathsThatCannotBeOpened() throws IOException {
        Path cut = write("cut.zip", Arrays.copyOf(zip(UTF_8, Map.of("a", CONTENT)), 1000));
        Path empty = Files.createDirectory(folder.resolve("empty"));
        Path missing = folder.resolve("missing");
        Inputs inputs = of(missing, cut, empty, write("run.jru", CONTENT));
        assertEquals(List.of("run.jru"), names(inputs));
        assertEquals(
                List.of(
                        missing + ": no such file or folder; check the path",
                        cut + ": is a zip that is cut short or damaged; copy it again",
                        empty + ": holds no files to read; name a recording, or the folder that holds it"),
                inputs.problems().stream().map(Throwable::getMessage).toList());
    }

    @Test
    void undoesGzipWhateverItsNameAndNumberOfMembers() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(gzip(Arrays.copyOf(CONTENT, 1000)));
        members.write(gzip(Arrays.copyOfRange(CONTENT, 1000, CONTENT.length)));
        InputFile file = of(write("run.jru", members.toByteArray())).files().get(0);
        assertArrayEquals(CONTENT, read(file));
        assertArrayEquals(Arrays.copyOf(CONTENT, 1 << 16), file.head());
    }

    @Test
    void readsZipEntriesAsWindowsNamesThem() throws IOException {
        byte[] zip = zip(
                Charset.forName("IBM852"),
                Map.of("Łódź\\jazda.jru", CONTENT, "b/jazda.jru", gzip(CONTENT), "__MACOSX/._jazda.jru", CONTENT));
        Inputs inputs = of(write("day.zip", zip));
        assertEquals(List.of("b/jazda.jru", "Łódź/jazda.jru"), names(inputs));
        for (InputFile file : inputs.files()) {
            assertArrayEquals(CONTENT, read(file));
            assertArrayEquals(CONTENT, read(file));
            file.finish();
        }
        assertEquals(inputs.size(), progress.get());
    }

    @Test
    void leavesAWorkbookWhole() throws IOException {
        byte[] workbook = zip(UTF_8, Map.of("[Content_Types].xml", CONTENT));
        assertArrayEquals(workbook, read(of(write("log.xlsx", workbook)).files().get(0)));
    }

    @Test
    void noticesAChangedByteInAZip() throws IOException {
        byte[] zip = zip(UTF_8, Map.of("run.jru", CONTENT));
        zip[5000] ^= 1;
        InputFile file = of(write("day.zip", zip)).files().get(0);
        assertEquals(
                "wrong checksum",
                assertThrows(IOException.class, () -> read(file)).getMessage());
    }

    @Test
    void refusesWhatExpandsBeyondTheLimit() throws IOException {
        byte[] member = gzip(new byte[8 << 20]);
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (int i = 0; i < 200; i++) {
            members.write(member);
        }
        InputFile file = of(write("huge.gz", members.toByteArray())).files().get(0);
        try (InputStream in = file.open()) {
            assertEquals(
                    "huge.gz: expands beyond the limit of 256 MiB plus 200 times its packed size;"
                            + " if it is a recording, unpack it first",
                    assertThrows(InputException.class, () -> in.transferTo(OutputStream.nullOutputStream()))
                            .getMessage());
        }
    }

    @Test
    void holdsAZipToTheSizesInItsDirectory() throws IOException {
        byte[] zip = zip(UTF_8, Map.of("a", new byte[100_000]));
        int size = zip.length - 22 - 47 + 24;
        zip[size + 3] = 0x7F;
        assertTrue(of(write("large.zip", zip)).problems().get(0).getMessage().contains("expands beyond the limit"));
        zip[size + 3] = 0;
        zip[size + 2] = 0;
        assertThrows(
                IOException.class,
                () -> read(of(write("lying.zip", zip)).files().get(0)));
    }

    private Inputs of(Path... paths) {
        return Inputs.of(List.of(paths), progress::addAndGet);
    }

    private Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    private static List<String> names(Inputs inputs) {
        return inputs.files().stream().map(InputFile::name).toList();
    }

    private static byte[] read(InputFile file) throws IOException {
        try (InputStream in = file.open()) {
            return in.readAllBytes();
        }
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static byte[] zip(Charset names, Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed, names)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return packed.toByteArray();
    }
}

package org.etcslog.decoder.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.internal.source.Input;

/** Opens XLSX and XLS workbooks, after making sure that they expand to a size that can be read. */
public final class Workbooks {
    private static final int MAX_FILE_BYTES = 64 << 20;
    private static final int MAX_EXPANSION = 200;
    private static final long ALWAYS_ALLOWED_BYTES = 16 << 20;
    private static final String SPLIT = "save the sheet as CSV, or split it";

    private Workbooks() {}

    /** XLSX is known by the names of the first entries of the zip. */
    public static boolean isWorkbook(Input input) {
        if (LegacySheet.isLegacy(input)) {
            return true;
        }
        byte[] head = input.head();
        if (head.length < 4 || !ReadableWorkbook.isOOXMLZipHeader(head)) {
            return false;
        }
        String names = new String(head, StandardCharsets.ISO_8859_1);
        return names.contains("[Content_Types].xml")
                || names.contains("xl/workbook")
                || names.contains("xl/worksheets/");
    }

    /** Every sheet. Dates and times come as ISO 8601 without a zone, and numbers with a decimal point. */
    public static List<TableRows.Opener> sheets(Input input) throws IOException {
        byte[] bytes;
        try (InputStream in = input.open()) {
            bytes = in.readNBytes(MAX_FILE_BYTES + 1);
        }
        if (bytes.length > MAX_FILE_BYTES) {
            throw InputException.of(input.name(), "the workbook is larger than the limit of 64 MiB", SPLIT);
        }
        if (LegacySheet.isLegacy(input)) {
            return LegacySheet.all(input.name(), bytes);
        }
        try {
            checkExpansion(input.name(), bytes);
            byte[] readable = IsoDateCells.asText(bytes);
            try (ReadableWorkbook workbook = open(readable)) {
                return IntStream.range(0, (int) workbook.getSheets().count())
                        .<TableRows.Opener>mapToObj(
                                index -> damage -> new SheetRows(input.name(), open(readable), index))
                        .toList();
            }
        } catch (IOException | RuntimeException e) {
            throw e instanceof InputException refusal ? refusal : damaged(input.name());
        }
    }

    static InputException damaged(String name) {
        return InputException.of(
                name, "is damaged, or is not an XLSX workbook", "open it in a spreadsheet program and save it again");
    }

    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
    }

    /** Inflates every entry, since the sizes that a zip declares may be false. */
    private static void checkExpansion(String name, byte[] bytes) throws IOException {
        long left = Math.max(ALWAYS_ALLOWED_BYTES, (long) bytes.length * MAX_EXPANSION);
        // Sheets are streamed, but the texts that they share stay in memory.
        long leftInMemory = Runtime.getRuntime().maxMemory() / 8;
        byte[] block = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                boolean xml = entry.getName().endsWith(".xml");
                boolean held = xml && !entry.getName().contains("worksheets/");
                long sinceTag = 0;
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = in.read(block); read >= 0; read = in.read(block)) {
                        left -= read;
                        leftInMemory -= held ? read : 0;
                        sinceTag = xml && !holdsTag(block, read) ? sinceTag + read : 0;
                        if (left < 0) {
                            throw InputException.of(
                                    name, "the workbook expands beyond the limit of 200 times its size", SPLIT);
                        }
                        if (sinceTag > Lines.MAX_LINE_BYTES) {
                            throw InputException.of(name, "a cell is larger than the limit of 1 MiB", SPLIT);
                        }
                        if (leftInMemory < 0) {
                            throw InputException.of(
                                    name,
                                    "the workbook's texts take more than an eighth of Java's memory",
                                    "give Java more with -Xmx, or " + SPLIT);
                        }
                    }
                }
            }
        }
    }

    private static boolean holdsTag(byte[] block, int length) {
        for (int i = 0; i < length; i++) {
            if (block[i] == '<') {
                return true;
            }
        }
        return false;
    }
}

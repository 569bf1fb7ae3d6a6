package org.etcslog.decoder.internal.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** XLSX may hold a date as ISO 8601 in a cell of type {@code d}, which the library that reads sheets does not know. */
final class IsoDateCells {
    private static final String DATE = " t=\"d\"";
    private static final String TEXT = " t=\"str\"";
    private static final int BLOCK = 1 << 16;

    private IsoDateCells() {}

    /** The workbook with such cells as text. A sheet has them in its first rows, or not at all. */
    static byte[] asText(byte[] workbook) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            boolean any = false;
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    any |= isSheet(entry) && block(in).contains(DATE);
                }
            }
            if (!any) {
                return workbook;
            }
            ByteArrayOutputStream changed = new ByteArrayOutputStream();
            try (ZipOutputStream out = new ZipOutputStream(changed)) {
                out.setLevel(Deflater.BEST_SPEED);
                for (ZipArchiveEntry entry : entries) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream in = zip.getInputStream(entry)) {
                        copy(in, out, isSheet(entry));
                    }
                }
            }
            return changed.toByteArray();
        }
    }

    /** A block is written up to its last tag, which may go on in the next. */
    private static void copy(InputStream in, OutputStream out, boolean retyped) throws IOException {
        String rest = "";
        for (String block = block(in); !block.isEmpty(); block = block(in)) {
            String text = rest + block;
            int end = retyped && block.indexOf('<') >= 0 ? text.lastIndexOf('<') : text.length();
            String done = text.substring(0, end);
            out.write((retyped ? done.replaceAll("(<(?:\\w+:)?c(?: \\w+=\"\\w*\"){0,8}?)" + DATE, "$1" + TEXT) : done)
                    .getBytes(StandardCharsets.ISO_8859_1));
            rest = text.substring(end);
        }
        out.write(rest.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static String block(InputStream in) throws IOException {
        return new String(in.readNBytes(BLOCK), StandardCharsets.ISO_8859_1);
    }

    private static boolean isSheet(ZipArchiveEntry entry) {
        return entry.getName().contains("worksheets/") && entry.getName().endsWith(".xml");
    }
}

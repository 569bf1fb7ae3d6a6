package org.etcslog.decoder.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.etcslog.decoder.InputException;

/** The one place that turns a user's bytes into text. */
public final class TextFiles {
    /** The size limit of files that are read whole: packs, run sheets and profiles. */
    public static final int MAX_BYTES = 1 << 20;

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CENTRAL = Charset.forName("windows-1250");

    private TextFiles() {}

    public static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw InputException.of(
                        file.toString(), "is larger than the limit of 1 MiB", "check that it is the right file");
            }
            return decode(bytes);
        } catch (NoSuchFileException e) {
            throw InputException.of(file.toString(), "no such file", "check the path");
        } catch (IOException e) {
            throw InputException.of(
                    file.toString(), "cannot be read", "check that it is a file and that you may read it");
        }
    }

    /** The text without its byte-order mark, with line feeds as line ends. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charset(bytes, true));
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** The encoding of a file that begins with {@code head}, or that {@code head} is the whole of. */
    public static Charset charset(byte[] head, boolean whole) {
        if (head.length >= 2) {
            int mark = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
            if (mark == 0xFFFE || (head[0] != 0 && head[1] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if (mark == 0xFEFF || (head[0] == 0 && head[1] != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        boolean malformed = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), whole)
                .isError();
        return malformed ? codePage(head) : StandardCharsets.UTF_8;
    }

    /** German reads the same in both code pages, so only Polish letters speak for Windows-1250. */
    private static Charset codePage(byte[] head) {
        String text = new String(head, CENTRAL);
        for (int i = 0; i < text.length(); i++) {
            boolean inWord = (i + 1 < text.length() && Character.isLetter(text.charAt(i + 1)))
                    || (i > 1 && Character.isLetter(text.charAt(i - 1)) && Character.isLetter(text.charAt(i - 2)));
            if (inWord && "ąćęłńśźżĄĆĘŁŃŚŹŻ".indexOf(text.charAt(i)) >= 0) {
                return CENTRAL;
            }
        }
        return WESTERN;
    }
}

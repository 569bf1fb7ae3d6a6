package org.etcslog.common;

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
import org.jspecify.annotations.Nullable;

/** The one place that turns a user's bytes into text. */
public final class TextFiles {
    /** The size limit of files that are read whole: packs, run sheets and profiles. */
    public static final int MAX_BYTES = 1 << 20;

    public static final Charset WESTERN = Charset.forName("windows-1252");
    public static final Charset CENTRAL = Charset.forName("windows-1250");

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
        Charset charset = charset(bytes, true);
        return normalised(
                charset.equals(StandardCharsets.UTF_8) ? MixedText.decode(bytes, WESTERN) : new String(bytes, charset));
    }

    /** The encoding of a file that begins with {@code head}, or that {@code head} is the whole of. */
    public static Charset charset(byte[] head, boolean whole) {
        Charset marked = marked(head);
        if (marked != null) {
            return marked;
        }
        boolean malformed = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), whole)
                .isError();
        return (malformed || MixedText.hasPairedCapitals(head)) && !MixedText.isMostlyUtf8(head)
                ? codePage(head)
                : StandardCharsets.UTF_8;
    }

    /** By a byte-order mark, or by the zero bytes that wide encodings put beside a first ASCII character. */
    public static @Nullable Charset marked(byte[] head) {
        if (head.length < 2) {
            return null;
        }
        int first = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        int second = head.length < 4 ? -1 : (head[2] & 0xFF) << 8 | (head[3] & 0xFF);
        if (first == 0xFFFE || (head[0] != 0 && head[1] == 0)) {
            return second == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (first == 0xFEFF || (head[0] == 0 && head[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (first == 0 && second == 0xFEFF) {
            return Charset.forName("UTF-32BE");
        }
        return first == 0xEFBB && second >> 8 == 0xBF ? StandardCharsets.UTF_8 : null;
    }

    public static String normalised(String text) {
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** German reads the same in both code pages, so only Polish letters speak for Windows-1250. */
    private static Charset codePage(byte[] head) {
        String text = new String(head, CENTRAL);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            char before = i > 0 ? text.charAt(i - 1) : ' ';
            char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
            // The byte of ł is that of the ³ in m³, and the byte of Ł that of £.
            boolean inWord = Character.isLetter(after)
                    || (Character.isLetter(before) && !(before == 'm' && c == 'ł'))
                    || (Character.isUpperCase(c) && after == '.');
            if (inWord && "ąćęłńśźżĄĆĘŁŃŚŹŻ".indexOf(c) >= 0) {
                return CENTRAL;
            }
        }
        return WESTERN;
    }
}

package org.etcslog.archive.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * The text of a file whose catalog entry has format 1. Such entries name no encoding, though their files may be in
 * UTF-8, Windows-1250, Windows-1252 or a mix of them. Nobody can be asked any more, so the letters tell, line by line.
 */
final class Format1Text extends Charset {
    /** What the migration puts into such an entry's flags. */
    static final String NAME = "format-1";

    private static final Charset CENTRAL = forName("windows-1250");
    private static final Charset WESTERN = forName("windows-1252");

    /** As Windows-1250 shows them. The bytes of ł and Ł are also those of the ³ in m³ and of £. */
    private static final Pattern POLISH =
            Pattern.compile("[ąćęłńśźżĄĆĘŁŃŚŹŻ](?=\\p{L})|(?<=\\p{L})(?<!m(?=ł))[ąćęłńśźżĄĆĘŁŃŚŹŻ]|[ĆŁŚŹŻ]\\.");

    private static final Pattern FRENCH = Pattern.compile("[àâçèéîôùûÀÇÈÉ]");

    /** Polish capitals in Windows-1250, as in PÓŁNOC, can pair up as valid UTF-8, but then as no Latin letter. */
    private static final Pattern PAIRED = Pattern.compile("[A-Z][\\u0280-\\u02AF\\u04C0-\\u04FF]");

    Format1Text() {
        super(NAME, null);
    }

    /** Format 1 also took UTF-16 with no byte-order mark, by the zero beside the first letter. */
    static Charset of(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            int first = in.read();
            int second = in.read();
            if ((first == 0) == (second == 0)) {
                return new Format1Text();
            }
            return first == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        } catch (IOException e) {
            // The reading that follows reports it.
            return new Format1Text();
        }
    }

    private static String text(byte[] bytes) {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        if (utf8.indexOf('\uFFFD') < 0
                && (utf8.length() == bytes.length || !PAIRED.matcher(utf8).find())) {
            return utf8;
        }
        int lead = utf8.chars()
                .filter(c -> c >= 0x80)
                .map(c -> c != '\uFFFD' && (c < 0x250 || c >= 0x2000) ? 1 : -1)
                .sum();
        if (lead > 0) {
            return mostlyUtf8(bytes);
        }
        String central = new String(bytes, CENTRAL);
        String western = new String(bytes, WESTERN);
        return POLISH.matcher(central).results().count()
                        > FRENCH.matcher(western).results().count()
                ? central
                : western;
    }

    private static String mostlyUtf8(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WESTERN));
        }
        return out.flip().toString();
    }

    @Override
    public CharsetDecoder newDecoder() {
        return new CharsetDecoder(this, 1, 1) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                byte[] bytes = new byte[Math.min(in.remaining(), out.remaining())];
                in.get(bytes);
                out.put(text(bytes));
                return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
            }
        };
    }

    @Override
    public boolean canEncode() {
        return false;
    }

    @Override
    public CharsetEncoder newEncoder() {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean contains(Charset other) {
        return equals(other);
    }
}

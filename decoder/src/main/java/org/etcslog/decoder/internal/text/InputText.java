package org.etcslog.decoder.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.etcslog.common.TextFiles;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.internal.source.Input;

/** An input as text. */
public final class InputText {
    private static final int BLOCK = 1 << 16;

    private InputText() {}

    /** The beginning of an input as text, for recognising it. The last line may be cut. */
    public static String head(Input input, DecodeOptions options) {
        return TextFiles.normalised(new String(input.head(), charset(input, options)));
    }

    /** Whether the input begins like text: with next to no control characters. */
    public static boolean isText(Input input, DecodeOptions options) {
        // Every input is asked this, so no code page is guessed: they all have the same control characters.
        byte[] bytes = input.head();
        Charset marked = TextFiles.marked(bytes);
        Charset charset =
                marked != null ? marked : Objects.requireNonNullElse(options.charset(), StandardCharsets.ISO_8859_1);
        String head = new String(bytes, 0, Math.min(bytes.length, 4000), charset);
        int sample = Math.min(head.length(), 1000);
        return head.chars().limit(sample).filter(c -> c < '\t').count() * 50 <= sample;
    }

    /** The whole input as characters, without its byte-order mark. {@link Lines} is the choice for lines. */
    public static Reader reader(Input input, DecodeOptions options) throws IOException {
        Charset charset = charset(input, options);
        if (charset.equals(StandardCharsets.UTF_8) && options.charset() == null) {
            charset = charsetOfFirstLetters(input);
        }
        PushbackReader reader = new PushbackReader(new InputStreamReader(input.open(), charset));
        int first = reader.read();
        if (first >= 0 && first != '\uFEFF') {
            reader.unread(first);
        }
        return reader;
    }

    /** What the file marks comes first, then the user's choice, then what its bytes suggest. */
    static Charset charset(Input input, DecodeOptions options) {
        Charset marked = TextFiles.marked(input.head());
        if (marked != null) {
            return marked;
        }
        Charset stated = options.charset();
        return stated != null ? stated : TextFiles.charset(input.head(), false);
    }

    /** A file can be plain ASCII for longer than its head. */
    private static Charset charsetOfFirstLetters(Input input) throws IOException {
        try (InputStream in = input.open()) {
            for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
                for (byte b : block) {
                    if (b < 0) {
                        byte[] more = in.readNBytes(BLOCK);
                        byte[] both = Arrays.copyOf(block, block.length + more.length);
                        System.arraycopy(more, 0, both, block.length, more.length);
                        return TextFiles.charset(both, more.length < BLOCK);
                    }
                }
            }
        }
        return StandardCharsets.UTF_8;
    }
}

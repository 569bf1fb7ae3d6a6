package org.etcslog.decoder.internal.text;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.etcslog.common.Encodings;
import org.etcslog.common.TextFiles;
import org.etcslog.decoder.DecodeOptions;
import org.etcslog.decoder.internal.source.Input;

/** An input as text. */
public final class InputText {
    /** What a log that was captured from a terminal has around its words. */
    private static final Pattern COLOURS = Pattern.compile("\\e\\[[0-9;]{0,20}[mK]");

    private InputText() {}

    /** A line as a terminal showed it. */
    public static String shown(String line) {
        return (line.indexOf('\u001B') < 0 ? line : COLOURS.matcher(line).replaceAll("")).replace('\u00A0', ' ');
    }

    /** The beginning of an input as text, for recognising it. The last line may be cut. */
    public static String head(Input input, DecodeOptions options) {
        return TextFiles.normalised(new String(input.head(), charset(input, options)));
    }

    /** Whether the input begins like text: with next to no control characters. */
    public static boolean isText(Input input, DecodeOptions options) {
        byte[] bytes = input.head();
        // Blocks of zeros are damage, and say nothing of what the file is.
        String head = new String(bytes, charset(input, options)).replaceAll("\\x00{64,}", "");
        int sample = Math.min(head.length(), 1000);
        return (sample > 0 || bytes.length == 0)
                && head.chars().limit(sample).filter(c -> c < '\t').count() * 50 <= sample;
    }

    /** The whole input as characters, without its byte-order mark. {@link Lines} is the choice for lines. */
    public static Reader reader(Input input, DecodeOptions options) throws IOException {
        PushbackReader reader = new PushbackReader(new InputStreamReader(input.open(), charset(input, options)));
        int first = reader.read();
        if (first >= 0 && first != '\uFEFF') {
            reader.unread(first);
        }
        return reader;
    }

    /** To add to the remedy for an input that no reader knows, where its encoding may be the cause. Else empty. */
    public static String encodingHint(Input input, DecodeOptions options) {
        String head = head(input, options);
        boolean wide = head.lines().limit(1).anyMatch(line -> line.matches("\\x00?(?:[ -~]\\x00){4}(?s:.*)"));
        if (wide) {
            return "; if it is text in UTF-16, give --encoding UTF-16" + (head.charAt(0) == 0 ? "BE" : "LE");
        }
        return TextFiles.isSpoilt(head) && isText(input, options)
                ? "; it is not text in " + charset(input, options) + ", so " + Encodings.remedy(input.name())
                : "";
    }

    static Charset charset(Input input, DecodeOptions options) {
        return TextFiles.charset(input.head(), options.encodings().of(input.name()));
    }
}

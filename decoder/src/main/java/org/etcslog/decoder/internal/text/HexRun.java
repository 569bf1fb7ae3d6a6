package org.etcslog.decoder.internal.text;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Words of hex that follow each other in a line, whatever stands between them.
 *
 * @param from where its first word begins
 * @param to where its last word ends
 */
@SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
public record HexRun(byte[] bytes, int from, int to) {
    /** A word of so many bytes is a whole by itself, and the numbers beside it are other fields. */
    private static final int WHOLE = 10;

    /** In order. A word is hex if it has whole bytes, after any {@code 0x} or {@code \x}. */
    public static List<HexRun> in(String line) {
        List<HexRun> runs = new ArrayList<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int from = 0;
        int to = 0;
        for (int at = 0, end; at < line.length(); at = end + 1) {
            end = at;
            while (end < line.length() && Character.isLetterOrDigit(line.charAt(end))) {
                end++;
            }
            if (end == at) {
                continue;
            }
            int digits = at
                    + (line.regionMatches(true, at, "0x", 0, 2)
                            ? 2
                            : line.charAt(at) == 'x' && at > 0 && line.charAt(at - 1) == '\\' ? 1 : 0);
            // Only a prefix shows that one digit is a byte.
            boolean hex = end > digits
                    && ((end - digits) % 2 == 0 || (digits > at && end - digits == 1))
                    && isHex(line, digits, end);
            boolean whole = hex && end - digits >= 2 * WHOLE;
            if (bytes.size() > 0 && (!hex || whole)) {
                runs.add(new HexRun(bytes.toByteArray(), from, to));
                bytes.reset();
            }
            if (whole) {
                runs.add(new HexRun(HexFormat.of().parseHex(line, digits, end), at, end));
            } else if (hex) {
                from = bytes.size() == 0 ? at : from;
                to = end;
                for (int i = digits; i < end; i += 2) {
                    bytes.write(HexFormat.fromHexDigits(line, i, Math.min(i + 2, end)));
                }
            }
        }
        if (bytes.size() > 0) {
            runs.add(new HexRun(bytes.toByteArray(), from, to));
        }
        return runs;
    }

    private static boolean isHex(String line, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!HexFormat.isHexDigit(line.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}

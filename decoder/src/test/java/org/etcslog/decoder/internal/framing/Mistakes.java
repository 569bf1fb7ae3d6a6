package org.etcslog.decoder.internal.framing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.layout.Decoded;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Subset027;

/** Where scans of damaged files depart from the truth. */
final class Mistakes {
    /** Sound records that were skipped. */
    final List<String> lost = new ArrayList<>();

    /** Records that the recorder never wrote. */
    final List<String> invented = new ArrayList<>();

    /** Records that were kept with changed values, and that a warning names. */
    final List<String> flagged = new ArrayList<>();

    /** The same without a warning. */
    final List<String> unnoticed = new ArrayList<>();

    void count(String trial, String layout, List<byte[]> records, Damaged file) {
        Scanned scanned = Scanned.of(file.bytes);
        assertTrue(LayoutDetector.stated(scanned.layout()).sameAs(LayoutDetector.stated(layout)), trial);
        Map<Long, byte[]> originals = file.originals();
        Set<Long> found = new HashSet<>();
        for (Scanned.Found record : scanned.found()) {
            found.add(record.offset());
            byte[] original = originals.get(record.offset());
            if (original != null && file.sound(record.offset())) {
                continue;
            }
            // A record whose first bytes were replaced is a real one with changed values.
            String rest = record.hex().substring(2 * Long.BYTES);
            if (original == null && Scanned.hex(records).stream().noneMatch(hex -> hex.endsWith(rest))) {
                invented.add(trial + " " + record);
            } else if (original == null
                    || !fields(layout, HexFormat.of().parseHex(record.hex())).equals(fields(layout, original))) {
                boolean named = scanned.scan().warnings().stream()
                        .anyMatch(warning -> warning.matches(".*offset " + record.offset() + "\\b.*"));
                (named ? flagged : unnoticed).add(trial + " " + record);
            }
        }
        for (long offset : originals.keySet()) {
            if (file.sound(offset) && !found.contains(offset)) {
                lost.add(trial + " at " + offset + " " + scanned.scan().damage());
            }
        }
    }

    private static List<Field> fields(String layout, byte[] record) {
        return Decoded.ofRecord(
                        Subset027.schema(layout), Subset026.schema(layout.startsWith("2") ? "1.0" : "2.0"), record)
                .fields();
    }

    @Override
    public String toString() {
        return "lost " + lost.size() + ", invented " + invented.size() + ", changed and flagged " + flagged.size()
                + ", changed unnoticed " + unnoticed.size();
    }
}

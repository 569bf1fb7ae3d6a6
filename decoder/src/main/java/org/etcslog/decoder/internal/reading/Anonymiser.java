package org.etcslog.decoder.internal.reading;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.InputException;
import org.etcslog.decoder.Source;
import org.etcslog.decoder.internal.records.HeaderShape;
import org.etcslog.decoder.internal.records.RecordLayout;
import org.etcslog.decoder.internal.timeline.GivenRow;
import org.etcslog.decoder.layout.Interpreter;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Listener;
import org.etcslog.decoder.layout.Node;
import org.etcslog.decoder.layout.Problem;
import org.etcslog.decoder.layout.Schema;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Variable;
import org.jspecify.annotations.Nullable;

/** Removes driver ids before anything is decoded, so that nothing made from a row can hold one. Thread-safe. */
final class Anonymiser {
    private static final char MASK = '?';

    /** One of each family whose packets differ; a radio message does not state its own. */
    private static final List<String> SYSTEM_VERSIONS = List.of("2.1", "1.1", "2.3", "3.0");

    private final DriverIds ids;
    private final Map<String, String> names = new HashMap<>();

    Anonymiser(DriverIds ids) {
        this.ids = ids;
    }

    /** Only a recorder's header says what an id is, so without one nothing could be found in a log's texts. */
    void requireIds(String log) {
        if (ids.isEmpty()) {
            throw InputException.of(
                    log,
                    "cannot be anonymised, as no recorder's file among the inputs tells the drivers' ids",
                    "give it together with the train's download, or leave out --anonymise");
        }
    }

    /** Changes a SUBSET-027 record in place. */
    void record(RecordLayout layout, byte[] bytes, int start, int length) {
        HeaderShape header = layout.header(bytes, start);
        header.anonymise(bytes, start, length);
        int from = start * Byte.SIZE;
        int to = from + length * Byte.SIZE;
        BiConsumer<Listener, Schema> reading =
                (listener, radio) -> new Interpreter(bytes, from, to, listener).record(layout.schema(), radio);
        Layout payload = layout.type(bytes[start] & 0xFF).layout();
        if (payload.body().contains(new Node.Data())) {
            // A supplier's own data may name the driver in any coding.
            Values values = new Values(from);
            reading.accept(values, Subset026.schema(SYSTEM_VERSIONS.get(0)));
            write(bytes, from + values.bits.length(), to, 0);
        } else {
            mask(bytes, from, from + header.bits(), to, reading);
        }
    }

    /** Changes a radio message in place. */
    void message(Section section, byte[] bytes) {
        mask(
                bytes,
                0,
                0,
                bytes.length * Byte.SIZE,
                (listener, radio) -> new Interpreter(bytes, listener).read(section, radio));
    }

    GivenRow given(GivenRow row) {
        return new GivenRow(
                row.layout(),
                row.labels().stream().map(this::text).toList(),
                optionalText(row.text()),
                fields(row.header()),
                fields(row.payload()),
                row.notes().stream().map(this::text).toList());
    }

    /** Without an id in its name, or in a warning that names another file. */
    Source source(Source source) {
        List<String> warnings = source.warnings().stream().map(this::text).toList();
        return source.revised(name(source.name()), warnings, source.clock());
    }

    /** Names that differ only in their ids are numbered, since evidence cites a file by its name. */
    private synchronized String name(String real) {
        String masked = text(real);
        if (masked.equals(real)) {
            return real;
        }
        String name = names.getOrDefault(real, masked);
        for (int number = 2; !names.containsKey(real) && names.containsValue(name); number++) {
            name = masked + " (" + number + ")";
        }
        names.put(real, name);
        return name;
    }

    /** For a sentence about a recorder's export, whose quoted cells may hold an id in any coding. */
    String report(String sentence) {
        return text(sentence).replaceAll("(?s)(?<![\\p{L}\\p{N}])'.*'", "'" + MASK + "'");
    }

    String text(String text) {
        char[] masked = text.toCharArray();
        for (int at = 0; at < masked.length; at++) {
            for (int i = ids.lengthAt(text, at) - 1; i >= 0; i--) {
                masked[at + i] = MASK;
            }
        }
        return new String(masked);
    }

    private @Nullable String optionalText(@Nullable String text) {
        return text == null ? null : text(text);
    }

    private List<Field> fields(List<Field> fields) {
        StringBuilder characters = new StringBuilder();
        fields.forEach(field -> characters.append(field.name().equals("X_TEXT") ? (char) field.value() : '\0'));
        String masked = text(characters.toString());
        List<Field> kept = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            boolean hit = masked.charAt(i) != characters.charAt(i);
            if (!field.name().equals("DRIVER_ID")) {
                kept.add(new Field(
                        field.name(),
                        hit ? MASK : field.value(),
                        field.bits(),
                        field.depth(),
                        field.wide(),
                        hit ? String.valueOf(MASK) : optionalText(field.meaning())));
            }
        }
        return kept;
    }

    /** Masks the ids at any bit offset of a body, unless sound values only happen to spell one. */
    private void mask(byte[] bytes, int from, int body, int to, BiConsumer<Listener, Schema> reading) {
        BitSet values = null;
        for (int first = body; first < body + Byte.SIZE && first + Byte.SIZE <= to; first++) {
            String text = characters(bytes, first, to);
            for (int i = 0; i < text.length(); i++) {
                int length = ids.lengthAt(text, i);
                if (length > 0) {
                    values = values == null ? soundValues(from, reading) : values;
                    int at = first + i * Byte.SIZE;
                    int end = at + length * Byte.SIZE;
                    if (values.get(at - from, end - from).isEmpty()) {
                        write(bytes, at, end, MASK);
                    }
                }
            }
        }
    }

    /** The bits of all fields but texts, or none if the content is faulty in every system version. */
    private static BitSet soundValues(int from, BiConsumer<Listener, Schema> reading) {
        for (String version : SYSTEM_VERSIONS) {
            Values values = new Values(from);
            reading.accept(values, Subset026.schema(version));
            if (values.sound) {
                return values.bits;
            }
        }
        return new BitSet();
    }

    private static String characters(byte[] bytes, int from, int to) {
        byte[] shifted = new byte[(to - from) / Byte.SIZE];
        int shift = from & 7;
        for (int i = 0, at = from >> 3; i < shifted.length; i++, at++) {
            shifted[i] = shift == 0 ? bytes[at] : (byte) (bytes[at] << shift | (bytes[at + 1] & 0xFF) >> (8 - shift));
        }
        return new String(shifted, StandardCharsets.ISO_8859_1);
    }

    private static void write(byte[] bytes, int from, int to, int character) {
        for (int at = from; at < to; at++) {
            int bit = 0x80 >> (at & 7);
            boolean set = (character & (0x80 >> ((at - from) & 7))) != 0;
            bytes[at >> 3] = (byte) (set ? bytes[at >> 3] | bit : bytes[at >> 3] & ~bit);
        }
    }

    private static final class Values implements Listener {
        final BitSet bits = new BitSet();
        boolean sound = true;

        private final int from;

        Values(int from) {
            this.from = from;
        }

        @Override
        public void field(Variable variable, long value, int offset, int depth) {
            if (!variable.name().equals("X_TEXT")) {
                bits.set(offset - from, offset - from + variable.bits());
            }
        }

        @Override
        public void problem(Problem problem, String message) {
            sound &= problem == Problem.UNKNOWN || problem == Problem.MISPLACED;
        }
    }
}

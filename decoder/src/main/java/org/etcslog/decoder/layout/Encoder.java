package org.etcslog.decoder.layout;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a {@link Draft} by the declarations, padded with zeros to a whole byte. A value that does not fit, or that the
 * layout has no place for, is an {@link IllegalArgumentException}.
 */
public final class Encoder {
    private final BitSet bits = new BitSet();
    private int position;

    private Encoder() {}

    /** A telegram, loop message, radio message or packet. A telegram that sets M_VERSION is written in that version. */
    public static byte[] encode(Section section, Schema language, Draft draft) {
        Encoder encoder = new Encoder();
        encoder.unit(section, language, draft);
        return encoder.bytes();
    }

    /** A SUBSET-027 record, whose draft holds the values of header and payload. */
    public static byte[] record(Schema recorder, Schema language, Draft draft) {
        Encoder encoder = new Encoder();
        Unit unit = encoder.new Unit("record " + draft.number(), language, draft);
        unit.write(recorder.layout(Section.HEADER).body());
        unit.write(recorder.layout(Section.RECORD, draft.number()).body());
        unit.finish();
        return encoder.bytes();
    }

    private void unit(Section section, Schema given, Draft draft) {
        List<BigInteger> stated = section.isTelegram() ? draft.values().get("M_VERSION") : null;
        Schema language =
                stated == null ? given : Subset026.schema(stated.get(0).intValue());
        String name = section.numbered() ? section.keyword() + " " + draft.number() : section.keyword();
        Unit unit = new Unit(name + " of version " + language, language, draft);
        if (section == Section.LOOP && !draft.values().containsKey("Q_MEDIA")) {
            unit.unused(language.variable("Q_MEDIA")).add(BigInteger.ONE);
        }
        unit.write(language.layout(section, draft.number()).body());
        unit.finish();
    }

    private byte[] bytes() {
        byte[] bytes = new byte[(position + 7) / Byte.SIZE];
        for (int at = bits.nextSetBit(0); at >= 0; at = bits.nextSetBit(at + 1)) {
            bytes[at >> 3] |= (byte) (0x80 >> (at & 7));
        }
        return bytes;
    }

    /** One record, telegram, message or packet as it is being written. */
    private final class Unit {
        private final String name;
        private final Schema language;
        private final Draft draft;
        private final int start = position;
        private final Map<String, Deque<BigInteger>> unused = new LinkedHashMap<>();
        private final Deque<Draft> parts;
        private final Map<Variable, Long> written = new HashMap<>();
        private Node.@Nullable Length length;
        private int lengthAt;

        Unit(String name, Schema language, Draft draft) {
            this.name = name;
            this.language = language;
            this.draft = draft;
            draft.values().forEach((variable, values) -> unused.put(variable, new ArrayDeque<>(values)));
            parts = new ArrayDeque<>(draft.parts());
        }

        void write(List<Node> nodes) {
            for (Node node : nodes) {
                if (node instanceof Node.Value value) {
                    field(value.variable(), defaultOf(value.variable()));
                } else if (node instanceof Node.Length stated) {
                    length = stated;
                    lengthAt = position;
                    position += stated.variable().bits();
                } else if (node instanceof Node.If test) {
                    write(test.values().contains(written.get(test.variable())) ? test.then() : test.otherwise());
                } else if (node instanceof Node.Repeat repeat) {
                    repeat(repeat);
                } else if (node instanceof Node.Packets packets) {
                    packets(packets);
                } else if (node instanceof Node.Embedded embedded) {
                    if (parts.isEmpty()) {
                        throw fault("needs a " + embedded.section().keyword());
                    }
                    unit(embedded.section(), language, parts.remove());
                } else {
                    draft.data().chars().forEach(bit -> bits.set(position++, bit == '1'));
                }
            }
        }

        private long defaultOf(Variable variable) {
            if (position == start && draft.number() != Layout.ANY) {
                return draft.number();
            }
            return variable.name().equals("M_VERSION")
                    ? Subset026.mVersion(language)
                    : variable.meanings().defaultValue();
        }

        private void repeat(Node.Repeat repeat) {
            long times = repeat.plus();
            Variable count = repeat.count();
            if (count != null) {
                int waiting = repeat.body().get(0) instanceof Node.Value first
                        ? unused(first.variable()).size()
                        : 0;
                times += field(count, Math.max(0, waiting - repeat.plus()));
            }
            for (long i = 0; i < times; i++) {
                write(repeat.body());
            }
        }

        private void packets(Node.Packets packets) {
            boolean ended = false;
            while (!parts.isEmpty()) {
                Draft packet = parts.remove();
                ended = packet.number() == Layout.END_OF_INFORMATION;
                unit(packets.section(), language, packet);
            }
            if (packets.terminated() && !ended) {
                unit(packets.section(), language, Draft.of(Layout.END_OF_INFORMATION));
            }
        }

        private long field(Variable variable, long otherwise) {
            long value = put(variable, position, Bits.unsigned(otherwise));
            position += variable.bits();
            written.put(variable, value);
            return value;
        }

        private long put(Variable variable, int at, BigInteger otherwise) {
            Deque<BigInteger> given = unused(variable);
            BigInteger value = given.isEmpty() ? otherwise : given.remove();
            int width = variable.bits();
            if (value.bitLength() > (value.signum() < 0 ? width - 1 : width)) {
                throw fault("cannot hold " + variable + " " + value + " in " + width + " bits");
            }
            for (int bit = 0; bit < width; bit++) {
                bits.set(at + bit, value.testBit(width - 1 - bit));
            }
            return width < Long.SIZE ? value.longValue() & ((1L << width) - 1) : value.longValue();
        }

        private Deque<BigInteger> unused(Variable variable) {
            return unused.computeIfAbsent(variable.name(), key -> new ArrayDeque<>());
        }

        void finish() {
            if (length != null) {
                int units = (position - start + length.unitBits() - 1) / length.unitBits();
                position = start + units * length.unitBits();
                put(length.variable(), lengthAt, BigInteger.valueOf(units));
            }
            unused.values().removeIf(Deque::isEmpty);
            if (!unused.isEmpty() || !parts.isEmpty()) {
                throw fault("has no place for " + (unused.isEmpty() ? parts : unused));
            }
        }

        private IllegalArgumentException fault(String cause) {
            return new IllegalArgumentException(name + " " + cause);
        }
    }
}

package org.etcslog.decoder.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Node;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Variable;
import org.jspecify.annotations.Nullable;

/**
 * One message number of one layout version.
 *
 * @param secondReading taken where it alone {@linkplain #fills fills} the record. N_BRAKE_CONF counts 1 to 16 in four
 *     bits and the specification gives no coding, so a supplier may write the count or the count less one.
 * @param radio the section of an embedded radio message
 * @param radioAt the bits of the payload before that message: the peer's identity, where the layout records it
 * @param rbcAt where in the payload NID_C and NID_RBC are, or {@link #NOWHERE}
 */
public record RecordType(
        Layout layout,
        Kind kind,
        @Nullable Layout secondReading,
        @Nullable Section radio,
        int radioAt,
        int rbcAt) {
    public static final int NOWHERE = -1;

    static RecordType of(Layout layout) {
        Section radio = null;
        int rbcAt = NOWHERE;
        int bits = 0;
        int previous = 0;
        for (Node node : layout.body()) {
            if (!(node instanceof Node.Value value)) {
                radio = node instanceof Node.Embedded inner && inner.section().isMessage() ? inner.section() : null;
                break;
            }
            if (value.variable().name().equals("NID_RBC")) {
                rbcAt = previous;
            }
            previous = bits;
            bits += value.variable().bits();
        }
        Kind kind = Kind.valueOf(layout.tag().toUpperCase(Locale.ROOT).replace('-', '_'));
        return new RecordType(layout, kind, kind == Kind.TRAIN_DATA ? secondReading(layout) : null, radio, bits, rbcAt);
    }

    /** Whether fields that end at this bit leave only padding. */
    public static boolean fills(int end, int fence) {
        return fence - end < Byte.SIZE;
    }

    private static @Nullable Layout secondReading(Layout layout) {
        List<Node> body = new ArrayList<>();
        return countFromOne(layout.body(), body)
                ? new Layout(layout.section(), layout.number(), layout.tag(), layout.title(), body)
                : null;
    }

    /** Copies the nodes, and says whether that changed any. */
    private static boolean countFromOne(List<Node> nodes, List<Node> copy) {
        boolean changed = false;
        for (Node node : nodes) {
            if (node instanceof Node.If test) {
                List<Node> then = new ArrayList<>();
                List<Node> otherwise = new ArrayList<>();
                changed |= countFromOne(test.then(), then);
                changed |= countFromOne(test.otherwise(), otherwise);
                copy.add(new Node.If(test.variable(), test.values(), then, otherwise));
            } else if (node instanceof Node.Repeat repeat && isBrakeCount(repeat.count())) {
                changed = true;
                copy.add(new Node.Repeat(repeat.count(), 1, repeat.body()));
            } else {
                copy.add(node);
            }
        }
        return changed;
    }

    private static boolean isBrakeCount(@Nullable Variable count) {
        return count != null && count.name().equals("N_BRAKE_CONF");
    }
}

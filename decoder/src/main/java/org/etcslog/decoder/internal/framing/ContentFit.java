package org.etcslog.decoder.internal.framing;

import java.util.List;
import org.etcslog.decoder.layout.Interpreter;
import org.etcslog.decoder.layout.Layout;
import org.etcslog.decoder.layout.Listener;
import org.etcslog.decoder.layout.Problem;
import org.etcslog.decoder.layout.Section;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Variable;

/** How well a record's content agrees with its length, by the reference interpreter. Not for the hot path. */
final class ContentFit implements Listener {
    /** From worst to best. */
    enum Fit {
        /** The content runs past the record's end, or contradicts its own lengths. */
        BROKEN,
        /** The layout does not declare the message. */
        UNKNOWN,
        /** The message has no declared structure. */
        OPAQUE,
        /** Whole bytes follow the content. */
        LOOSE,
        EXACT
    }

    /** A radio message does not state its system version, and its session may lie in a gap. */
    private static final List<String> SYSTEM_VERSIONS = List.of("2.1", "1.0", "3.0");

    static final int MAX_AGREEMENT = 2;

    private static final long LEVEL_SYMBOLS = 0b11111;

    /** By M_MODE, the bit of its symbol in DMI_SYMB_STATUS, or 0. */
    private static final int[] MODE_SYMBOL_BITS = {26, 22, 24, 16, 31, 0, 28, 19, 21, 33, 0, 27, 36, 34, 29};

    private final int from;
    private final int to;
    private final int fill;
    private int end;
    private int padding = Byte.SIZE;
    private int nesting;
    private int level;
    private int mode;
    private long symbols;
    private boolean radio;
    private boolean telegram;
    private boolean spare;
    private Fit worst = Fit.EXACT;

    private ContentFit(byte[] bytes, int start, int length) {
        fill = RecorderHabits.tail(bytes, start, length);
        from = start * Byte.SIZE;
        to = from + length * Byte.SIZE;
    }

    static ContentFit of(Header header, byte[] bytes, int start, int length) {
        ContentFit best = read(header, bytes, start, length, 0);
        for (int i = 1; i < SYSTEM_VERSIONS.size() && best.radio && best.fit() != Fit.EXACT; i++) {
            ContentFit other = read(header, bytes, start, length, i);
            best = other.fit().compareTo(best.fit()) > 0 ? other : best;
        }
        return best;
    }

    private static ContentFit read(Header header, byte[] bytes, int start, int length, int version) {
        ContentFit content = new ContentFit(bytes, start, length);
        new Interpreter(bytes, content.from, content.to, content)
                .record(header.schema, Subset026.schema(SYSTEM_VERSIONS.get(version)));
        return content;
    }

    Fit fit() {
        return worst == Fit.EXACT && to - end >= padding ? Fit.LOOSE : worst;
    }

    /** Whether it is a telegram that is filled up to the size of the balise, as recorders store them. */
    boolean isFilledTelegram() {
        return telegram && fit() == Fit.LOOSE && fill >= unusedBytes();
    }

    boolean holdsSpare() {
        return spare;
    }

    /** How far level and mode symbols agree with the header. A set that is read one bit too wide has the same length. */
    int agreement() {
        int modeBit = mode < MODE_SYMBOL_BITS.length ? MODE_SYMBOL_BITS[mode] : 0;
        return ((symbols & LEVEL_SYMBOLS) == 1L << level ? 1 : 0)
                + (modeBit > 0 && (symbols >>> (modeBit - 1) & 1) != 0 ? 1 : 0);
    }

    /** How many bytes at the record's end hold nothing but padding. */
    int unusedBytes() {
        return (to - end) / Byte.SIZE;
    }

    @Override
    public void field(Variable variable, long value, int offset, int depth) {
        end = offset + variable.bits();
        spare |= variable.bits() <= Integer.SIZE && variable.meanings().isSpare(value);
        switch (nesting == 1 ? variable.name() : "") {
            case "M_LEVEL" -> level = (int) value;
            case "M_MODE" -> mode = (int) value;
            case "DMI_SYMB_STATUS" -> symbols = value;
            default -> {}
        }
    }

    @Override
    public void enter(Layout layout, int number, int offset) {
        nesting++;
        telegram |= layout.section() == Section.TELEGRAM;
        if (layout.section().isMessage()) {
            radio = true;
            // The message is padded, and then the record.
            padding = 2 * Byte.SIZE - 1;
        }
        if (layout.unknown() && !layout.section().isPacket()) {
            worsen(nesting == 1 ? Fit.UNKNOWN : Fit.OPAQUE);
        }
    }

    @Override
    public void exit() {
        nesting--;
    }

    @Override
    public void raw(int offset, int bits, int depth) {
        end = offset + bits;
        if (nesting == 1) {
            worsen(Fit.OPAQUE);
        }
    }

    @Override
    public void problem(Problem problem, String message) {
        if (problem != Problem.UNKNOWN && problem != Problem.MISPLACED) {
            worsen(Fit.BROKEN);
        }
    }

    private void worsen(Fit fit) {
        worst = fit.compareTo(worst) < 0 ? fit : worst;
    }
}

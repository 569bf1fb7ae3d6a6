package org.etcslog.decoder.internal.framing;

import org.jspecify.annotations.Nullable;

/** Decides whether a record whose start is known is whole. In doubt it stays, as damage often begins between records. */
final class Judge {
    /** How far past a record's end its next neighbour is looked for. */
    static final int REACH = 4096;

    /** So much fill after a record is no accident. */
    private static final int FILL = 4;

    private final Window window;
    private final Header header;
    private final Habits habits;
    private final Starts starts;

    Judge(Window window, Header header, Habits habits, Starts starts) {
        this.window = window;
        this.header = header;
        this.habits = habits;
        this.starts = starts;
    }

    /** Whether a broken length may end on a later record: this message is also known in a length that leads to one. */
    boolean maySwallow(int at, long word, int prefix) {
        Lead lead = header.lead;
        int longest = lead.length(word) - header.minLength() - prefix;
        int number = Lead.number(word);
        for (int length = habits.nextLength(number, header.minLength(), longest);
                length >= 0;
                length = habits.nextLength(number, length + 1, longest)) {
            long inner = Words.at(window.bytes, at + length + prefix);
            if (Math.abs(lead.stamp(inner) - lead.stamp(word)) >>> Stamps.WITHIN_HOUR == 0 && habits.knows(inner)) {
                return true;
            }
        }
        return false;
    }

    /** For a record that the next one follows at once. */
    @Nullable
    Fault inChain(int at, int next, int prefix) {
        byte[] bytes = window.bytes;
        long word = Words.at(bytes, at);
        if ((!habits.knows(word) || maySwallow(at, word, prefix)) && holdsRecord(at)) {
            return Fault.BAD_LENGTH;
        }
        // A cut that happens to keep the chain leaves another record's bytes in the header, and a step in time.
        if (starts.fits(next) && !Stamps.near(header.lead.stamp(word), header.lead.stamp(Words.at(bytes, next)))) {
            long vehicle = header.vehicle(starts.previousState());
            if (vehicle == header.vehicle(header.state(bytes, next))
                    && vehicle != header.vehicle(header.state(bytes, at))) {
                return Fault.SPLICED;
            }
        }
        return null;
    }

    /** For the first record after a gap, whose number may be part of the gap. */
    @Nullable
    Fault afterGap(int at) {
        long word = Words.at(window.bytes, at);
        return habits.knows(word) || agrees(word, content(at, word)) ? null : Fault.SPLICED;
    }

    /** For a record that no record follows. */
    @Nullable
    Fault beforeGap(int at) {
        byte[] bytes = window.bytes;
        long word = Words.at(bytes, at);
        int end = at + header.lead.length(word);
        if (holdsRecord(at)) {
            return Fault.OVERLAPPED;
        }
        if (starts.resembles(starts.successor(at))) {
            return null;
        }
        int next = starts.search(end, end + REACH);
        int number = Lead.number(word);
        if (next >= 0 && !habits.knows(word)) {
            int length = next - starts.successor(at) + end - at;
            if (length <= Lead.LONGEST_RECORD >> 1 && habits.nextLength(number, length, length) >= 0) {
                return Fault.BAD_LENGTH;
            }
        }
        Content content = content(at, word);
        boolean whole = agrees(word, content) && headerAgrees(at, next) && !endsInFill(at, end, next, content);
        return whole ? null : Fault.SPLICED;
    }

    private boolean holdsRecord(int at) {
        return starts.search(at + 1, at + header.lead.length(Words.at(window.bytes, at))) >= 0;
    }

    private Content content(int at, long word) {
        return Content.of(header, window.bytes, at, header.lead.length(word));
    }

    private boolean agrees(long word, Content content) {
        return switch (content.fit()) {
            case BROKEN -> false;
            case LOOSE -> habits.pads() || habits.knows(word);
            default -> true;
        };
    }

    /** The end of the header changes seldom, and hardly for just one record. */
    private boolean headerAgrees(int at, int next) {
        long before = starts.previousState();
        long own = header.state(window.bytes, at);
        long after = next < 0 ? before : header.state(window.bytes, next);
        if (own == before || own == after) {
            return true;
        }
        long vehicle = header.vehicle(own);
        return (vehicle == header.vehicle(before) || vehicle == header.vehicle(after))
                && (next < 0 || before != after)
                && header.wellFormed(window.bytes, at);
    }

    /** Whether the fill after a record began inside it. */
    private boolean endsInFill(int at, int end, int next, Content content) {
        byte[] bytes = window.bytes;
        int run = Habits.tail(bytes, at, end - at);
        if (run <= content.unusedBytes()) {
            return false;
        }
        int gapEnd = next < 0 ? Math.min(window.limit, end + REACH) : next - (starts.successor(at) - end);
        int fillEnd = end;
        while (fillEnd < gapEnd && bytes[fillEnd] == bytes[end - 1]) {
            fillEnd++;
        }
        if (fillEnd - end < Math.min(FILL, gapEnd - end) || fillEnd == end) {
            return false;
        }
        double share = habits.shareEndingIn(bytes[at] & 0xFF, bytes[end - 1], run);
        // Fill that ends inside a record was written over records, and is unlikely to have begun between two.
        return fillEnd < gapEnd ? share < 0.25 : share == 0 && run > 1;
    }
}

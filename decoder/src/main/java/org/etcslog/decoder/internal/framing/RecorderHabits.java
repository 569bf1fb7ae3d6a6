package org.etcslog.decoder.internal.framing;

/** What this recorder's sound records look like. Records have no checksum, so habit is much of the evidence. */
final class RecorderHabits {
    static final int GENERAL_MESSAGE = 1;

    private static final int NUMBERS = 256;

    /** Stands for all messages together. */
    private static final int ANY = NUMBERS;

    private static final int LONGEST_TAIL = 15;
    private static final int ENOUGH = 8;
    private static final int LONG_TAIL = 4;

    private final HeaderLead lead;

    /** A bit for each {@link HeaderLead#shape} that has occurred. */
    private final long[] shapes;

    /** By message number and fill byte: how many sampled records end in at least n of that byte. */
    private final int[] tails;

    /** By message number: whether sampled records were longer than their content, held spare values, or were broken. */
    private final boolean[] padded;

    private final boolean[] spare;
    private final boolean[] broken;

    RecorderHabits(HeaderLead lead) {
        this.lead = lead;
        shapes = new long[(NUMBERS << lead.lengthBits()) / Long.SIZE];
        tails = new int[(ANY + 1) * 2 * (LONGEST_TAIL + 1)];
        padded = new boolean[NUMBERS];
        spare = new boolean[NUMBERS];
        broken = new boolean[NUMBERS];
    }

    /** A copy, so that every pass over a recording starts from the same knowledge. */
    RecorderHabits(RecorderHabits other) {
        lead = other.lead;
        shapes = other.shapes.clone();
        tails = other.tails.clone();
        padded = other.padded.clone();
        spare = other.spare.clone();
        broken = other.broken.clone();
    }

    /** Whether a record of this number and length has occurred. */
    boolean knows(long word) {
        int shape = lead.shape(word);
        return (shapes[shape >>> 6] >>> shape & 1) != 0;
    }

    void learn(long word) {
        int shape = lead.shape(word);
        shapes[shape >>> 6] |= 1L << shape;
    }

    /** The least length in a range with which this message has occurred, or -1. */
    int nextLength(int number, int from, int to) {
        int first = number << lead.lengthBits();
        for (int length = from; length <= to; length = (length | 63) + 1) {
            long rest = shapes[(first + length) >>> 6] >>> length;
            if (rest != 0) {
                int found = length + Long.numberOfTrailingZeros(rest);
                return found <= to ? found : -1;
            }
        }
        return -1;
    }

    /** Whether a message of any number has occurred with this length. */
    boolean knowsLength(int length) {
        for (int number = 0; number < NUMBERS; number++) {
            if (nextLength(number, length, length) >= 0) {
                return true;
            }
        }
        return false;
    }

    boolean knowsNumber(int number) {
        return nextLength(number, 0, (1 << lead.lengthBits()) - 1) >= 0;
    }

    /** Whether content like this is sound, or at least usual for this message from this recorder. */
    boolean allows(long word, ContentFit content) {
        int number = HeaderLead.number(word);
        if (content.fit() == ContentFit.Fit.BROKEN) {
            return broken[number];
        }
        return content.fit() != ContentFit.Fit.LOOSE
                || content.isFilledTelegram()
                || padded[number]
                || padded[GENERAL_MESSAGE]
                || knows(word);
    }

    boolean usesSpareValues(int number) {
        return spare[number];
    }

    void learnContent(int number, ContentFit content) {
        padded[number] |= content.fit() == ContentFit.Fit.LOOSE;
        broken[number] |= content.fit() == ContentFit.Fit.BROKEN;
        spare[number] |= content.holdsSpare();
    }

    void learnTail(byte[] bytes, int start, int length) {
        countTail(bytes[start] & 0xFF, bytes, start, length);
        countTail(ANY, bytes, start, length);
    }

    private void countTail(int number, byte[] bytes, int start, int length) {
        tails[index(number, 0, 0)]++;
        tails[index(number, -1, 0)]++;
        for (int run = Math.min(LONGEST_TAIL, tail(bytes, start, length)); run > 0; run--) {
            tails[index(number, bytes[start + length - 1], run)]++;
        }
    }

    /** The share of this message's records that end in so much fill; 1 if too few were sampled to tell. */
    double shareEndingIn(int number, int fill, int run) {
        int sampled = tails[index(number, fill, 0)];
        if (sampled < ENOUGH) {
            // Other messages say little about this one's last bytes, but enough about a long run.
            return number == ANY || run < LONG_TAIL ? 1 : shareEndingIn(ANY, fill, run);
        }
        return (double) tails[index(number, fill, Math.min(LONGEST_TAIL, run))] / sampled;
    }

    /** How many bytes 0x00, or 0xFF, a record ends in. */
    static int tail(byte[] bytes, int start, int length) {
        byte last = bytes[start + length - 1];
        int run = 0;
        while (isFill(last) && run < length && bytes[start + length - 1 - run] == last) {
            run++;
        }
        return run;
    }

    static boolean isFill(byte value) {
        return value == 0 || value == -1;
    }

    private static int index(int number, int fill, int run) {
        return (number * 2 + (fill & 1)) * (LONGEST_TAIL + 1) + run;
    }
}

package org.etcslog.archive.internal.index;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;

/**
 * Sets of the rows of one page, which are the payloads of its terms. A set is packed as row numbers of two bytes each
 * or, where that is shorter, as a byte that counts the words left out and then 64-bit words of a bit per row. So its
 * length is even or odd.
 */
public final class RowSets {
    private static final int WORDS = Page.MAX_ROWS / Long.SIZE;
    private static final int STRIDE = 8;
    private static final int MAX_LISTED = STRIDE - 1;

    private final BytesRef packed = new BytesRef(new byte[1 + WORDS * Long.BYTES]);
    /** For each set, how many rows it lists and then these; or, once it has more, where its bits begin, inverted. */
    private int[] sets = new int[STRIDE << 6];

    private long[] bits = new long[0];
    private int setsEnd;
    private int bitsEnd;

    /** Sets the bits of a packed set, for a page that starts at the given word. */
    public static void addTo(BytesRef set, long[] words, int start) {
        int end = set.offset + set.length;
        if (set.length % 2 == 0) {
            for (int at = set.offset; at < end; at += Short.BYTES) {
                int row = (short) BitUtil.VH_LE_SHORT.get(set.bytes, at);
                words[start + (row >> 6)] |= 1L << row;
            }
            return;
        }
        for (int at = set.offset + 1, word = start + set.bytes[set.offset]; at < end; at += Long.BYTES) {
            words[word++] |= (long) BitUtil.VH_LE_LONG.get(set.bytes, at);
        }
    }

    /** How many rows of a packed set have their bit set, likewise. */
    public static int countIn(BytesRef set, long[] words, int start) {
        int end = set.offset + set.length;
        int count = 0;
        if (set.length % 2 == 0) {
            for (int at = set.offset; at < end; at += Short.BYTES) {
                int row = (short) BitUtil.VH_LE_SHORT.get(set.bytes, at);
                count += (int) (words[start + (row >> 6)] >>> row) & 1;
            }
            return count;
        }
        for (int at = set.offset + 1, word = start + set.bytes[set.offset]; at < end; at += Long.BYTES) {
            count += Long.bitCount(words[word++] & (long) BitUtil.VH_LE_LONG.get(set.bytes, at));
        }
        return count;
    }

    /** Begins a set with its first row, and gives its number. Sets are numbered from 0. */
    int begin(int row) {
        sets = ArrayUtil.grow(sets, setsEnd + STRIDE);
        sets[setsEnd] = 1;
        sets[setsEnd + 1] = row;
        setsEnd += STRIDE;
        return setsEnd / STRIDE - 1;
    }

    /** Rows must come in order. */
    void add(int set, int row) {
        int at = set * STRIDE;
        int listed = sets[at];
        if (listed < 0) {
            bits[~listed + (row >> 6)] |= 1L << row;
        } else if (listed == MAX_LISTED) {
            turnIntoBits(at, row);
        } else if (sets[at + listed] != row) {
            sets[at + listed + 1] = row;
            sets[at] = listed + 1;
        }
    }

    void clear() {
        Arrays.fill(bits, 0, bitsEnd, 0);
        setsEnd = 0;
        bitsEnd = 0;
    }

    /** Valid until the next call. */
    BytesRef pack(int set) {
        int at = set * STRIDE;
        packed.length = 0;
        if (sets[at] < 0) {
            packBits(~sets[at]);
        }
        for (int i = 1; i <= sets[at]; i++) {
            packRow(sets[at + i]);
        }
        return packed;
    }

    private void turnIntoBits(int at, int row) {
        bits = ArrayUtil.grow(bits, bitsEnd + WORDS);
        bits[bitsEnd + (row >> 6)] |= 1L << row;
        for (int i = 1; i <= MAX_LISTED; i++) {
            bits[bitsEnd + (sets[at + i] >> 6)] |= 1L << sets[at + i];
        }
        sets[at] = ~bitsEnd;
        bitsEnd += WORDS;
    }

    private void packBits(int start) {
        int first = WORDS;
        int last = 0;
        int rows = 0;
        for (int word = 0; word < WORDS; word++) {
            if (bits[start + word] != 0) {
                first = Math.min(first, word);
                last = word;
                rows += Long.bitCount(bits[start + word]);
            }
        }
        if (rows * Short.BYTES <= (last - first + 1) * Long.BYTES) {
            for (int word = first; word <= last; word++) {
                for (long left = bits[start + word]; left != 0; left &= left - 1) {
                    packRow(word * Long.SIZE + Long.numberOfTrailingZeros(left));
                }
            }
            return;
        }
        packed.bytes[packed.length++] = (byte) first;
        for (int word = first; word <= last; word++, packed.length += Long.BYTES) {
            BitUtil.VH_LE_LONG.set(packed.bytes, packed.length, bits[start + word]);
        }
    }

    private void packRow(int row) {
        BitUtil.VH_LE_SHORT.set(packed.bytes, packed.length, (short) row);
        packed.length += Short.BYTES;
    }
}

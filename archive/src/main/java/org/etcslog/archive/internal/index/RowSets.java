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
    private static final int NONE = -1;
    private static final int FIRST = 0;
    private static final int LAST = 1;
    private static final int SIZE = 2;
    private static final int STRIDE = 3;

    private final BytesRef packed = new BytesRef(new byte[1 + Page.MAX_ROWS / Byte.SIZE]);
    private int[] sets = new int[STRIDE << 6];
    /** Each member is a row, and then the place of the member before it. */
    private int[] members = new int[1 << 8];

    private int setsEnd;
    private int membersEnd;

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
        if (setsEnd + STRIDE > sets.length) {
            sets = ArrayUtil.grow(sets, setsEnd + STRIDE);
        }
        sets[setsEnd + FIRST] = row;
        sets[setsEnd + LAST] = member(row, NONE);
        sets[setsEnd + SIZE] = 1;
        setsEnd += STRIDE;
        return size() - 1;
    }

    /** Rows must come in order. */
    void add(int set, int row) {
        int last = sets[set * STRIDE + LAST];
        if (members[last] != row) {
            sets[set * STRIDE + LAST] = member(row, last);
            sets[set * STRIDE + SIZE]++;
        }
    }

    int size() {
        return setsEnd / STRIDE;
    }

    void clear() {
        setsEnd = 0;
        membersEnd = 0;
    }

    /** Valid until the next call. */
    BytesRef pack(int set) {
        int last = sets[set * STRIDE + LAST];
        int skipped = sets[set * STRIDE + FIRST] >> 6;
        int asBits = 1 + ((members[last] >> 6) - skipped + 1) * Long.BYTES;
        packed.length = Math.min(asBits, sets[set * STRIDE + SIZE] * Short.BYTES);
        byte[] bytes = packed.bytes;
        if (packed.length < asBits) {
            for (int member = last, at = 0; member != NONE; member = members[member + 1], at += Short.BYTES) {
                BitUtil.VH_LE_SHORT.set(bytes, at, (short) members[member]);
            }
            return packed;
        }
        Arrays.fill(bytes, 0, asBits, (byte) 0);
        bytes[0] = (byte) skipped;
        for (int member = last; member != NONE; member = members[member + 1]) {
            int bit = members[member] - skipped * Long.SIZE;
            bytes[1 + (bit >> 3)] |= (byte) (1 << (bit & 7));
        }
        return packed;
    }

    private int member(int row, int before) {
        if (membersEnd + 2 > members.length) {
            members = ArrayUtil.grow(members, membersEnd + 2);
        }
        members[membersEnd] = row;
        members[membersEnd + 1] = before;
        membersEnd += 2;
        return membersEnd - 2;
    }
}

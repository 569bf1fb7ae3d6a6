package org.etcslog.decoder.internal.framing;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Finds the first records of an input, and with them its container, before the layout is known. */
final class Survey {
    /**
     * Records that belong together.
     *
     * @param chained how many of them were seen to follow each other
     */
    record Find(Container container, Sample sample, int chained) {}

    /** So many bytes other than fill are searched before an input counts as foreign. */
    private static final int SEARCHED = 16 << 20;

    private static final int WINDOW = 1 << 17;
    private static final int ENOUGH = 3;
    private static final int LONG_CHAIN = 16;
    private static final int OVERLAP = (ENOUGH + 2) * (Lead.LONGEST_RECORD + Container.LONGEST_PREFIX);
    private static final Container[] CONTAINERS = {Container.JDTA, Container.LENGTH_PREFIX, Container.BARE};

    /** Every version numbers its messages from 0 or 1 up to here, or from 151. */
    private static final int LAST_REGULAR_NUMBER = 54;

    private final Window window;

    private record Chain(Lead lead, Container container, int start, int records, int score) {}

    Survey(InputStream in) {
        window = new Window(in);
    }

    @Nullable
    Find find() {
        byte[] buffer = new byte[WINDOW + Chunk.SLACK];
        Find lone = null;
        long searched = 0;
        for (int keep = 0; !window.last && searched < SEARCHED; keep = window.limit - OVERLAP) {
            window.advance(keep, buffer);
            int end = window.limit - (window.last ? Header.SHORTEST - 1 : OVERLAP);
            for (int at = 0; at < end; at++) {
                long word = Words.at(buffer, at);
                if (word != 0 && word != -1) {
                    searched++;
                    Find find = isNumber(Lead.number(word)) ? around(at) : null;
                    if (find != null) {
                        return orLoneRecords(find);
                    }
                }
            }
            if (lone == null && searched > 0 && searched <= WINDOW) {
                lone = new LoneRecords(window).find();
            }
        }
        return lone;
    }

    /** Where something unknown lies between all records, a few may chain by chance at a wrong offset. */
    private Find orLoneRecords(Find find) {
        if (find.container.prefix > 0 || find.chained == LONG_CHAIN) {
            return find;
        }
        for (Header header : Ranking.of(LayoutDetector.HEADERS, find.sample).best()) {
            if (Ranking.convinces(header, find.sample)) {
                return find;
            }
        }
        Find lone = new LoneRecords(window).find();
        return lone == null ? find : lone;
    }

    /** Records that repeat also chain at a wrong offset, so the best chain nearby is taken. */
    private @Nullable Find around(int at) {
        Chain best = chain(at);
        if (best == null) {
            return null;
        }
        int end = Math.min(window.limit - Header.SHORTEST, at + Lead.LONGEST_RECORD);
        for (int other = at + 1; other <= end && (best.start > 0 || best.records < LONG_CHAIN); other++) {
            Chain chain = chain(other);
            best = chain != null && chain.score > best.score ? chain : best;
        }
        Sample sample = new Sample();
        for (int i = 0, start = best.start; i < best.records; i++) {
            int length = best.lead.length(Words.at(window.bytes, start));
            sample.offer(window.bytes, start, length);
            start += length + best.container.prefix;
        }
        return Ranking.of(LayoutDetector.HEADERS, sample).best().isEmpty()
                ? null
                : new Find(best.container, sample, best.records);
    }

    private @Nullable Chain chain(int start) {
        Chain best = null;
        for (Lead lead : Lead.ALL) {
            for (int i = 0; i < CONTAINERS.length && begins(lead, start); i++) {
                Chain chain = chain(lead, CONTAINERS[i], start);
                best = chain != null && (best == null || chain.score > best.score) ? chain : best;
            }
        }
        return best;
    }

    private @Nullable Chain chain(Lead lead, Container container, int start) {
        int records = 0;
        int steps = 0;
        long before = -1;
        for (int at = start; records < LONG_CHAIN && begins(lead, at); records++) {
            long word = Words.at(window.bytes, at);
            long stamp = lead.stamp(word);
            if (!container.announces(window.bytes, at, lead.length(word))
                    || (records > 0 && stamp != before && !Stamps.sameDay(before, stamp))) {
                break;
            }
            steps += records > 0 && stamp > before && Stamps.sameHour(before, stamp) ? 1 : 0;
            before = stamp;
            at += lead.length(word) + container.prefix;
        }
        boolean enough =
                records >= (container == Container.JDTA ? 1 : ENOUGH) && varied(window.bytes, start, Header.SHORTEST);
        // A prefix that states the length again is evidence of its own.
        int score = records + steps + (container.prefix > 0 ? 2 * LONG_CHAIN : 0);
        return enough ? new Chain(lead, container, start, records, score) : null;
    }

    private boolean begins(Lead lead, int at) {
        return begins(lead, window.bytes, at, window.limit);
    }

    /** Whether number, length and time could be those of a record in any layout. */
    static boolean begins(Lead lead, byte[] bytes, int at, int limit) {
        if (at + Header.SHORTEST > limit) {
            return false;
        }
        long word = Words.at(bytes, at);
        return isNumber(Lead.number(word))
                && word != -1
                && lead.length(word) >= Header.SHORTEST
                && at + lead.length(word) <= limit
                && Stamps.possible(lead.stamp(word));
    }

    static boolean isNumber(int number) {
        return number <= LAST_REGULAR_NUMBER || (number >= 151 && number <= 154) || number == 255;
    }

    /** Whether these bytes are neither text nor a short repeating pattern, both of which can chain. */
    static boolean varied(byte[] bytes, int start, int length) {
        boolean binary = false;
        for (int at = start; at < start + length; at++) {
            byte value = bytes[at];
            binary |= value == -1 || (value >= 0 && value < ' ' && value != '\n' && value != '\r' && value != '\t');
        }
        for (int period = 1; period <= Long.BYTES; period++) {
            binary &= Words.at(bytes, start) != Words.at(bytes, start + period);
        }
        return binary;
    }
}

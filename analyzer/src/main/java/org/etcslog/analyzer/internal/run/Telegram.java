package org.etcslog.analyzer.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.etcslog.common.Sorted;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** A radio message, or all that a balise group sent during one passage. */
public final class Telegram {
    /** The number of a balise group's passage, which is no radio message. */
    public static final int BALISE = -1;

    /** The NID_BG of a group that is not known. */
    public static final int UNKNOWN_GROUP = EtcsId.HIGHEST_NUMBER;

    /** The messages from the train are numbered from here on. */
    public static final int FIRST_TO_TRACK = 128;

    /** T_TRAIN and the LRBG of a message to the train are among so many fields, with the recorder's own before them. */
    private static final int LEADING_FIELDS = 7;

    private static final Set<Integer> SHIFTED = Set.of(4, 15, 33, 34);
    private static final int END_OF_INFORMATION = 255;

    public static final long LONGEST_PASSAGE = 30_000;

    private final Timeline timeline;
    private final int[] rows;
    private final long time;
    private final long completed;
    private final int number;
    private final int group;

    private @Nullable List<Packet> packets;
    private long stamp = Timeline.ABSENT;
    private @Nullable Packet header;
    private @Nullable Packet linkingRead;
    private List<LinkedGroup> linkedGroups = List.of();

    /** A bit for each packet's number modulo 64, since most searches of a long run find nothing. */
    private long carried;

    private Telegram(Timeline timeline, int[] rows, long time, long completed, int number, int group) {
        this.timeline = timeline;
        this.rows = rows;
        this.time = time;
        this.completed = completed;
        this.number = number;
        this.group = group;
    }

    static List<Telegram> of(Timeline timeline, Rows rows, Kind kind) {
        if (kind == Kind.BALISE) {
            return passages(timeline, rows);
        }
        List<Telegram> messages = new ArrayList<>(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Payload fields = timeline.payload(rows.row(i));
            int number = (int) fields.first("NID_MESSAGE");
            Packet start = new Packet(fields, rows.row(i), number, 0, Math.min(fields.size(), LEADING_FIELDS));
            int lrbg = kind == Kind.RADIO_TO_TRACK ? Timeline.ABSENT : (int) start.first("NID_LRBG");
            Telegram message =
                    new Telegram(timeline, new int[] {rows.row(i)}, rows.time(i), rows.time(i), number, lrbg);
            message.stamp = start.first("T_TRAIN");
            messages.add(message);
        }
        return messages;
    }

    /** A passage ends at another group, at a balise that it has had, or after too long. */
    private static List<Telegram> passages(Timeline timeline, Rows rows) {
        List<Telegram> passages = new ArrayList<>();
        int start = 0;
        int passed = 0;
        long seen = 0;
        for (int i = 0; i < rows.size(); i++) {
            Payload payload = timeline.payload(rows.row(i));
            long balise = 1L << payload.first("N_PIG");
            int group = group(payload);
            if (i > 0
                    && (group != passed || (seen & balise) != 0 || rows.time(i) - rows.time(start) > LONGEST_PASSAGE)) {
                passages.add(new Telegram(
                        timeline, rows.rows(start, i), rows.time(start), rows.time(i - 1), BALISE, passed));
                start = i;
                seen = 0;
            }
            passed = group;
            seen |= balise;
        }
        if (!rows.isEmpty()) {
            passages.add(new Telegram(
                    timeline,
                    rows.rows(start, rows.size()),
                    rows.time(start),
                    rows.time(rows.size() - 1),
                    BALISE,
                    passed));
        }
        return passages;
    }

    private static int group(Payload payload) {
        return EtcsId.of(payload.first("NID_C"), payload.first("NID_BG"));
    }

    public static List<Telegram> merge(List<Telegram> some, List<Telegram> others) {
        List<Telegram> all = new ArrayList<>(some.size() + others.size());
        for (int i = 0, j = 0; i < some.size() || j < others.size(); ) {
            boolean first = j == others.size() || (i < some.size() && some.get(i).time <= others.get(j).time);
            all.add(first ? some.get(i++) : others.get(j++));
        }
        return all;
    }

    /** The index of the first telegram at or after {@code time}, or the size. */
    public static int ceiling(List<Telegram> telegrams, long time) {
        return Sorted.floor(telegrams.size(), i -> telegrams.get(i).time, time - 1) + 1;
    }

    /** The row of the message, or of the group's first balise. */
    public int row() {
        return rows[0];
    }

    public long time() {
        return time;
    }

    /** The time of a group's last balise. */
    public long completed() {
        return completed;
    }

    /** How many records it has: one for each balise that was read. */
    public int size() {
        return rows.length;
    }

    public boolean has(int row) {
        for (int own : rows) {
            if (own == row) {
                return true;
            }
        }
        return false;
    }

    public int row(int index) {
        return rows[index];
    }

    /** NID_MESSAGE, or {@link #BALISE}. */
    public int number() {
        return number;
    }

    /** The RBC as the timeline codes it. */
    public int rbc() {
        return timeline.rbc(row());
    }

    /** The group that its distances count from, as the timeline codes it: itself, or a message's LRBG. */
    public int reference() {
        return number >= FIRST_TO_TRACK ? (int) timeline.payload(row()).first("NID_LRBG") : group;
    }

    /** Its own T_TRAIN, or {@link Timeline#ABSENT}. */
    public long stamp() {
        return stamp;
    }

    /** The NID_BG of its {@link #reference}. */
    public int nidBg() {
        return EtcsId.number(reference());
    }

    /** A variable that stands before its first packet, or {@link Timeline#ABSENT}. */
    public long header(String variable) {
        return header().first(variable);
    }

    /** The variables before its first packet, to be read like a packet. */
    public Packet header() {
        if (header == null) {
            Payload payload = timeline.payload(row());
            header = new Packet(payload, row(), number, 0, payload.size()).before("NID_PACKET");
        }
        return header;
    }

    /** False if it quotes another time stamp than this one, as that of the message which it answers. */
    public boolean mayAnswer(long stamp) {
        Payload payload = timeline.payload(row());
        int quoted = payload.indexOf("T_TRAIN", payload.indexOf("T_TRAIN", 0) + 1);
        return quoted < 0 || payload.value(quoted) == stamp;
    }

    /** All its packets, whichever direction they are for and whatever became of them. */
    public List<Packet> packets() {
        if (packets == null) {
            packets = readPackets();
        }
        return packets;
    }

    /** The first packet with this number, if there is one. */
    public @Nullable Packet packet(int wanted) {
        List<Packet> all = packets();
        for (int i = 0; (carried & (1L << wanted)) != 0 && i < all.size(); i++) {
            if (all.get(i).number() == wanted) {
                return all.get(i);
            }
        }
        return null;
    }

    /** The groups that one of its linking packets announces. */
    public List<LinkedGroup> linkedGroups(Packet linking) {
        if (linkingRead != null && linking.row() == linkingRead.row() && linking.from() == linkingRead.from()) {
            return linkedGroups;
        }
        linkingRead = linking;
        linkedGroups = LinkedGroup.of(linking, EtcsId.country(reference()));
        return linkedGroups;
    }

    /** D_REF as sent, or 0. Few kinds of message have one. */
    public long shift() {
        return SHIFTED.contains(number) ? Math.max(0, header("D_REF")) : 0;
    }

    public boolean hasText() {
        return packet(72) != null || packet(73) != null;
    }

    private List<Packet> readPackets() {
        List<Packet> found = new ArrayList<>(0);
        for (int row : rows) {
            Payload payload = timeline.payload(row);
            for (int from = payload.indexOf("NID_PACKET", 0), next; from >= 0; from = next) {
                next = payload.indexOf("NID_PACKET", from + 1);
                int nid = (int) payload.value(from);
                if (nid != END_OF_INFORMATION) {
                    found.add(new Packet(payload, row, nid, from, next < 0 ? payload.size() : next));
                    carried |= 1L << nid;
                }
            }
        }
        return found.isEmpty() ? List.of() : found;
    }
}

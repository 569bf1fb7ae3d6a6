package org.etcslog.analyzer.internal.onboard;

import java.util.List;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;

/** Which way the train faces against a balise group, as Q_DIR codes it (3.4.2, 3.6.3.1). */
final class Orientation {
    static final int REVERSE = 0;
    static final int NOMINAL = 1;
    /** The on-board itself cannot know. */
    static final int UNASSIGNED = 2;
    /** The recording does not tell. */
    static final int UNRECORDED = 3;

    /** An RBC refers to a group that the train has reported lately. */
    private static final int ROWS_BACK = 500;

    private final Run run;
    private final Timeline timeline;

    Orientation(Run run) {
        this.run = run;
        this.timeline = run.timeline();
    }

    /** By the order of its balises, else by the position that the train then records, else by linking. */
    int ofGroup(Telegram passage, Linking linking) {
        int first = passage.row();
        int last = passage.row(passage.size() - 1);
        if (passage.completed() > passage.time()) {
            return byOrder(passage, first, last);
        }
        Linking.Announced link = linking.find(passage.reference());
        int row = OnboardModel.lrbgRow(run, passage);
        int recorded = row == Timeline.ABSENT ? UNRECORDED : recorded(row);
        if (recorded <= NOMINAL) {
            return recorded;
        }
        if (link != null) {
            return link.orientation();
        }
        // Of two records with one time stamp, the file's order is the last thing to go by.
        return passage.size() > 1 ? byOrder(passage, first, last) : recorded;
    }

    /** Where the train may move backwards, it faces against the way in which it crosses the group. */
    private int byOrder(Telegram passage, int first, int last) {
        boolean nominal =
                timeline.payload(first).first("N_PIG") < timeline.payload(last).first("N_PIG");
        Mode mode = timeline.mode(passage.row());
        return nominal != (mode == Mode.RV || mode == Mode.PT) ? NOMINAL : REVERSE;
    }

    /** Against the LRBG that a radio message names. */
    int ofMessage(Telegram message) {
        int group = message.reference();
        if (run.recorder().isEmpty()) {
            return reported(message, group);
        }
        Rows rows = run.recorder().rows();
        int last = rows.floor(message.time());
        for (int i = last; i >= Math.max(0, last - ROWS_BACK); i--) {
            if (timeline.lrbg(rows.row(i)) == group) {
                int recorded = recorded(rows.row(i));
                // The RBC may since have assigned a direction to a group that is no longer the LRBG.
                return recorded == UNASSIGNED && i < last ? UNRECORDED : recorded;
            }
        }
        return UNRECORDED;
    }

    private int reported(Telegram message, int group) {
        List<Telegram> sent = run.rbc().telegrams(Kind.RADIO_TO_TRACK);
        int last = Telegram.ceiling(sent, message.time() + 1) - 1;
        for (int i = last; i >= Math.max(0, last - ROWS_BACK); i--) {
            Packet report = sent.get(i).packet(0);
            if (report != null && report.first("NID_LRBG") == group) {
                return report.first("Q_DIRLRBG") <= NOMINAL ? (int) report.first("Q_DIRLRBG") : UNRECORDED;
            }
        }
        return UNRECORDED;
    }

    private int recorded(int row) {
        Payload header = timeline.header(row);
        int index = header.indexOf("Q_DIRLRBG", 0);
        long code = index >= 0 ? header.value(index) : header.first("Q_DIRSOLR");
        return code == Timeline.ABSENT ? UNRECORDED : (int) code;
    }
}

package org.etcslog.analyzer.internal.onboard;

import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.decoder.Timeline;

/**
 * A text from the track, and when its conditions have the DMI show it (3.12.3.4).
 *
 * @param words a fixed text is named by its Q_TEXT
 * @param due when its start conditions hold, or {@link Signal#NEVER}
 * @param ends when it must go or is deleted, or {@link Signal#NEVER}
 * @param acknowledged when the driver does, or {@link Signal#NEVER}
 * @param deleted when a change of mode deletes it, or {@link Signal#NEVER}
 * @param startPlace where it arrived, if no distance starts it
 * @param endPlace NaN if no distance ends it
 */
public record TrackText(
        String words,
        Datum datum,
        long due,
        long ends,
        long acknowledged,
        long deleted,
        double startPlace,
        double endPlace,
        Origin origin) {
    public long received() {
        return datum.telegram().time();
    }

    public int row() {
        return datum.row();
    }

    public boolean isFixed() {
        return datum.packet().first("Q_TEXT") != Timeline.ABSENT;
    }

    public boolean isEndedByDistance() {
        return datum.packet().first("L_TEXTDISPLAY") != TextConditions.ANYWHERE;
    }

    public boolean asksForAcknowledgement() {
        return datum.packet().first("Q_TEXTCONFIRM") > 0;
    }

    /** When it must go if it appears at another time than it is due. */
    public long endsIfShownAt(Run run, long appears) {
        return Math.min(deleted, new TextConditions(run, datum).end(appears, acknowledged));
    }
}

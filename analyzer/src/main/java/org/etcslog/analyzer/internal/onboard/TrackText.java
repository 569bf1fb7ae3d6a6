package org.etcslog.analyzer.internal.onboard;

import java.util.Set;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.decoder.Timeline;

/**
 * A text from the track, and when its conditions have the DMI show it (3.12.3.4).
 *
 * @param words a fixed text is named by its Q_TEXT
 * @param due when its start conditions hold, or {@link Signal#NEVER}
 * @param ends when it must go or is deleted, or {@link Signal#NEVER}
 * @param endPlace NaN if no distance ends it
 */
public record TrackText(String words, Datum datum, long due, long ends, double endPlace, Origin origin) {
    public long received() {
        return datum.telegram().time();
    }

    public int row() {
        return datum.row();
    }

    public boolean isFixed() {
        return datum.packet().first("Q_TEXT") != Timeline.ABSENT;
    }

    public boolean asksForAcknowledgement() {
        return datum.packet().first("Q_TEXTCONFIRM") > 0;
    }

    /** When it must go if it appears at another time than it is due. */
    public long endsIfShownAt(Run run, long appears) {
        return new TextConditions(run, datum)
                .end(appears, TextConditions.firstAcknowledgement(run, datum, appears, Set.of()));
    }
}

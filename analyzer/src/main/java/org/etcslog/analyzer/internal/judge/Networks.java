package org.etcslog.analyzer.internal.judge;

import org.etcslog.analyzer.internal.pack.Network;
import org.etcslog.analyzer.internal.pack.Pack;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Timeline;

/** Tells whose line a train is on, by the NID_C of its balise groups and RBCs. */
final class Networks {
    private Networks() {}

    /** Whether the train is known to be on another network than the pack's. */
    static boolean isForeign(Pack pack, Run run, long time) {
        Network own = pack.network();
        Network here = own == null ? null : Network.of(country(run, time));
        return here != null && here != own;
    }

    /** A train that starts without a position is where it next finds itself. */
    private static int country(Run run, long time) {
        Rows rows = run.primary().rows();
        int rbc = Timeline.ABSENT;
        for (int i = Math.max(0, rows.floor(time)); i < rows.size() && rows.time(i) <= time + Window.PATIENCE; i++) {
            int group = run.timeline().lrbg(rows.row(i));
            if (group != Timeline.ABSENT) {
                return EtcsId.country(group);
            }
            rbc = rbc == Timeline.ABSENT ? run.timeline().rbc(rows.row(i)) : rbc;
        }
        return EtcsId.country(rbc);
    }
}

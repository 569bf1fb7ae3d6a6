package org.etcslog.analyzer.internal.onboard;

import java.util.HashMap;
import java.util.Map;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.decoder.EtcsId;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;

/** The virtual balise covers that the track or the driver has set (3.15.9). They outlast every mode. */
final class BaliseCovers {
    private static final long DAY = 86_400_000;

    private final Run run;
    private final Map<Long, Long> ends = new HashMap<>();
    private int nextRecord;

    BaliseCovers(Run run) {
        this.run = run;
    }

    /** Packet 6, or the record of the driver's entry. Without a time it removes the cover. */
    void order(Packet order, long time) {
        long days = order.first("T_VBC");
        ends.put(
                key(order.first("NID_C"), order.first("NID_VBCMK")),
                days == Timeline.ABSENT ? time : time + days * DAY);
    }

    /** On the telegram that holds this marker. A cover may be older than the recording. */
    Ruling rule(Telegram passage, Packet marker) {
        Rows records = run.recorder().rows(Kind.OTHER_RECORD);
        for (; nextRecord < records.size() && records.time(nextRecord) <= passage.time(); nextRecord++) {
            Payload fields = run.timeline().payload(records.row(nextRecord));
            if (fields.indexOf("NID_VBCMK", 0) >= 0) {
                order(new Packet(fields, records.row(nextRecord), 0, 0, fields.size()), records.time(nextRecord));
            }
        }
        Long end = ends.get(key(EtcsId.country(passage.reference()), marker.first("NID_VBCMK")));
        if (end != null) {
            return end > passage.time()
                    ? Ruling.ignored(Ruling.Ground.COVERED, Text.of(String.valueOf(marker.first("NID_VBCMK"))))
                    : Ruling.ACCEPTED;
        }
        return OnboardModel.lrbgRow(run, passage) != Timeline.ABSENT
                ? Ruling.ACCEPTED
                : Ruling.of(Ruling.Effect.UNKNOWN, Ruling.Ground.COVER_UNRECORDED);
    }

    private static long key(long country, long marker) {
        return country << 6 | marker;
    }
}

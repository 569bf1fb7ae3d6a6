package org.etcslog.samples.internal.write;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.etcslog.decoder.layout.Encoder;
import org.etcslog.decoder.layout.Section;
import org.etcslog.samples.internal.play.StoryLog;
import org.etcslog.samples.internal.story.Start;

/** The RBC log and the CamCorder's observations, each on a clock of its own. */
final class TextSources {
    static final String RBC_TITLES = "time,direction,nid_engine,rbc,event,hex,detail\n";
    static final String OBSERVATION_TITLES = "time,kind,name,value\n";
    static final Duration RBC_AHEAD = Duration.ofMillis(21_300);
    static final Duration CAMERA_AHEAD = Duration.ofMillis(-3_500);

    /** The screen follows the on-board's state by this many milliseconds. */
    static final long SCREEN_DELAY = 100;

    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT);

    private TextSources() {}

    static void rbcLog(StoryLog log, TelegramWriter telegrams, Instant start, Appendable out) throws IOException {
        for (StoryLog.Line line : log.lines()) {
            String direction = "";
            byte[] bytes = {};
            if (line.toTrain() != null) {
                direction = "to-train";
                bytes = Encoder.encode(
                        Section.MESSAGE_TO_TRAIN, telegrams.language(), telegrams.toTrain(line.toTrain()));
            } else if (line.toTrack() != null && line.engine() != null) {
                direction = "to-track";
                bytes = Encoder.encode(
                        Section.MESSAGE_TO_TRACK,
                        telegrams.language(),
                        telegrams.toTrack(line.toTrack(), line.engine()));
            }
            CSV.printRecord(
                    out,
                    time(start.plus(RBC_AHEAD).plusMillis(line.time()), telegrams.line()),
                    direction,
                    line.engine(),
                    telegrams.line().country() + "/" + line.rbc(),
                    line.event(),
                    HexFormat.of().withUpperCase().formatHex(bytes),
                    line.detail());
        }
    }

    static void observations(StoryLog log, Start line, Instant start, Appendable out) throws IOException {
        for (StoryLog.Seen seen : log.seen()) {
            Instant time = start.plus(CAMERA_AHEAD).plusMillis(seen.time() + SCREEN_DELAY);
            CSV.printRecord(out, time(time, line), seen.kind(), seen.name(), seen.value());
        }
    }

    private static String time(Instant time, Start line) {
        return TIME.format(time.atZone(ZoneId.of(line.zone())));
    }
}

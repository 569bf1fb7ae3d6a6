package org.etcslog.decoder;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.etcslog.decoder.layout.Draft;
import org.etcslog.decoder.layout.Encoder;
import org.etcslog.decoder.layout.Subset026;
import org.etcslog.decoder.layout.Subset027;

/** Writes a synthetic download of layout 3.3.0, a record a second. */
final class Records {
    LocalDateTime clock = LocalDateTime.of(2026, 3, 2, 9, 15);
    int speed = 40;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** Begins with a record that tells the layout from its neighbours. */
    Records() {
        add(Draft.of(20), "2.1");
        add(Draft.of(21).set("DMI_SYMB_STATUS", 1 << 3 | 1 << 25), "2.1");
    }

    /** The header says system version 2.1; a telegram or message is written in {@code version}. Gives the offset. */
    int add(Draft record, String version) {
        record.set("YEAR", clock.getYear() - 2000)
                .set("MONTH", clock.getMonthValue())
                .set("DAY", clock.getDayOfMonth())
                .set("HOUR", clock.getHour())
                .set("MINUTES", clock.getMinute())
                .set("SECONDS", clock.getSecond())
                .set("V_TRAIN", speed)
                .text("DRIVER_ID", "K123", 16)
                .set("NID_ENGINE", 4711)
                .set("M_VERSION", 33)
                .set("M_LEVEL", 3);
        clock = clock.plusSeconds(1);
        int offset = out.size();
        out.writeBytes(Encoder.record(Subset027.schema("3.3.0"), Subset026.schema(version), record));
        return offset;
    }

    Records general(int count) {
        for (int i = 0; i < count; i++) {
            add(Draft.of(1), "2.1");
        }
        return this;
    }

    int fromRbc(int rbc, String version, Draft message) {
        return add(Draft.of(9).set("NID_C", 81).set("NID_RBC", rbc).add(message), version);
    }

    byte[] bytes() {
        return out.toByteArray();
    }

    Path save(Path folder) throws IOException {
        return Files.write(folder.resolve("run.jru"), bytes());
    }
}

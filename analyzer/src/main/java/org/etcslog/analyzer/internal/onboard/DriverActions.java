package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.decoder.Kind;

/** Looks up what the driver did. */
final class DriverActions {
    private DriverActions() {}

    /** The records of any of these actions. */
    static List<Sample<String>> of(Run run, String... labels) {
        return run.once("driver " + String.join(" ", labels), () -> {
            List<Sample<String>> found = new ArrayList<>();
            Rows rows = run.recorder().rows(Kind.DRIVER_ACTION);
            for (int i = 0; i < rows.size(); i++) {
                List<String> own = run.timeline().labels(rows.row(i));
                for (String label : labels) {
                    if (own.contains(label)) {
                        found.add(new Sample<>(rows.time(i), label, rows.row(i), Origin.RECORDED));
                    }
                }
            }
            return found;
        });
    }

    static List<Sample<String>> textAcknowledgements(Run run) {
        return of(run, "ack-plain-text", "ack-fixed-text");
    }
}

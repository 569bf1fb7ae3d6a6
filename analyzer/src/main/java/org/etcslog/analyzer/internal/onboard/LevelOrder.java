package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.PositionReports;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * A level transition order (packet 41 or 46), with the level that the on-board selects from its table (5.10.2).
 *
 * @param candidates the levels that it may select; several where the recording does not list its national systems
 * @param system the NID_NTC of the selected level, or {@link Timeline#ABSENT}
 */
public record LevelOrder(Level level, List<Level> candidates, long system, double location, boolean immediate) {
    static final int NOW = 32767;

    static boolean isImmediate(Packet order) {
        return order.number() == 46 || order.first("D_LEVELTR") == NOW || order.first("D_LEVELTR") == 0;
    }

    /** Null if it names no level. */
    static @Nullable LevelOrder of(Run run, Datum datum, long time) {
        Packet packet = datum.packet();
        Level current = run.onboard().level().value(time - 1);
        TrainData train = TrainData.of(run).value(time);
        List<Long> systems = train == null ? null : train.nationalSystems();
        List<Packet> table = packet.each("M_LEVELTR");
        List<Packet> open = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            Packet entry = table.get(i);
            boolean national = level(entry) == Level.LNTC;
            // A train whose level is in a conditional order stays in it (5.10.3.14).
            if (packet.number() == 46 && level(entry) == current) {
                open = List.of(entry);
                break;
            }
            boolean settled = !open.isEmpty() && (systems != null || level(open.get(open.size() - 1)) != Level.LNTC);
            // If the train has none of them, it takes the last (5.10.2.7).
            if (!settled
                    && (!national
                            || systems == null
                            || systems.contains(entry.first("NID_NTC"))
                            || i == table.size() - 1)) {
                open.add(entry);
            }
        }
        List<Level> candidates = open.stream()
                .flatMap(entry -> Stream.ofNullable(level(entry)))
                .distinct()
                .toList();
        if (candidates.isEmpty()) {
            return null;
        }
        Level next = run.onboard().level().value(run.onboard().level().nextChange(time - 1));
        Level level = next != null && candidates.contains(next) ? next : candidates.get(0);
        return new LevelOrder(
                level,
                candidates,
                open.size() == 1 ? open.get(0).first("NID_NTC") : Timeline.ABSENT,
                packet.number() == 46
                        ? run.odometer().interpolate(time)
                        : Transitions.place(run, datum, "D_LEVELTR", time),
                isImmediate(packet));
    }

    private static @Nullable Level level(Packet entry) {
        return PositionReports.level(entry.first("M_LEVELTR"));
    }

    public boolean isCertain() {
        return candidates.size() == 1;
    }
}

package org.etcslog.cli.internal;

import java.io.PrintWriter;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.etcslog.analyzer.OnboardState;
import org.etcslog.analyzer.OnboardState.Stored;
import org.etcslog.common.ControlCharacters;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Timeline;
import org.etcslog.decoder.TypedTimes;
import org.jspecify.annotations.Nullable;

/** States for people: the first in full, and of each later one what is new or gone. */
final class StateTable implements Consumer<OnboardState> {
    private final Timeline timeline;
    private final @Nullable ZoneId zone;
    private final PrintWriter out;
    private final boolean changesOnly;
    private Map<String, Stored> before = Map.of();
    private @Nullable OnboardState last;

    StateTable(Timeline timeline, PrintWriter out, boolean changesOnly, @Nullable ZoneId zone) {
        this.zone = zone;
        this.timeline = timeline;
        this.out = out;
        this.changesOnly = changesOnly;
    }

    @Override
    public void accept(OnboardState state) {
        boolean follows =
                changesOnly && last != null && last.time().plusSeconds(1).equals(state.time());
        Map<String, Stored> old = follows ? before : Map.of();
        Map<String, Stored> now = new LinkedHashMap<>();
        state.stored().forEach(stored -> now.put(identity(stored, now), stored));
        List<String> lines = new ArrayList<>();
        now.forEach((identity, stored) -> {
            if (!old.containsKey(identity) && !(changesOnly && isRoutine(stored))) {
                lines.add(line(stored, value(stored), record(stored)));
            }
        });
        old.forEach((identity, stored) -> {
            boolean replaced = now.values().stream()
                    .anyMatch(other -> other.kind().equals(stored.kind())
                            && Objects.equals(other.id(), stored.id())
                            && !(stored.kind().equals("text")
                                    && !other.detail()
                                            .regionMatches(
                                                    0,
                                                    stored.detail(),
                                                    0,
                                                    stored.detail().indexOf('”'))));
            if (!now.containsKey(identity)
                    && !replaced
                    && !isRoutine(stored)
                    && stored.basis() != OnboardState.Basis.UNKNOWN) {
                lines.add(line(
                        stored,
                        stored.kind().equals("text")
                                ? "gone: "
                                        + stored.detail()
                                                .substring(0, stored.detail().lastIndexOf('”') + 1)
                                : "gone",
                        ""));
            }
        });
        if (!lines.isEmpty() || last == null || last.level() != state.level() || last.mode() != state.mode()) {
            out.println(heading(state));
            lines.forEach(line -> out.println(ControlCharacters.oneLine(line)));
        }
        before = now;
        last = state;
    }

    /** Without its places, which change as the train moves. */
    private static String identity(Stored stored, Map<String, Stored> others) {
        String identity = stored.kind() + " " + stored.id() + " " + stored.speedKmh() + " " + stored.detail() + " "
                + stored.basis();
        return stored.kind().equals("most-restrictive-speed")
                ? identity
                : identity + " " + stored.row() + " "
                        + others.values().stream()
                                .filter(other -> other.row() == stored.row()
                                        && other.kind().equals(stored.kind())
                                        && Objects.equals(other.speedKmh(), stored.speedKmh()))
                                .count();
    }

    /** These change with every message and every group. */
    private static boolean isRoutine(Stored stored) {
        return stored.kind().equals("linking") || stored.detail().startsWith("T_NVCONTACT runs");
    }

    private String heading(OnboardState state) {
        return TypedTimes.shown(state.time(), zone)
                + (state.mode() == null ? "  not recorded" : "  " + state.level() + " " + state.mode())
                + (state.speedKmh() == null ? "" : ", " + StateCsv.number(state.speedKmh()) + " km/h")
                + (state.engine() == null ? "" : ", engine " + state.engine());
    }

    private static String line(Stored stored, String value, String record) {
        String name = stored.kind() + (stored.id() == null ? "" : " " + stored.id());
        return ("  " + StringUtils.rightPad(name, 23) + StringUtils.rightPad(value, 64) + "  " + record)
                .stripTrailing();
    }

    private static String value(Stored stored) {
        Double from = stored.fromMetres();
        Double to = stored.toMetres();
        String place = ((from == null ? "" : (to == null ? "at " : "from ") + metres(from))
                        + (to == null ? "" : " to " + metres(to)))
                .strip();
        return Stream.of(
                        stored.speedKmh() == null ? "" : StateCsv.number(stored.speedKmh()) + " km/h",
                        place,
                        stored.detail(),
                        stored.basis() == OnboardState.Basis.KNOWN
                                ? ""
                                : stored.basis().name().toLowerCase(Locale.ROOT))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String metres(double ahead) {
        return Math.round(ahead) + " m";
    }

    private String record(Stored stored) {
        if (stored.row() == Timeline.ABSENT) {
            return "";
        }
        Event event = timeline.event(stored.row());
        return event.source() + (event.offset() != null ? "@" + event.offset() : ":" + event.line());
    }
}

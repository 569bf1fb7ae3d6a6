package org.etcslog.reports.internal.figure;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.etcslog.analyzer.TrainState;
import org.etcslog.decoder.Event;
import org.etcslog.decoder.Field;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.reports.internal.text.DocumentWords;
import org.jspecify.annotations.Nullable;

/**
 * What the speed charts show, for the still drawing and the zoomable one alike. Both axes only rise.
 *
 * @param seconds of each state, from the local midnight before the first
 * @param metres of each state, run since the first
 */
public record Journey(
        List<TrainState> states,
        List<Double> seconds,
        List<Double> metres,
        List<Lane> lanes,
        List<Mark> balises,
        List<Mark> steps,
        List<Mark> failures,
        List<Band> gaps) {
    private static final int PLAIN = 0xe4e8ed;
    static final int GAP = 0xd5d9de;
    private static final int SUPERVISED = 0xd3e3f5;
    private static final int RESTRICTED = 0xf7e7bd;
    private static final int STOPPED = 0xf4c4bf;

    /** A row of bands under the chart. */
    record Lane(String name, List<Band> bands) {}

    /** A value that holds from one state to another; the brief label stands in where the band is narrow. */
    record Band(int from, int to, @JsonUnwrapped Look look) {}

    record Look(String label, String brief, int fill) {
        @JsonProperty
        String colour() {
            return Svg.colour(fill);
        }
    }

    record Mark(
            @JsonProperty("time") double seconds,
            @JsonProperty("distance") double metres,
            String label) {}

    /** What is to be marked, and when. */
    public record Moment(Instant time, String label) {}

    /** Null if the trace is too short to draw. Every so many states are left out to stay near {@code maxStates}. */
    public static @Nullable Journey of(
            List<TrainState> trace,
            List<Event> events,
            List<Moment> steps,
            List<Moment> failures,
            DocumentWords words,
            int maxStates) {
        List<TrainState> states = thinned(trace, maxStates);
        if (states.size() < 2) {
            return null;
        }
        Instant midnight = states.get(0)
                .time()
                .minusNanos(states.get(0)
                        .time()
                        .atZone(words.zoneId())
                        .toLocalTime()
                        .toNanoOfDay());
        List<Double> seconds =
                new ArrayList<>(List.of(since(midnight, states.get(0).time())));
        List<Double> metres = new ArrayList<>(List.of(0.0));
        for (int i = 1; i < states.size(); i++) {
            double run = Math.abs(states.get(i).distance() - states.get(i - 1).distance());
            seconds.add(
                    Math.max(seconds.get(i - 1), since(midnight, states.get(i).time())));
            metres.add(metres.get(i - 1) + (Double.isFinite(run) ? run : 0));
        }
        Look gap = new Look(words.get("no_recording"), "?", GAP);
        List<Lane> lanes = List.of(
                lane(words.get("mode"), states, state -> state.recorded() ? mode(state) : gap),
                lane(words.get("level"), states, Journey::level),
                lane(words.get("brake"), states, state -> brake(state, words)));
        Journey journey = new Journey(
                states,
                seconds,
                metres,
                lanes,
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                lane("", states, state -> state.recorded() ? null : gap).bands());
        String previous = null;
        for (Event event : events) {
            String group = event.kind() == Kind.BALISE ? group(event) : null;
            if (group != null && event.time() != null && !group.equals(previous)) {
                journey.mark(journey.balises, since(midnight, event.time()), group);
                previous = group;
            }
        }
        steps.forEach(step -> journey.mark(journey.steps, since(midnight, step.time()), step.label()));
        // A deadline may run out after the last record that is drawn.
        failures.forEach(failure -> journey.mark(
                journey.failures,
                Math.min(seconds.get(seconds.size() - 1), since(midnight, failure.time())),
                failure.label()));
        journey.steps.sort(Comparator.comparingDouble(Mark::seconds));
        return journey;
    }

    /** False if the train stood throughout, so that there is no chart over distance. */
    public boolean moves() {
        return metres.get(metres.size() - 1) >= 1;
    }

    /** For charts.js, whose type Journey describes it. */
    public record Plot(
            List<BigDecimal> time,
            List<BigDecimal> distance,
            List<@Nullable Integer> speed,
            List<@Nullable Integer> permitted,
            List<@Nullable Integer> target,
            List<Lane> lanes,
            List<Mark> balises,
            List<Mark> steps,
            List<Mark> failures,
            List<Band> gaps) {}

    public Plot plot() {
        return new Plot(
                seconds.stream().map(value -> rounded(value, 2)).toList(),
                metres.stream().map(value -> rounded(value, 1)).toList(),
                states.stream().map(TrainState::speed).toList(),
                states.stream().map(TrainState::permittedSpeed).toList(),
                states.stream().map(TrainState::targetSpeed).toList(),
                lanes,
                balises,
                steps,
                failures,
                gaps);
    }

    private void mark(List<Mark> marks, double time, String label) {
        int found = Collections.binarySearch(seconds, time);
        int next = found >= 0 ? found : -found - 1;
        if (found >= 0) {
            marks.add(new Mark(time, metres.get(found), label));
        } else if (next > 0 && next < seconds.size()) {
            double part = (time - seconds.get(next - 1)) / (seconds.get(next) - seconds.get(next - 1));
            marks.add(new Mark(time, metres.get(next - 1) + part * (metres.get(next) - metres.get(next - 1)), label));
        }
    }

    private static List<TrainState> thinned(List<TrainState> trace, int maxStates) {
        int stride = (trace.size() + maxStates - 1) / maxStates;
        return IntStream.range(0, trace.size())
                .filter(i -> i % stride == 0
                        || i == trace.size() - 1
                        || changes(trace.get(i - 1), trace.get(i))
                        || !trace.get(i + 1).recorded())
                .mapToObj(trace::get)
                .toList();
    }

    private static boolean changes(TrainState before, TrainState now) {
        return before.recorded() != now.recorded()
                || before.mode() != now.mode()
                || before.level() != now.level()
                || before.serviceBrake() != now.serviceBrake()
                || before.emergencyBrake() != now.emergencyBrake();
    }

    private static Lane lane(String name, List<TrainState> states, Function<TrainState, @Nullable Look> looks) {
        List<Band> bands = new ArrayList<>();
        int from = 0;
        Look look = looks.apply(states.get(0));
        for (int i = 1; i <= states.size(); i++) {
            Look next = i == states.size() ? null : looks.apply(states.get(i));
            if (!Objects.equals(look, next)) {
                if (look != null) {
                    bands.add(new Band(from, Math.min(i, states.size() - 1), look));
                }
                from = i;
                look = next;
            }
        }
        return new Lane(name, bands);
    }

    private static @Nullable Look mode(TrainState state) {
        Mode mode = state.mode();
        if (mode == null) {
            return null;
        }
        int fill = switch (mode) {
            case FS, LS, AD -> SUPERVISED;
            case OS, SR, SH, SM, RV, PT -> RESTRICTED;
            case TR, SF, IS -> STOPPED;
            default -> PLAIN;
        };
        return new Look(mode.name(), mode.name(), fill);
    }

    private static @Nullable Look level(TrainState state) {
        Level level = state.level();
        return level == null
                ? null
                : new Look(level.name(), level.name(), level == Level.L0 || level == Level.LNTC ? PLAIN : SUPERVISED);
    }

    private static @Nullable Look brake(TrainState state, DocumentWords words) {
        if (state.emergencyBrake()) {
            return new Look(words.get("emergency_brake"), "EB", STOPPED);
        }
        return state.serviceBrake() ? new Look(words.get("service_brake"), "SB", RESTRICTED) : null;
    }

    /** NID_BG of the telegram's own header, which follows N_PIG; a recorder's header may name the LRBG before it. */
    private static @Nullable String group(Event balise) {
        return balise.fields().stream()
                .dropWhile(field -> !field.name().equals("N_PIG"))
                .filter(field -> field.name().equals("NID_BG"))
                .map(Field::decimal)
                .findFirst()
                .orElse(null);
    }

    private static double since(Instant origin, Instant time) {
        return Duration.between(origin, time).toMillis() / 1000.0;
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }
}

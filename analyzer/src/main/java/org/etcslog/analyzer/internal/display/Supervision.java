package org.etcslog.analyzer.internal.display;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** The speeds and the distance that the DMI shows, in km/h and metres. NaN stands for "not shown". */
public record Supervision(Run run) {
    /** By M_SDMSUPSTAT. */
    public static final List<String> STATUSES = List.of("normal", "indication", "overspeed", "warning", "intervention");

    /** By M_SDMTYPE. */
    public static final List<String> MONITORINGS = List.of("ceiling", "target", "release");

    private static final int NO_SPEED = 1023;
    private static final int NO_DISTANCE = 32767;

    public Signal<Double> permitted() {
        return speed("permitted", Kind.PERMITTED_SPEED, "V_PERM", "V_PERMITTED");
    }

    public Signal<Double> target() {
        return speed("target", Kind.TARGET_SPEED, "V_TARGET", "V_LOA");
    }

    public Signal<Double> release() {
        return speed("release", Kind.RELEASE_SPEED, "V_RELEASE");
    }

    /** V_SBI, the speed at which the on-board intervenes. Recorded from Baseline 3. */
    public Signal<Double> intervention() {
        return field(Kind.SPEED_MONITORING, "V_SBI", this::kmh);
    }

    /** The lowest supervised speed within the MA, which the DMI shows in LS. Recorded from layout 3.1.0. */
    public Signal<Double> lssma() {
        return field(Kind.OTHER_RECORD, "V_LSSMA", this::kmh);
    }

    /** One of {@link #STATUSES}. Recorded from Baseline 3. */
    public Signal<String> status() {
        return field(
                Kind.SPEED_MONITORING,
                "M_SDMSUPSTAT",
                code -> code < STATUSES.size() ? STATUSES.get((int) code) : "spare");
    }

    /** One of {@link #MONITORINGS}. Up to layout 3.1.0 a pre-indication, which is of the ceiling, has a code too. */
    public Signal<String> monitoring() {
        String layout = String.valueOf(run.sourceOf(run.rowAt(run.start())).version());
        int shift = layout.startsWith("3.0") || layout.startsWith("3.1") ? 1 : 0;
        return field(
                Kind.SPEED_MONITORING,
                "M_SDMTYPE",
                code -> code - shift < MONITORINGS.size() ? MONITORINGS.get((int) Math.max(0, code - shift)) : "spare");
    }

    /** The sounds that are being played. They are recorded when they change, from Baseline 3. */
    public Signal<List<String>> sounds() {
        return run.once("sounds", () -> {
            if (run.recorder().isEmpty() || !run.recorder().canHold(Kind.DMI_SOUNDS)) {
                return Signal.<List<String>>unknown();
            }
            Signal.Builder<List<String>> signal =
                    new Signal.Builder<List<String>>(run.recorder().coverage()).assuming(List.of());
            signal.set(run.start(), List.of(), run.rowAt(run.start()), Origin.INFERRED);
            Rows rows = run.recorder().rows(Kind.DMI_SOUNDS);
            for (int i = 0; i < rows.size(); i++) {
                // A short sound may begin and end within one time stamp.
                long time = i > 0 && rows.time(i) == rows.time(i - 1) ? rows.time(i) + 1 : rows.time(i);
                signal.set(time, run.timeline().labels(rows.row(i)), rows.row(i), Origin.RECORDED);
            }
            return signal.build();
        });
    }

    private <T> Signal<T> field(Kind kind, String variable, LongFunction<T> meaning) {
        return run.once(
                variable,
                () -> new Signal.Builder<T>(run.recorder().coverage())
                        .recording(run.recorder().rows(kind), row -> {
                            long raw = run.timeline().payload(row).first(variable);
                            return raw == Timeline.ABSENT ? null : meaning.apply(raw);
                        })
                        .build());
    }

    public Signal<Double> targetDistance() {
        return run.once("target-distance", () -> recorded(Kind.TARGET_DISTANCE, Supervision::metres));
    }

    static double metres(Payload payload) {
        long raw = first(payload, "D_TARGET", "L_TARGET", "D_LOA");
        long scale = payload.first("Q_SCALE");
        return raw == NO_DISTANCE ? Double.NaN : Packet.metres(scale == Timeline.ABSENT ? 1 : scale, raw);
    }

    /** What the recorder alone gives for a speed that a CamCorder may observe too; null for another name. */
    @Nullable
    Signal<Double> recorded(String observed) {
        return switch (observed) {
            case "train" -> run.onboard().speed();
            case "permitted" -> permitted();
            case "target" -> target();
            case "release" -> release();
            default -> null;
        };
    }

    private Signal<Double> speed(String name, Kind baseline2, String... variables) {
        return run.once(name, () -> {
            Signal<Double> recorded = recorded(baseline2, payload -> kmh(first(payload, variables)));
            return new FilmedDisplay(run)
                    .speed(name, run.observations().isEmpty() ? recorded : recorded.or(observed(name)));
        });
    }

    private double kmh(long raw) {
        if (run.isBaseline2()) {
            return Packet.kmh(raw);
        }
        return raw == NO_SPEED || raw == Timeline.ABSENT ? Double.NaN : (double) raw;
    }

    private Signal<Double> recorded(Kind baseline2, Function<Payload, Double> value) {
        Signal.Builder<Double> signal = new Signal.Builder<>(run.recorder().coverage());
        Rows rows = run.recorder().rows(Kind.SPEED_MONITORING, baseline2);
        signal.recording(rows, row -> value.apply(run.timeline().payload(row)));
        return baseline2 == Kind.PERMITTED_SPEED ? signal.build() : new TargetLapses(run).apply(signal.build());
    }

    /** A reading off the video says nothing sure about the time until the next one, so it cannot fail a check. */
    private Signal<Double> observed(String name) {
        Signal.Builder<Double> signal =
                new Signal.Builder<>(new Display(run).notes().coverage());
        Rows rows = run.observations().rows(Kind.OBSERVED_SPEED);
        for (int i = 0; i < rows.size(); i++) {
            if (run.timeline().labels(rows.row(i)).contains(name)) {
                signal.set(
                        rows.time(i),
                        (double) run.timeline().payload(rows.row(i)).first("V_OBSERVED"),
                        rows.row(i),
                        Origin.ASSUMED);
            }
        }
        return signal.build();
    }

    private static long first(Payload payload, String... variables) {
        for (String variable : variables) {
            if (payload.indexOf(variable, 0) >= 0) {
                return payload.first(variable);
            }
        }
        return Timeline.ABSENT;
    }
}

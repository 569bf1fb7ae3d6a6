package org.etcslog.analyzer.internal.run;

import java.util.function.Function;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Payload;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** The speeds and the distance that the DMI shows, in km/h and metres. NaN stands for "not shown". */
public record Supervision(Run run) {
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
            return run.observations().isEmpty() ? recorded : recorded.or(observed(name));
        });
    }

    private double kmh(long raw) {
        if (run.isBaseline2()) {
            Double speed = PositionReports.kmh(raw);
            return speed == null ? Double.NaN : speed;
        }
        return raw == NO_SPEED || raw == Timeline.ABSENT ? Double.NaN : (double) raw;
    }

    private Signal<Double> recorded(Kind baseline2, Function<Payload, Double> value) {
        Signal.Builder<Double> signal = new Signal.Builder<>(run.recorder().coverage());
        Rows rows = run.recorder().rows(Kind.SPEED_MONITORING, baseline2);
        for (int i = 0; i < rows.size(); i++) {
            signal.set(rows.time(i), value.apply(run.timeline().payload(rows.row(i))), rows.row(i), Origin.RECORDED);
        }
        return baseline2 == Kind.PERMITTED_SPEED ? signal.build() : new TargetLapses(run).apply(signal.build());
    }

    /** A reading off the video says nothing sure about the time until the next one, so it cannot fail a check. */
    private Signal<Double> observed(String name) {
        Signal.Builder<Double> signal = new Signal.Builder<>(run.observations().coverage());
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

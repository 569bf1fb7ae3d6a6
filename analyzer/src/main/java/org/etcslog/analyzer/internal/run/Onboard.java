package org.etcslog.analyzer.internal.run;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.decoder.Timeline;
import org.jspecify.annotations.Nullable;

/** Level, mode, speed and brakes: from the recorder, or without one from the position reports that the RBC logged. */
public record Onboard(Run run) {
    public static final Set<Mode> MODES_WITH_MA = EnumSet.of(Mode.FS, Mode.OS, Mode.LS, Mode.AD, Mode.SM);

    private static final int UNKNOWN_LRBG = (1 << 24) - 1;

    public Signal<Level> level() {
        return header("level", run.timeline()::level, PositionReports::level);
    }

    public Signal<Mode> mode() {
        return header("mode", run.timeline()::mode, PositionReports::mode);
    }

    /** In km/h. */
    public Signal<Double> speed() {
        return header(
                "speed",
                row -> {
                    int speed = run.timeline().speed(row);
                    return speed == Timeline.ABSENT ? null : Double.valueOf(speed);
                },
                PositionReports::speed);
    }

    public Signal<Boolean> positionKnown() {
        return header(
                "position-known",
                row -> run.timeline().lrbg(row) != Timeline.ABSENT,
                report -> report.first("NID_LRBG") != UNKNOWN_LRBG);
    }

    /** The operated system version as a number, such as 2.1. A Baseline 2 train operates version 1 only. */
    public Signal<Double> systemVersion() {
        return header(
                "system-version",
                row -> {
                    int code = run.timeline().systemVersion(row);
                    if (code == Timeline.ABSENT) {
                        return run.isBaseline2() ? Double.valueOf(1) : null;
                    }
                    return (code >> 4) + (code & 15) / 10.0;
                },
                report -> null);
    }

    public Signal<Boolean> serviceBrake() {
        return brake(Kind.SERVICE_BRAKE);
    }

    public Signal<Boolean> emergencyBrake() {
        return brake(Kind.EMERGENCY_BRAKE);
    }

    private <T> Signal<T> header(
            String name, IntFunction<@Nullable T> recorded, Function<Packet, @Nullable T> reported) {
        return run.once(name, () -> {
            if (run.recorder().isEmpty()) {
                return PositionReports.signal(run.rbc(), reported);
            }
            Signal.Builder<T> signal = new Signal.Builder<>(run.recorder().coverage());
            Rows rows = run.recorder().rows();
            for (int i = 0; i < rows.size(); i++) {
                T value = recorded.apply(rows.row(i));
                if (value != null) {
                    signal.repeat(rows.time(i), value, rows.row(i), Origin.RECORDED);
                } else {
                    signal.unknown(rows.time(i));
                }
            }
            return signal.build();
        });
    }

    /** A brake command is recorded when it changes, so without a gap "released" holds until one is. */
    private Signal<Boolean> brake(Kind kind) {
        return run.once(kind.id(), () -> {
            Log log = run.recorder();
            if (!log.canHold(kind)) {
                return Signal.<Boolean>unknown();
            }
            Signal.Builder<Boolean> signal = new Signal.Builder<Boolean>(log.coverage()).restingAt(false);
            Rows rows = log.rows(kind);
            if (!log.isEmpty() && (rows.isEmpty() || isApplied(rows.row(0)))) {
                signal.set(run.start(), false, run.rowAt(run.start()), Origin.INFERRED);
            }
            return signal.recording(rows, this::isApplied).build();
        });
    }

    private boolean isApplied(int row) {
        return run.timeline().payload(row).first("M_BRAKE_COMMAND_STATE") == 1;
    }
}

package org.etcslog.analyzer.internal.run;

import java.util.List;
import java.util.function.Function;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** The train's state as its position reports (packets 0 and 1) give it. */
public final class PositionReports {
    private static final int LARGEST_SPEED = 120;
    private static final int STANDSTILL = 127;
    private static final int SPEED_STEP = 5;
    /** M_MODE 12 is SE in system version 1, a mode that no fitted train reports. */
    private static final List<Mode> MODES = List.of(
            Mode.FS, Mode.OS, Mode.SR, Mode.SH, Mode.UN, Mode.SL, Mode.SB, Mode.TR, Mode.PT, Mode.SF, Mode.IS, Mode.NL,
            Mode.LS, Mode.SN, Mode.RV, Mode.PS, Mode.AD, Mode.SM);

    private static final List<Level> LEVELS = List.of(Level.L0, Level.LNTC, Level.L1, Level.L2, Level.L3);

    private PositionReports() {}

    public static @Nullable Packet in(Telegram message) {
        Packet report = message.packet(0);
        return report != null ? report : message.packet(1);
    }

    /** One value of each report in a log. */
    static <T> Signal<T> signal(Log log, Function<Packet, @Nullable T> value) {
        Signal.Builder<T> signal = new Signal.Builder<>(log.coverage());
        for (Telegram message : log.telegrams(Kind.RADIO_TO_TRACK)) {
            Packet report = in(message);
            T reported = report == null ? null : value.apply(report);
            if (reported != null) {
                signal.set(message.time(), reported, message.row(), Origin.INFERRED);
            }
        }
        return signal.build();
    }

    static @Nullable Mode mode(Packet report) {
        return mode(report.first("M_MODE"));
    }

    static @Nullable Mode mode(long code) {
        return code >= 0 && code < MODES.size() ? MODES.get((int) code) : null;
    }

    static @Nullable Level level(Packet report) {
        return level(report.first("M_LEVEL"));
    }

    /** M_LEVEL and M_LEVELTR share their codes. */
    public static @Nullable Level level(long code) {
        return code >= 0 && code < LEVELS.size() ? LEVELS.get((int) code) : null;
    }

    static @Nullable Double speed(Packet report) {
        long code = report.first("V_TRAIN");
        return code == STANDSTILL ? Double.valueOf(0) : kmh(code);
    }

    /** A speed in steps of 5 km/h; null for a special value. */
    static @Nullable Double kmh(long code) {
        return code >= 0 && code <= LARGEST_SPEED ? Double.valueOf((double) code * SPEED_STEP) : null;
    }

    /** Along the train's orientation; NaN if unknown. */
    static double metresFromLrbg(Packet report) {
        double metres = report.metres("D_LRBG");
        return report.first("Q_DIRLRBG") + report.first("Q_DLRBG") == 1 ? -metres : metres;
    }
}

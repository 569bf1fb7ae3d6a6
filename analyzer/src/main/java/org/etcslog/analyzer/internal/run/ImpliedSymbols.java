package org.etcslog.analyzer.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** The DMI symbols that follow from the on-board state and the telegrams, for recorders that hold none. */
record ImpliedSymbols(Run run) {
    private static final Map<String, Mode> ACKNOWLEDGED_MODES = Map.of(
            "ack-os",
            Mode.OS,
            "ack-ls",
            Mode.LS,
            "ack-sh",
            Mode.SH,
            "ack-trip",
            Mode.TR,
            "ack-sr",
            Mode.SR,
            "ack-un",
            Mode.UN,
            "ack-sn",
            Mode.SN,
            "ack-rv",
            Mode.RV);
    private static final Map<String, Level> ACKNOWLEDGED_LEVELS = Map.of(
            "ack-level-0",
            Level.L0,
            "ack-level-ntc",
            Level.LNTC,
            "ack-level-1",
            Level.L1,
            "ack-level-2",
            Level.L2,
            "ack-level-3",
            Level.L3);
    private static final long LONGEST_REQUEST = 15 * 60_000;
    private static final long REACTION = 3_000;
    /** The defaults of T_NVOVTRP and D_NVOVTRP (SUBSET-026 A.3.2). */
    private static final double OVERRIDE_SECONDS = 60;

    private static final double OVERRIDE_METRES = 200;

    Signal<Boolean> of(String code) {
        Onboard onboard = run.onboard();
        if (Symbols.LEVELS.containsValue(code)) {
            return onboard.level().map(level -> code.equals(Symbols.of(level))).inferred();
        }
        if (Symbols.MODES.containsValue(code)) {
            return onboard.mode().map(mode -> code.equals(Symbols.of(mode))).inferred();
        }
        if (Symbols.ANNOUNCED.containsValue(code)) {
            return announcement(code);
        }
        for (Map.Entry<String, String> request : Symbols.REQUESTS.entrySet()) {
            if (request.getValue().equals(code)) {
                return request(request.getKey());
            }
        }
        return switch (code) {
            case Symbols.RADIO -> run.radio().sessions().map(sessions -> !sessions.isEmpty());
            case Symbols.RADIO_LOST -> connectionLost();
            case Symbols.OVERRIDE -> override();
            case Symbols.BRAKE ->
                Signal.derive(
                                List.of(onboard.serviceBrake(), onboard.emergencyBrake()),
                                time -> Boolean.TRUE.equals(
                                                onboard.serviceBrake().value(time))
                                        ? onboard.serviceBrake().at(time)
                                        : onboard.emergencyBrake().at(time))
                        .inferred();
            default -> Signal.unknown();
        };
    }

    /** From an order for a place ahead until the level changes. */
    private Signal<Boolean> announcement(String code) {
        Signal<Level> levels = run.onboard().level();
        Signal<Authority.LevelOrder> orders = run.authority().levelOrder();
        return Signal.derive(List.of(levels, orders), time -> {
            Sample<Level> level = levels.at(time);
            Sample<Authority.LevelOrder> order = orders.at(time);
            if (level == null) {
                return null;
            }
            boolean pending = order != null
                    && order.time() >= level.time()
                    && !order.value().immediate()
                    && order.value().level() != level.value()
                    && code.equals(Symbols.ANNOUNCED.get(order.value().level()));
            Origin origin = pending
                            || run.primary().coverage().isComplete(level.time() - 1, time)
                            || level.time() == run.start()
                    ? Origin.INFERRED
                    : Origin.ASSUMED;
            return new Sample<>(
                    time, pending, pending ? Objects.requireNonNull(order).row() : level.row(), origin);
        });
    }

    /**
     * A driver can only acknowledge what the DMI asks for, so each acknowledgement shows a request, which is taken to
     * begin with what caused it. A request that was never answered leaves no trace, hence only an assumed "no".
     */
    private Signal<Boolean> request(String action) {
        Signal.Builder<Boolean> signal =
                new Signal.Builder<Boolean>(run.recorder().coverage()).assuming(false);
        Rows actions = run.recorder().rows(Kind.DRIVER_ACTION);
        long previous = run.start();
        for (int i = 0; i < actions.size(); i++) {
            if (run.timeline().labels(actions.row(i)).contains(action)) {
                long answered = actions.time(i);
                long earliest = Math.max(previous, answered - LONGEST_REQUEST);
                signal.set(
                        Math.max(earliest, cause(action, earliest, answered)), true, actions.row(i), Origin.INFERRED);
                signal.set(answered, false, actions.row(i), Origin.ASSUMED);
                previous = answered;
            }
        }
        return signal.build();
    }

    /** The order or the change of level or mode that led to an acknowledgement. */
    private long cause(String action, long earliest, long answered) {
        long cause = answered - REACTION;
        Mode mode = ACKNOWLEDGED_MODES.get(action);
        Sample<Mode> inMode = run.onboard().mode().at(answered - 1);
        Sample<Level> inLevel = run.onboard().level().at(answered - 1);
        if (inMode != null && inMode.value() == mode) {
            cause = Math.min(cause, inMode.time());
        } else if (inLevel != null && inLevel.value() == ACKNOWLEDGED_LEVELS.get(action)) {
            cause = Math.min(cause, inLevel.time());
        }
        List<Telegram> received = run.received();
        for (int i = Telegram.ceiling(received, earliest);
                i < received.size() && received.get(i).time() < cause;
                i++) {
            if (orders(received.get(i), action, mode)) {
                return received.get(i).time();
            }
        }
        return cause;
    }

    private static boolean orders(Telegram telegram, String action, @Nullable Mode mode) {
        if (mode == null) {
            Packet order = telegram.packet(41);
            return order != null && PositionReports.level(order.first("M_LEVELTR")) == ACKNOWLEDGED_LEVELS.get(action);
        }
        return mode == Mode.SR
                ? telegram.number() == 2
                : (mode == Mode.OS || mode == Mode.LS || mode == Mode.SH) && telegram.packet(80) != null;
    }

    private Signal<Boolean> connectionLost() {
        Signal<Set<Integer>> sessions = run.radio().sessions();
        return Signal.derive(List.of(sessions), time -> {
            Sample<Set<Integer>> now = sessions.at(time);
            if (now == null) {
                return null;
            }
            boolean lost = now.value().isEmpty() && run.timeline().kind(now.row()) == Kind.RADIO_ERROR;
            return new Sample<>(time, lost, now.row(), lost ? Origin.INFERRED : Origin.ASSUMED);
        });
    }

    /** From the driver's selection until the recorder notes its end, its time or distance runs out, or SR is left. */
    private Signal<Boolean> override() {
        Signal.Builder<Boolean> signal =
                new Signal.Builder<Boolean>(run.recorder().coverage()).assuming(false);
        Rows rows = run.recorder().rows(Kind.DRIVER_ACTION, Kind.ONBOARD_EVENT);
        for (int i = 0; i < rows.size(); i++) {
            if (run.timeline().kind(rows.row(i)) != Kind.DRIVER_ACTION
                    || !run.timeline().labels(rows.row(i)).contains("override")) {
                continue;
            }
            long selected = rows.time(i);
            double seconds = Objects.requireNonNullElse(
                    run.nationalValues().value("T_NVOVTRP").value(selected), OVERRIDE_SECONDS);
            double metres = Objects.requireNonNullElse(
                    run.nationalValues().value("D_NVOVTRP").value(selected), OVERRIDE_METRES);
            long end = Math.min(
                    selected + Math.round(seconds * 1000), run.odometer().timeAfter(selected, metres));
            end = Math.min(end, run.onboard().mode().nextChange(selected + REACTION));
            int endRow = run.rowAt(end);
            Origin origin =
                    run.nationalValues().value("T_NVOVTRP").at(selected) == null ? Origin.ASSUMED : Origin.INFERRED;
            for (int k = i + 1; k < rows.size() && rows.time(k) <= end; k++) {
                List<String> labels = run.timeline().labels(rows.row(k));
                if (labels.contains("override-ended")
                        || (labels.contains("override") && run.timeline().kind(rows.row(k)) == Kind.DRIVER_ACTION)) {
                    end = rows.time(k);
                    endRow = rows.row(k);
                    origin = Origin.INFERRED;
                }
            }
            signal.set(selected, true, rows.row(i), Origin.INFERRED);
            if (end <= run.end()) {
                signal.set(end, false, endRow, origin);
            }
        }
        return signal.build();
    }
}

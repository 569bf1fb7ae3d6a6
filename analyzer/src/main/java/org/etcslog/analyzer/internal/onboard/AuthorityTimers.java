package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.etcslog.analyzer.internal.run.Rows;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.decoder.Kind;
import org.jspecify.annotations.Nullable;

/** Folds the MA in force, which time-outs (3.8.4) and a stop by the service brake (A.3.4) shorten between telegrams. */
final class AuthorityTimers {
    /** The brake follows an error within this time. */
    private static final long REACTION = 2_000;

    private final Run run;
    private final Signal.Builder<Optional<MovementAuthority>> signal;
    private final Deque<Long> stops;
    private long endTimerStarted = Signal.NEVER;
    private long now;

    AuthorityTimers(Run run) {
        this.run = run;
        signal = new Signal.Builder<>(run.primary().coverage());
        stops = new ArrayDeque<>(forcedStops());
        now = run.start();
    }

    Signal<Optional<MovementAuthority>> fold(List<Journal.Entry> entries) {
        for (Journal.Entry entry : entries) {
            expire(entry.time());
            now = entry.time();
            if (entry instanceof Journal.Taken taken) {
                take(taken);
            } else if (entry instanceof Journal.Deleted deleted && !deleted.unknown()) {
                signal.set(now, Optional.empty(), deleted.row(), Origin.INFERRED);
            } else {
                signal.unknown(now);
            }
        }
        expire(run.end());
        return signal.build();
    }

    private void take(Journal.Taken taken) {
        MovementAuthority ma = Authorities.changed(run, held(), taken.datum());
        MovementAuthority.EndTimer timer = ma.endTimer();
        long reached = timer == null ? Signal.NEVER : OnboardModel.maxFrontAt(run, timer.start(), now);
        // A timer that is running goes on; one whose start lies behind the train has expired (3.8.4.1.3, 3.8.4.1.4).
        endTimerStarted = reached > now ? reached : endTimerStarted <= now ? endTimerStarted : -Signal.NEVER;
        signal.set(now, Optional.of(ma), taken.datum().row(), taken.origin());
    }

    private @Nullable MovementAuthority held() {
        Optional<MovementAuthority> held = signal.current(now);
        return held == null ? null : held.orElse(null);
    }

    private void expire(long until) {
        for (MovementAuthority ma = held(); ma != null; ma = held()) {
            while (!stops.isEmpty() && stops.getFirst() <= now) {
                stops.removeFirst();
            }
            long time = Math.min(
                    stops.isEmpty() ? Signal.NEVER : stops.getFirst(),
                    ma.endTimer() == null
                            ? Signal.NEVER
                            : endTimerStarted + ma.endTimer().millis());
            double place = time > until ? Double.NaN : run.odometer().interpolate(Math.max(time, now));
            if (ma.endSpeedExpires() < time) {
                time = ma.endSpeedExpires();
                place = ma.end();
            }
            for (MovementAuthority.Section section : ma.sections()) {
                if (section.expires() < time
                        && section.expires() <= until
                        && isShortOf(section.timerStop(), Math.max(section.expires(), now))) {
                    time = section.expires();
                    place = section.start();
                }
            }
            if (time > until || Double.isNaN(place + ma.end())) {
                return;
            }
            now = Math.max(now, time);
            Sample<Optional<MovementAuthority>> before = signal.sample(now);
            if (before != null) {
                signal.set(
                        now,
                        Optional.of(ma.withdrawnTo(Math.min(place, ma.end()))),
                        before.row(),
                        before.origin().and(Origin.INFERRED));
            }
        }
    }

    private boolean isShortOf(double place, long time) {
        return run.odometer().interpolate(time) - run.odometer().doubt(time) < place;
    }

    /** When the service brake has stopped the train after a balise error, or for want of a radio message. */
    private List<Long> forcedStops() {
        List<Long> times = new ArrayList<>();
        Rows errors = run.recorder().rows(Kind.BALISE_ERROR);
        for (int i = 0; i < errors.size(); i++) {
            if (Boolean.TRUE.equals(run.onboard().serviceBrake().value(errors.time(i) + REACTION))) {
                times.add(standstill(errors.time(i), Signal.NEVER));
            }
        }
        for (RadioContact.Loss loss : new RadioContact(run).losses()) {
            if (loss.reaction() == RadioContact.Reaction.SERVICE_BRAKE) {
                times.add(standstill(loss.from(), loss.to()));
            }
        }
        Collections.sort(times);
        return times;
    }

    private long standstill(long from, long to) {
        Signal<Double> speed = run.onboard().speed();
        for (long time = from; time < to; time = speed.nextChange(time)) {
            Double kmh = speed.value(time);
            if (kmh == null || kmh == 0) {
                return kmh == null ? Signal.NEVER : time;
            }
        }
        return Signal.NEVER;
    }
}

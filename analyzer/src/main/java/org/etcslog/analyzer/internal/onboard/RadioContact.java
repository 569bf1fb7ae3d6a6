package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.analyzer.internal.run.Onboard;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.run.Telegram;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.jspecify.annotations.Nullable;

/** The supervision of the safe radio connection (3.16.3.4). */
public record RadioContact(Run run) {
    private static final int RADIO_HOLE = 4;

    /** By M_NVCONTACT. */
    public enum Reaction {
        TRIP,
        SERVICE_BRAKE,
        NONE
    }

    /** T_NVCONTACT has run out at {@code from}, and no message comes before {@code to}. The row is the last message. */
    public record Loss(long from, long to, Reaction reaction, int row) {}

    /** When a telegram was sent by its T_TRAIN, on the recorder's clock; where that is not known, when it arrived. */
    public static long stamp(Run run, Telegram telegram) {
        return telegram.number() == Telegram.BALISE
                ? telegram.time()
                : telegram.time() - Math.max(0, run.radio().age(telegram));
    }

    /** The last consistent message up to a time, if the recording is complete since. */
    public @Nullable Telegram lastMessage(long time) {
        Telegram last = run.radio().lastReceived(time);
        while (last != null && OnboardModel.journal(run).hasErrors() && isInconsistent(last)) {
            last = run.radio().lastReceived(last.time() - 1);
        }
        return last;
    }

    private boolean isInconsistent(Telegram message) {
        Reception reception = new OnboardModel(run).reception(message.row());
        return reception != null && reception.ruling().isError();
    }

    /** Those in a mode with an MA, outside the radio holes that the track has announced. */
    public List<Loss> losses() {
        return run.once("contact-losses", () -> {
            List<Loss> losses = new ArrayList<>();
            Signal<NationalValues.InForce> values = new NationalValues(run).inForce();
            Signal<Double> limits = new NationalValues(run).value("T_NVCONTACT");
            List<Telegram> messages = run.recorder().telegrams(Kind.RADIO_TO_TRAIN);
            for (int i = 0; i < messages.size(); i++) {
                Telegram last = messages.get(i);
                long next = i + 1 < messages.size() ? messages.get(i + 1).time() : run.end();
                Sample<Double> seconds = limits.at(next);
                double limit =
                        seconds == null || seconds.origin() == Origin.ASSUMED ? Double.NaN : seconds.value() * 1000;
                Sample<NationalValues.InForce> national = values.at(next);
                // Few messages are half as old as the limit, and reading a message's age takes time.
                if (national != null && (double) (next - last.time()) > limit / 2) {
                    long from = Math.max(stamp(run, last) + (long) limit, Math.max(last.time(), national.time()));

                    if (from < next && isSupervised(last.time(), from)) {
                        losses.add(new Loss(from, next, national.value().contactReaction(), last.row()));
                    }
                }
            }
            return losses;
        });
    }

    private boolean isSupervised(long since, long time) {
        Sample<Level> level = run.onboard().level().at(time);
        Mode mode = run.onboard().mode().value(time - Run.REPORT_LAG / 10);
        return level != null
                && OnboardModel.hasRbc(level.value())
                && level.time() <= since
                && mode != null
                && Onboard.MODES_WITH_MA.contains(mode)
                && run.recorder().coverage().isComplete(since, time)
                && !touchesRadioHole(since, time);
    }

    private boolean touchesRadioHole(long since, long time) {
        double from = run.odometer().interpolate(since) - SpeedLimits.LONGEST_TRAIN;
        double to = run.odometer().interpolate(time) + OnboardModel.placeDoubt(run, time);
        for (Journal.Taken taken : OnboardModel.journal(run).given(Information.TRACK_CONDITION)) {
            Packet packet = taken.datum().packet();
            double start = taken.datum().reference();
            for (Packet condition : packet.each("D_TRACKCOND")) {
                start += packet.metres(condition.first("D_TRACKCOND"));
                double end = start + packet.metres(condition.first("L_TRACKCOND"));
                if (Math.max(condition.first("M_TRACKCOND"), condition.first("M_TRACKCONDBC")) == RADIO_HOLE
                        && taken.time() <= time
                        && !(start > to || end < from)) {
                    return true;
                }
            }
        }
        return false;
    }
}

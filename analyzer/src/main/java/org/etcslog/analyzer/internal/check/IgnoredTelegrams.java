package org.etcslog.analyzer.internal.check;

import java.util.List;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.onboard.Reception;
import org.etcslog.analyzer.internal.run.Packet;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Telegram;
import org.jspecify.annotations.Nullable;

/** Words what the on-board had to ignore, for the evidence. */
public final class IgnoredTelegrams {
    private IgnoredTelegrams() {}

    /** The error with which the on-board threw away the telegram in a row; null if it did not. */
    public static @Nullable Fact error(Run run, int row) {
        Reception reception = run.recorder().isEmpty() ? null : new OnboardModel(run).reception(row);
        return reception == null || !reception.ruling().isError()
                ? null
                : new Fact(reception.ruling().detail(), reception.ruling().row(), false);
    }

    /** The ruling on a packet, or with null on the whole telegram. */
    static Fact fact(Reception reception, @Nullable Packet packet) {
        return new Fact(
                reception.words(packet), packet == null ? reception.telegram().row() : packet.row(), true);
    }

    /** The first packet with one of these numbers in a window that had to be ignored. */
    static List<Fact> first(Run run, long from, long to, int... numbers) {
        List<Telegram> received = run.received();
        for (int i = Telegram.ceiling(received, from);
                i < received.size() && received.get(i).time() <= to;
                i++) {
            for (int number : numbers) {
                Packet packet = received.get(i).packet(number);
                Reception reception = packet == null ? null : new OnboardModel(run).reception(packet.row());
                if (packet != null && reception != null && reception.heeded(number) == null) {
                    return List.of(fact(reception, packet));
                }
            }
        }
        return List.of();
    }
}

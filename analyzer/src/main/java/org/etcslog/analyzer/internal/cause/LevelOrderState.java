package org.etcslog.analyzer.internal.cause;

import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Probe;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.run.Authority;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.words.Phrases;
import org.etcslog.analyzer.internal.words.Words;
import org.etcslog.decoder.Payload;
import org.jspecify.annotations.Nullable;

/** A level transition order whose first level is not the train's: when it announces that level, or when it is due. */
record LevelOrderState(Stage stage) implements Probe {
    /** The values of {@code level-order}. */
    enum Stage {
        ANNOUNCED,
        DUE
    }

    @Override
    public Stream<Match> matches(Scope scope, long from, long to) {
        Run run = scope.run();
        Signal<Authority.LevelOrder> orders = run.authority().levelOrder();
        return orders.samples().stream()
                .filter(order -> order.time() <= to && orders.nextChange(order.time()) >= from && isBinding(run, order))
                .flatMap(order -> Stream.ofNullable(match(run, order, orders.nextChange(order.time()))));
    }

    /** Of several levels in one order the on-board picks one that it has, which no record tells. */
    private static boolean isBinding(Run run, Signal.Sample<Authority.LevelOrder> order) {
        Payload fields = run.timeline().payload(order.row());
        return run.onboard().level().value(order.time() - 1) != order.value().level()
                && fields.indexOf("M_LEVELTR", fields.indexOf("M_LEVELTR", 0) + 1) < 0;
    }

    private @Nullable Match match(Run run, Signal.Sample<Authority.LevelOrder> order, long replaced) {
        Fact given = new Fact(Phrases.of("level-order.given", order.value().level()), order.row(), false);
        if (stage == Stage.ANNOUNCED) {
            return order.value().immediate() ? null : Probe.match(order.time(), given);
        }
        double ahead = order.value().location() - run.odometer().interpolate(order.time());
        long due = order.value().immediate() ? order.time() : run.odometer().timeAfter(order.time(), ahead);
        return due >= replaced
                ? null
                : Probe.match(
                        due,
                        new Fact(Phrases.of("level-order.due", order.value().level()), run.rowAt(due), true),
                        given);
    }

    @Override
    public Text describe(Scope scope) {
        return Words.numbered("packet", 41);
    }
}

package org.etcslog.analyzer.internal.cause;

import java.util.stream.Stream;
import org.etcslog.analyzer.Text;
import org.etcslog.analyzer.internal.check.Fact;
import org.etcslog.analyzer.internal.check.Match;
import org.etcslog.analyzer.internal.check.Probe;
import org.etcslog.analyzer.internal.check.Scope;
import org.etcslog.analyzer.internal.onboard.LevelOrder;
import org.etcslog.analyzer.internal.onboard.OnboardModel;
import org.etcslog.analyzer.internal.run.Run;
import org.etcslog.analyzer.internal.run.Signal;
import org.etcslog.analyzer.internal.run.Signal.Origin;
import org.etcslog.analyzer.internal.run.Signal.Sample;
import org.etcslog.analyzer.internal.words.Words;
import org.jspecify.annotations.Nullable;

/** An order for another level than the train's: when it announces that level, or when it is due. */
record LevelOrderState(Stage stage) implements Probe {
    /** The values of {@code level-order}. */
    enum Stage {
        ANNOUNCED,
        DUE
    }

    @Override
    public Stream<Match> matches(Scope scope, long from, long to) {
        Run run = scope.run();
        Signal<LevelOrder> orders = new OnboardModel(run).transitions().lastOrder();
        return orders.samples().stream()
                .filter(order -> order.time() <= to && orders.nextChange(order.time()) >= from && isBinding(run, order))
                .flatMap(order -> Stream.ofNullable(match(run, order, orders.nextChange(order.time()))));
    }

    private static boolean isBinding(Run run, Sample<LevelOrder> order) {
        return order.value().isCertain()
                && order.origin() != Origin.ASSUMED
                && run.onboard().level().value(order.time() - 1)
                        != order.value().level();
    }

    private @Nullable Match match(Run run, Sample<LevelOrder> order, long replaced) {
        Fact given = new Fact(Words.of("level-order.given", order.value().level()), order.row(), false);
        if (stage == Stage.ANNOUNCED) {
            return order.value().immediate() ? null : Probe.match(order.time(), given);
        }
        long due = order.value().immediate()
                ? order.time()
                : run.odometer().timeAt(order.value().location(), order.time());
        return due >= replaced
                ? null
                : Probe.match(
                        due, new Fact(Words.of("level-order.due", order.value().level()), run.rowAt(due), true), given);
    }

    @Override
    public Text describe(Scope scope) {
        return Words.numbered("packet", 41);
    }
}

package org.etcslog.samples.internal.write;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.etcslog.decoder.Kind;
import org.etcslog.samples.internal.play.Item;
import org.etcslog.samples.internal.play.Limits;
import org.jspecify.annotations.Nullable;

/** The supervised speeds: one record in Baseline 3 and in layout 2.0.0, and one for each changed value in between. */
final class SpeedRecords {
    private static final int NONE = 1023;
    private static final int NONE_IN_BASELINE_2 = 127;
    private static final int INTERVENTION_MARGIN = 6;

    private SpeedRecords() {}

    /** {@code recorder} has a record filled in if its layout has that kind. */
    static void write(Item.Speeds speeds, BiConsumer<Kind, Consumer<Form>> recorder) {
        Limits before = speeds.before();
        Limits now = speeds.now();
        recorder.accept(Kind.SPEED_MONITORING, form -> {
            if (form.has("V_PERM")) {
                monitoring(form, now);
            } else {
                indications(form, now);
            }
        });
        if (now == null) {
            return;
        }
        record Single(Kind kind, String name, ToLongFunction<Limits> value) {}
        for (Single single : List.of(
                new Single(Kind.MOST_RESTRICTIVE_SPEED, "V_MRSP", l -> Packets.speed(l.ceiling())),
                new Single(Kind.PERMITTED_SPEED, "V_PERMITTED", l -> Packets.speed(l.permitted())),
                new Single(Kind.TARGET_SPEED, "V_LOA", l -> Packets.speed(l.targetOrCeiling())),
                new Single(Kind.TARGET_DISTANCE, "D_LOA", l -> l.target() == null ? -1 : l.distance()),
                new Single(
                        Kind.RELEASE_SPEED, "V_RELEASE", l -> l.release() == null ? -1 : Packets.speed(l.release())))) {
            long value = single.value().applyAsLong(now);
            if (value >= 0 && (before == null || value != single.value().applyAsLong(before))) {
                recorder.accept(single.kind(), form -> form.set(single.name(), value));
            }
        }
    }

    private static void monitoring(Form form, @Nullable Limits now) {
        Integer target = now == null ? null : now.target();
        // The layouts that lack M_TTI count a pre-indication before target speed monitoring.
        int targetMonitoring = form.has("M_TTI") ? 1 : 2;
        form.set("M_SDMTYPE", target == null ? 0 : targetMonitoring)
                .set("M_SDMSUPSTAT", target == null ? 0 : 1)
                .set("V_PERM", now == null ? NONE : now.permitted())
                .set("V_SBI", now == null ? NONE : now.permitted() + INTERVENTION_MARGIN)
                .set("V_TARGET", target == null ? NONE : target)
                .set("D_TARGET", now == null || target == null ? Lengths.NO_DISTANCE : now.distance())
                .set("V_RELEASE", now == null || now.release() == null ? NONE : now.release());
    }

    private static void indications(Form form, @Nullable Limits now) {
        Integer target = now == null ? null : now.target();
        Integer release = now == null ? null : now.release();
        form.set("V_PERMITTED", now == null ? 0 : Packets.speed(now.permitted()))
                .set("V_TARGET", target == null ? NONE_IN_BASELINE_2 : Packets.speed(target))
                .set("L_TARGET", now == null ? 0 : now.distance())
                .set("V_RELEASE", release == null ? 0 : Packets.speed(release));
        List.of("V_PERMITTED", "V_TARGET", "L_TARGET", "V_RELEASE").forEach(name -> form.set("Q_CHANGED_" + name, 1));
    }
}

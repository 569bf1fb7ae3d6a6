package org.etcslog.analyzer.internal.onboard;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.analyzer.internal.run.LinkedGroup;
import org.etcslog.analyzer.internal.run.Telegram;
import org.jspecify.annotations.Nullable;

/** The balise groups that linking announces ahead of the train, in their order (3.4.4). */
public record Linking(List<Announced> groups) {
    public static final Linking NONE = new Linking(List.of());

    /**
     * One announced group.
     *
     * @param group as the timeline codes it
     * @param reaction Q_LINKREACTION
     * @param accuracy in metres
     */
    public record Announced(int group, double place, int orientation, int reaction, double accuracy, int row) {
        /** A group for repositioning is announced without its identity. */
        public boolean isAnonymous() {
            return (group & Telegram.UNKNOWN_GROUP) == Telegram.UNKNOWN_GROUP;
        }
    }

    /** New linking replaces the stored one from its reference on (3.7.3.1 m, n). */
    Linking with(Datum datum) {
        List<Announced> all = new ArrayList<>();
        if (datum.isInfill()) {
            groups.stream().filter(link -> link.place() <= datum.reference()).forEach(all::add);
        }
        double place = datum.reference();
        for (LinkedGroup link : datum.telegram().linkedGroups(datum.packet())) {
            place += link.metres();
            all.add(new Announced(
                    link.group(), place, link.orientation(), link.reaction(), link.accuracy(), datum.row()));
        }
        return new Linking(all);
    }

    @Nullable
    Announced find(int group) {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).group() == group) {
                return groups.get(i);
            }
        }
        return null;
    }

    /** The group that the train expects next, after the one that it has read last, if its place lies ahead. */
    @Nullable
    Announced expected(int lastRead, double front) {
        Announced read = find(lastRead);
        for (int i = read == null ? 0 : groups.indexOf(read) + 1; i < groups.size(); i++) {
            if (groups.get(i).place() > front) {
                return groups.get(i);
            }
        }
        return null;
    }

    /** Without what lies beyond a shortened MA (A.3.4). */
    Linking upTo(double place) {
        return new Linking(groups.stream().filter(link -> link.place() <= place).toList());
    }
}

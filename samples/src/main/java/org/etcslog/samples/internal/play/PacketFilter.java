package org.etcslog.samples.internal.play;

import java.util.ArrayList;
import java.util.List;
import org.etcslog.decoder.Level;
import org.etcslog.decoder.Mode;
import org.etcslog.samples.internal.story.Content;
import org.etcslog.samples.internal.story.Defect;
import org.etcslog.samples.internal.story.TrackInformation;
import org.etcslog.samples.internal.story.TrackInformation.Authority;
import org.etcslog.samples.internal.story.TrackInformation.LevelOrder;
import org.etcslog.samples.internal.story.TrackInformation.Order;

/**
 * What the on-board takes of what it reads, after SUBSET-026 4.8. It is written apart from the analyzer's model, so that
 * each tests the other.
 */
final class PacketFilter {
    enum Origin {
        BALISE,
        RBC,
        ACCEPTING_RBC
    }

    private record Stored(Content content, Origin origin) {}

    private final World world;
    private final List<Stored> forNextLevel = new ArrayList<>();
    private final List<Content> forNextRbc = new ArrayList<>();

    PacketFilter(World world) {
        this.world = world;
    }

    void take(Content content, Origin origin) {
        if (world.has(Defect.NO_FILTER)) {
            content.all(TrackInformation.OtherDirection.class).forEach(other -> take(other.content(), origin));
            content.all(LevelOrder.class).forEach(world.modes::order);
            obey(content);
        } else if (origin == Origin.ACCEPTING_RBC) {
            forNextRbc.add(content);
        } else {
            sort(content, origin);
        }
    }

    /** The level is about to change, and what was stored for that is looked at again (4.8.5.5). */
    Content releaseFor(Level next) {
        List<TrackInformation> parts = new ArrayList<>();
        for (Stored stored : forNextLevel) {
            stored.content().parts().stream()
                    .filter(part -> suits(part, stored.origin(), next) && suitsTheMode(part))
                    .forEach(parts::add);
        }
        forNextLevel.clear();
        return new Content(parts);
    }

    void handedOver() {
        List<Content> stored = List.copyOf(forNextRbc);
        forNextRbc.clear();
        stored.forEach(content -> take(content, Origin.RBC));
    }

    void obey(Content content) {
        if (content.has(Order.STOP)) {
            world.modes.signalAtStop();
        }
        content.all(TrackInformation.NationalValues.class).forEach(world.national::accept);
        world.supervision.accept(content);
        if (content.first(Authority.class) != null) {
            world.modes.authorised();
        }
        content.all(TrackInformation.Text.class).forEach(world.texts::add);
        world.sessions.accept(content);
    }

    private void sort(Content content, Origin origin) {
        LevelOrder order = content.first(LevelOrder.class);
        Level level = world.modes.level();
        Level next = order != null ? order.to() : world.modes.announced();
        List<TrackInformation> now = new ArrayList<>();
        List<TrackInformation> later = new ArrayList<>();
        for (TrackInformation part : content.parts()) {
            if (suits(part, origin, level)) {
                if (suitsTheMode(part)) {
                    now.add(part);
                }
            } else if ((next == Level.L1 || next == Level.L2) && suits(part, origin, next)) {
                later.add(part);
            }
        }
        if (!later.isEmpty()) {
            forNextLevel.add(new Stored(new Content(later), origin));
        }
        obey(new Content(now));
        if (order != null) {
            world.modes.order(order);
        }
    }

    /** The table of 4.8.3, and its exception [4]. */
    private static boolean suits(TrackInformation part, Origin origin, Level level) {
        boolean radio = origin != Origin.BALISE;
        if (part instanceof Authority authority) {
            return level == (radio ? Level.L2 : Level.L1) && authority.described() >= authority.end();
        }
        if (part instanceof TrackInformation.Tsr
                || part instanceof TrackInformation.Revocation
                || part instanceof TrackInformation.Text) {
            return radio ? level == Level.L2 : level != Level.LNTC;
        }
        if (part instanceof TrackInformation.NationalValues) {
            return !radio || level == Level.L2;
        }
        return !(part instanceof TrackInformation.Handover) || level == Level.L2;
    }

    /** The table of 4.8.4. */
    private boolean suitsTheMode(TrackInformation part) {
        Mode mode = world.modes.mode();
        if (part instanceof Authority authority) {
            return authority.infill() != null ? mode == Mode.FS || mode == Mode.LS : mode != Mode.SH && mode != Mode.TR;
        }
        return mode != Mode.SH || part instanceof Order || part instanceof TrackInformation.NationalValues;
    }
}

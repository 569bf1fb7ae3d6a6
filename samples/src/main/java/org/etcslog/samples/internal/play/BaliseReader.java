package org.etcslog.samples.internal.play;

import java.util.List;
import org.etcslog.decoder.Kind;
import org.etcslog.decoder.Mode;
import org.etcslog.samples.internal.story.Beat;
import org.etcslog.samples.internal.story.Content;
import org.etcslog.samples.internal.story.Defect;
import org.etcslog.samples.internal.story.TrackInformation;
import org.jspecify.annotations.Nullable;

/** Reads the groups that the train passes, and checks them against the linking. */
final class BaliseReader {
    private static final long REACTION = 300;
    /** How far past its place a group counts as missed: its location accuracy and the odometer's doubt. */
    private static final double WINDOW = 30;

    private static final int LINKING_ERROR = 0;
    private static final int INCONSISTENT = 1;

    private final World world;
    private @Nullable Group lrbg;

    BaliseReader(World world, @Nullable Group lrbg) {
        this.world = world;
        this.lrbg = lrbg;
    }

    @Nullable
    Group lrbg() {
        return lrbg;
    }

    void forgetPosition() {
        lrbg = null;
    }

    void pass(double from, double to) {
        for (Group group : List.copyOf(world.track.between(from, to))) {
            if (group.fate() != Beat.Fate.LOST) {
                read(group);
            }
        }
        for (Group group : world.track.between(from - WINDOW, to - WINDOW)) {
            if (group.fate() == Beat.Fate.LOST && expected(group)) {
                fail(group, LINKING_ERROR);
            }
        }
    }

    private void read(Group group) {
        Content content = group.content();
        TrackInformation.Authority authority = content.first(TrackInformation.Authority.class);
        List<Group> linking = authority == null ? List.of() : world.track.linking(group.at(), authority.end());
        for (int passed = 0; passed < group.balises(); passed++) {
            int index = group.reverse() ? group.balises() - 1 - passed : passed;
            world.record(new Item.Telegram(group, index, linking));
        }
        if (group.fate() == Beat.Fate.REJECTED) {
            world.clock.after(REACTION, () -> fail(group, INCONSISTENT));
            return;
        }
        if (group.linked()) {
            lrbg = group;
            world.clock.after(REACTION + 100, world.sessions::report);
        }
        if (group.fate() == Beat.Fate.DELIVERED) {
            world.clock.after(REACTION, () -> world.filter.take(content, PacketFilter.Origin.BALISE));
        }
    }

    private boolean expected(Group group) {
        Double end = world.supervision.end();
        return end != null && group.at() <= end && world.modes.mode() != Mode.SN && !world.has(Defect.NO_LINKING);
    }

    private void fail(Group group, int error) {
        world.record(new Item.Failure(Kind.BALISE_ERROR, group.id(), error));
        world.sessions.reportError(error);
        Beat.Reaction reaction = expected(group) ? group.reaction() : Beat.Reaction.BRAKE;
        if (reaction == Beat.Reaction.TRIP) {
            world.modes.trip("balise-read-error");
        } else if (reaction == Beat.Reaction.BRAKE) {
            world.brakes.apply(Brakes.Reason.UNTIL_STANDSTILL);
            world.dmi.status("balise-read-error");
        }
    }
}

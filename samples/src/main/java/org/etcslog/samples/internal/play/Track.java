package org.etcslog.samples.internal.play;

import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.etcslog.samples.internal.story.Beat;
import org.etcslog.samples.internal.story.Content;
import org.etcslog.samples.internal.story.TrackInformation;

/** The balise groups: those of the story, and location groups between them. */
final class Track {
    private static final double SPACING = 700;
    private static final double CLEARANCE = 120;
    private static final int LONGEST_LINKING = 30;

    private final NavigableMap<Double, Group> groups = new TreeMap<>();
    private final Fittings fittings;
    private final Noise noise;
    private final int part;
    private double laidTo;

    Track(List<Beat> beats, double from, Fittings fittings, Noise noise, int part) {
        this.fittings = fittings;
        this.noise = noise;
        this.part = part;
        for (Beat beat : beats) {
            if (beat instanceof Beat.Balise b) {
                groups.put(b.at(), fittings.storyGroup(id(b.at()), b));
            }
        }
        laidTo = (Math.floor(from / SPACING) - 1.5) * SPACING;
    }

    /** The linked group at or behind a place. */
    Group behind(double place) {
        List<Group> passed = linking(place - 2 * SPACING, place);
        return passed.get(passed.size() - 1);
    }

    /** The groups after {@code from}, up to and including {@code to}. */
    Collection<Group> between(double from, double to) {
        layTo(to);
        return to <= from ? List.of() : groups.subMap(from, false, to, true).values();
    }

    List<Group> linking(double from, double to) {
        return between(from, to).stream()
                .filter(Group::linked)
                .limit(LONGEST_LINKING)
                .toList();
    }

    private void layTo(double place) {
        for (; laidTo <= place + SPACING; laidTo += SPACING) {
            boolean foreign = noise.on() && noise.below(3) == 0;
            lay(laidTo, true, foreign ? Content.of(TrackInformation.Order.FOREIGN_DATA) : Content.of());
            if (noise.on() && noise.below(3) == 0) {
                lay(laidTo + 200 + noise.below(300), false, Content.of(TrackInformation.Order.FOREIGN_DATA));
            }
        }
    }

    private void lay(double at, boolean linked, Content content) {
        if (groups.subMap(at - CLEARANCE, at + CLEARANCE).isEmpty()) {
            groups.put(at, fittings.locationGroup(id(at), at, linked, content));
        }
    }

    private int id(double at) {
        return renumbered(2100 + Math.round(at / 10), part);
    }

    static int renumbered(long id, int part) {
        return 100 + Math.floorMod(id - 100 + part * 1237L, 16_000);
    }
}

package org.etcslog.samples.internal.play;

import org.etcslog.decoder.Level;
import org.etcslog.samples.LineOption;
import org.etcslog.samples.internal.story.Beat;
import org.etcslog.samples.internal.story.Content;
import org.etcslog.samples.internal.story.Start;
import org.etcslog.samples.internal.story.Story;
import org.etcslog.samples.internal.story.TrackInformation;
import org.etcslog.samples.internal.story.TrackInformation.Authority;
import org.etcslog.samples.internal.story.TrackInformation.LevelOrder;
import org.etcslog.samples.internal.story.TrackInformation.Order;
import org.etcslog.samples.internal.story.TrackInformation.Text;
import org.etcslog.samples.internal.story.TrackInformation.Tsr;

/** What the line options add to groups and messages. None of it may change what a sound on-board does in the story. */
final class Fittings {
    /** Short, so that a telegram with the story's text as well stays within its 830 bits. */
    private static final Text OTHER_TEXT = Text.lasting("Kanal R4", 8);

    private static final int IDLE_TSR = 40;
    private static final int FAR_TSR = 41;
    private static final int ABSENT_TSR = 42;
    private static final double BEYOND_THE_STORY = 1000;
    private static final double TSR_REACH = 20_000;

    private final Start line;
    private final double farTsr;

    Fittings(Story story) {
        this.line = story.start();
        Double first = line.ma();
        double furthest = first == null ? 0 : first;
        for (Beat beat : story.beats()) {
            Authority authority =
                    beat instanceof Beat.Send send ? send.content().first(Authority.class) : null;
            furthest = Math.max(furthest, authority == null ? 0 : authority.end());
        }
        this.farTsr = furthest + BEYOND_THE_STORY;
    }

    Group storyGroup(int id, Beat.Balise beat) {
        Content content = crowded(beat.content());
        return new Group(
                id,
                beat.at(),
                true,
                line.has(LineOption.REVERSE_GROUPS),
                beat.single() ? content : twoWay(content, beat.at()),
                beat.fate(),
                beat.reaction(),
                beat.single() ? 1 : 2);
    }

    Group locationGroup(int id, double at, boolean linked, Content given) {
        Content content = given;
        int turn = Math.floorMod(Math.round(at / 100), 3);
        if (linked && line.has(LineOption.LEVEL_1_OVERLAY) && line.level() != Level.L1) {
            content = content.plus(Authority.to(at + 300, null));
        }
        if (turn == 0 && line.has(LineOption.SEVERAL_TEXTS)) {
            content = content.plus(OTHER_TEXT);
        }
        boolean reverse = turn != 2 && line.has(LineOption.REVERSE_GROUPS);
        return new Group(id, at, linked, reverse, twoWay(content, at), Beat.Fate.DELIVERED, Beat.Reaction.NONE, 2);
    }

    Content message(Content given, double front) {
        Content content = crowded(given);
        if (content.first(Authority.class) == null || !line.has(LineOption.SEVERAL_TSRS)) {
            return content;
        }
        // As an RBC does, each MA repeats the TSRs ahead.
        if (front < farTsr && farTsr - front < TSR_REACH) {
            Tsr far = new Tsr(FAR_TSR, farTsr, farTsr + 300, 40, false);
            content = content.first(Tsr.class) == null ? content.plus(far) : content.before(Tsr.class, far);
        }
        return content;
    }

    /** Puts another of its kind before a text, a TSR or a revocation. */
    private Content crowded(Content given) {
        Content content = line.has(LineOption.SEVERAL_TEXTS) ? given.before(Text.class, OTHER_TEXT) : given;
        if (!line.has(LineOption.SEVERAL_TSRS)) {
            return content;
        }
        Tsr tsr = content.first(Tsr.class);
        if (tsr != null) {
            Tsr idle = new Tsr(IDLE_TSR, tsr.from() - 200, tsr.to() + 400, line.lineSpeed(), false);
            content = content.before(Tsr.class, idle);
        }
        return content.before(TrackInformation.Revocation.class, new TrackInformation.Revocation(ABSENT_TSR));
    }

    /** The other direction's packets are those that the test cases look for. */
    private Content twoWay(Content content, double at) {
        if (!line.has(LineOption.TWO_WAY_GROUPS) || content.first(TrackInformation.OtherDirection.class) != null) {
            return content;
        }
        Content other = switch (Math.floorMod(Math.round(at / 100), 4)) {
            case 0 -> Content.of(new Tsr(60, at + 700, at + 730, 20, true), Text.lasting("W6a", 30));
            case 1 -> Content.of(new LevelOrder(Level.LNTC, at + 800, 200, false), Order.STOP);
            case 2 ->
                Content.of(
                        new Text("W18", null, null, null, null, true, false),
                        new LevelOrder(Level.LNTC, null, 0, false),
                        Order.CLOSE_SESSION);
            default ->
                Content.of(new LevelOrder(Level.L2, at + 800, 200, false), Order.REGISTER_NETWORK, Order.OPEN_SESSION);
        };
        return content.plus(new TrackInformation.OtherDirection(other));
    }
}

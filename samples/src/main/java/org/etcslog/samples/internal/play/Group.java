package org.etcslog.samples.internal.play;

import org.etcslog.samples.internal.story.Beat;
import org.etcslog.samples.internal.story.Content;

/** A balise group, at a place in metres along the story's track. */
public record Group(
        int id, double at, boolean linked, Content content, Beat.Fate fate, Beat.Reaction reaction, int balises) {
    static Group plain(int id, double at, boolean linked, Content content) {
        return new Group(id, at, linked, content, Beat.Fate.DELIVERED, Beat.Reaction.NONE, 2);
    }
}

package org.etcslog.samples.internal.play;

import org.etcslog.samples.internal.story.Beat;
import org.etcslog.samples.internal.story.Content;

/**
 * A balise group, at a place in metres along the story's track.
 *
 * @param reverse whether the train passes it against its nominal direction
 */
public record Group(
        int id,
        double at,
        boolean linked,
        boolean reverse,
        Content content,
        Beat.Fate fate,
        Beat.Reaction reaction,
        int balises) {}

package org.etcslog.samples.internal.play;

import java.util.List;
import org.etcslog.samples.internal.story.Content;
import org.jspecify.annotations.Nullable;

/**
 * A message from an RBC. Its distances count from {@code lrbg}.
 *
 * @param stamp T_TRAIN, in the story's milliseconds
 * @param answers the stamp of the message that this one answers
 */
public record ToTrain(
        int number,
        long stamp,
        boolean ack,
        @Nullable Group lrbg,
        Content content,
        List<Group> linking,
        long answers) {}

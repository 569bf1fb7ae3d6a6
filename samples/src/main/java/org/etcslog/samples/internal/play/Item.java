package org.etcslog.samples.internal.play;

import java.util.List;
import org.etcslog.decoder.Kind;
import org.jspecify.annotations.Nullable;

/** What the recorder writes, before it has a layout. RBCs go by their NID_RBC. */
public sealed interface Item {
    record General() implements Item {}

    record TrainData() implements Item {}

    record Proprietary() implements Item {}

    record Brake(boolean emergency, boolean on) implements Item {}

    /** One balise of a group. */
    record Telegram(Group group, int index, List<Group> linking) implements Item {}

    record Received(int rbc, ToTrain message) implements Item {}

    record Sent(int rbc, ToTrack message) implements Item {}

    /** A driver action, an on-board event, or all symbols or status messages now shown. */
    record Labels(Kind kind, List<String> labels) implements Item {}

    /** An error of a balise group or an RBC, with its M_ERROR. */
    record Failure(Kind kind, int subject, int code) implements Item {}

    record Text(String words, boolean ack, boolean shown) implements Item {}

    record Speeds(@Nullable Limits before, @Nullable Limits now) implements Item {}
}

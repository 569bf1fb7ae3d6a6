package org.etcslog.analyzer;

import java.util.OptionalInt;
import org.etcslog.analyzer.internal.result.DecidingField;
import org.etcslog.decoder.Event;

/** A record, and what it shows. The event has the file, offset or line, time and values. */
public record Evidence(Text statement, Event event) {

    /** The index among the event's fields of the one that the statement rests on, if one does. */
    public OptionalInt decidingField() {
        return DecidingField.of(statement, event);
    }
}

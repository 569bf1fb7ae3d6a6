package org.etcslog.analyzer;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** A field of the protocol forms that a recording or a run sheet fills. */
public enum FormField {
    PROTOCOL_NUMBER,
    ONBOARD_CONFIGURATION,
    RBC_CONFIGURATION,
    VEHICLE,
    TRAIN_NUMBER,
    LINE,
    STATION,
    SIGNAL,
    KM,
    TRACK,
    TESTER,
    OTHER_PERSONS,
    START_SPEED,
    END_SPEED,
    CONCLUSIONS;

    /** The key under {@code form} in a run sheet, such as {@code train_number}. */
    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A field's content, and whether the recording gave it rather than the tester. */
    public record Value(String text, boolean recorded) {}
}

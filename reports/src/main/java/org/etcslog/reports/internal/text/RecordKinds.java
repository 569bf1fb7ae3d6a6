package org.etcslog.reports.internal.text;

import java.util.EnumSet;
import java.util.Set;
import org.etcslog.decoder.Kind;

/** The kinds of record as an event list sorts them. */
public final class RecordKinds {
    private static final Set<Kind> PERIODIC = EnumSet.of(
            Kind.GENERAL, Kind.SPEED_MONITORING, Kind.PERMITTED_SPEED, Kind.TARGET_DISTANCE, Kind.OBSERVED_SPEED);

    private RecordKinds() {}

    public static boolean isPeriodic(Kind kind) {
        return PERIODIC.contains(kind);
    }

    public static String group(Kind kind) {
        return switch (kind) {
            case DRIVER_ACTION, TRAIN_DATA -> "driver";
            case BALISE, BALISE_ERROR, INFILL -> "balise";
            case RADIO_TO_TRAIN, RADIO_TO_TRACK, RADIO_ERROR -> "radio";
            case EMERGENCY_BRAKE, SERVICE_BRAKE -> "brake";
            case TEXT_START, TEXT_STOP, DMI_SYMBOLS, DMI_SOUNDS, DMI_STATUS -> "dmi";
            case SPEED_MONITORING,
                    PERMITTED_SPEED,
                    MOST_RESTRICTIVE_SPEED,
                    TARGET_SPEED,
                    TARGET_DISTANCE,
                    RELEASE_SPEED -> "supervision";
            case TRACKSIDE_EVENT -> "trackside";
            case OBSERVED_SYMBOL, OBSERVED_TEXT, OBSERVED_SPEED, MARKER -> "camcorder";
            default -> "state";
        };
    }
}

package org.etcslog.samples.internal.story;

/** A way in which the on-board departs from the SRS. */
public enum Defect {
    NO_SERVICE_BRAKE,
    NO_EMERGENCY_BRAKE,
    NO_BRAKE_RELEASE,
    /** Messages 146 and 147 are not sent. */
    NO_MESSAGE_ACK,
    NO_POSITION_REPORT,
    NO_SESSION,
    NO_SESSION_END,
    NO_END_OF_MISSION,
    NO_LEVEL_CHANGE,
    /** The driver is not asked to acknowledge a level or mode. */
    NO_ACK_REQUEST,
    /** The mode stays as it is when an MA, a mode profile or the driver should change it. */
    NO_MODE_CHANGE,
    /** Override does not suppress the trip. */
    NO_OVERRIDE,
    NO_TEXT,
    TEXT_STAYS,
    NO_TSR,
    TSR_STAYS,
    NO_LINKING,
    NO_CONTACT_SUPERVISION,
    /** T_NVCONTACT counts from when a message arrives, not from its time stamp. */
    CONTACT_FROM_ARRIVAL,
    /** Of several TSRs in one telegram, only the first is taken. */
    FIRST_TSR_ONLY,
    /** A TSR for the front holds until the rear has left it. */
    TSR_UNTIL_REAR,
    /** The basic speed profile is supervised, whatever the train's category. */
    NO_CATEGORY,
    /** The national value is supervised, whatever speed a mode profile gives. */
    NO_PROFILE_SPEED,
    /** All that is read is obeyed, whatever its direction, and in any level and mode. */
    NO_FILTER
}

package org.etcslog.dmi;

import java.util.List;

/**
 * What one part of the display surely showed for a time. Where a topic has no readout, it was hidden, in doubt or not
 * looked at.
 *
 * @param from milliseconds from the film's start
 * @param shown a symbol's code, a speed in km/h, or the texts from the top; none if the area was seen to be empty
 * @param confidence in percent, from 50
 */
public record Readout(Topic topic, long from, long to, List<String> shown, int confidence) {
    /** Stands for a text that is none of the known ones. */
    public static final String UNREAD = "";
}

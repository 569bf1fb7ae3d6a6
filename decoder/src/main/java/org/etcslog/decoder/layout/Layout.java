package org.etcslog.decoder.layout;

import java.util.List;

/**
 * A packet, message, telegram, record or header in one version, with groups inlined.
 *
 * @param number NID_PACKET or NID_MESSAGE, or {@link #ANY}
 * @param tag the word after the number, such as a record's kind; may be empty
 */
public record Layout(Section section, int number, String tag, String title, List<Node> body) {
    /** The number of a layout in a section without numbers, and of the one that stands in for undeclared numbers. */
    public static final int ANY = -1;

    /** The packet that ends a telegram. */
    public static final int END_OF_INFORMATION = 255;

    /** Whether this stands in for a number that the version does not declare. */
    public boolean unknown() {
        return section.numbered() && number == ANY;
    }
}

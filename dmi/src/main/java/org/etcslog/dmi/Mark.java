package org.etcslog.dmi;

import java.util.List;

/** One stroke of the drawing, in cells from the top left. Colours are 0xRRGGBB, and later marks cover earlier ones. */
public sealed interface Mark {
    int colour();

    /** A position. */
    record Spot(double x, double y) {}

    /** A filled polygon. */
    record Fill(int colour, List<Spot> corners) implements Mark {}

    /** Straight lines through the spots. */
    record Stroke(int colour, double width, List<Spot> spots) implements Mark {}

    /**
     * One line of writing.
     *
     * @param height of its capitals
     * @param anchor which part of it lies at the spot on its baseline: 0 its start, 0.5 its middle, 1 its end
     */
    record Writing(int colour, Spot at, String text, double height, double anchor, boolean bold) implements Mark {}
}

package org.etcslog.reports.internal.protocol;

import org.etcslog.reports.internal.figure.Drawing;
import org.etcslog.reports.internal.figure.Svg;
import org.etcslog.reports.internal.pdf.PdfWriter;

/** A drawing in a template: inline SVG on screen, an empty box of its shape on paper. */
record Figure(String markup) {
    /** A4 less the margins of paper.css. */
    private static final long TEXT_WIDTH_MM = 178;

    static Figure inline(Drawing drawing) {
        return new Figure(Svg.of(drawing));
    }

    static Figure placeholder(Drawing drawing, int index) {
        // A height, since the renderer lets boxes of mere padding collapse into each other. Narrower ones set their
        // own.
        long millimetres = (TEXT_WIDTH_MM * drawing.height() + drawing.width() - 1) / drawing.width();
        return new Figure("<div id=\"" + PdfWriter.FIGURE + index + "\"><div style=\"height: " + millimetres
                + "mm\"></div></div>");
    }
}

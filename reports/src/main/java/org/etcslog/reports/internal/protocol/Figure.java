package org.etcslog.reports.internal.protocol;

import org.etcslog.reports.internal.figure.Drawing;
import org.etcslog.reports.internal.figure.Svg;
import org.etcslog.reports.internal.pdf.PdfWriter;

/** A drawing in a template: inline SVG on screen, an empty box of its shape on paper. */
record Figure(String markup) {

    static Figure inline(Drawing drawing) {
        return new Figure(Svg.of(drawing));
    }

    static Figure placeholder(Drawing drawing, int index) {
        // Padding in per cent follows the width, so the box keeps the drawing's proportions wherever it stands.
        long percent = (100L * drawing.height() + drawing.width() - 1) / drawing.width();
        return new Figure("<div id=\"" + PdfWriter.FIGURE + index + "\"><div style=\"padding-top: " + percent
                + "%\"></div></div>");
    }
}

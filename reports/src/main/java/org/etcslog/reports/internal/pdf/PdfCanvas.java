package org.etcslog.reports.internal.pdf;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.etcslog.reports.internal.figure.Drawing;

/** Draws onto a PDF page, as vectors and searchable text. */
record PdfCanvas(PDPageContentStream page, Fonts fonts) {
    /** Stands for a character that the font lacks. */
    static final String MISSING = "\ufffd";

    record Fonts(PDType0Font regular, PDType0Font bold) {}

    /** The place is in points, from the page's bottom left. */
    void draw(Drawing drawing, float left, float top, float width) throws IOException {
        float scale = width / drawing.width();
        page.saveGraphicsState();
        page.transform(new Matrix(scale, 0, 0, -scale, left, top));
        page.setLineJoinStyle(1);
        for (Drawing.Shape shape : drawing.shapes()) {
            if (shape instanceof Drawing.Outline outline) {
                outline(outline);
            } else if (shape instanceof Drawing.Label label) {
                label(label);
            }
        }
        page.restoreGraphicsState();
    }

    private void outline(Drawing.Outline outline) throws IOException {
        boolean filled = outline.fill() != Drawing.NONE;
        boolean stroked = outline.stroke() != Drawing.NONE;
        if (filled) {
            fill(outline.fill());
        }
        if (stroked) {
            page.setStrokingColor(part(outline.stroke(), 16), part(outline.stroke(), 8), part(outline.stroke(), 0));
            page.setLineWidth((float) outline.width());
            page.setLineDashPattern(outline.dash() == 0 ? new float[0] : new float[] {(float) outline.dash()}, 0);
        }
        List<Drawing.Point> points = outline.points();
        page.moveTo((float) points.get(0).x(), (float) points.get(0).y());
        for (Drawing.Point point : points.subList(1, points.size())) {
            page.lineTo((float) point.x(), (float) point.y());
        }
        if (filled && stroked) {
            page.closeAndFillAndStroke();
        } else if (filled) {
            page.fill();
        } else {
            page.stroke();
        }
    }

    private void label(Drawing.Label label) throws IOException {
        PDType0Font font = label.font().bold() ? fonts.bold() : fonts.regular();
        String text = printable(label.text(), font);
        float size = (float) label.font().size();
        float width = font.getStringWidth(text) / 1000 * size;
        float shift = switch (label.anchor()) {
            case START -> 0;
            case MIDDLE -> width / 2;
            case END -> width;
        };
        fill(label.font().colour());
        page.beginText();
        page.setFont(font, size);
        page.setTextMatrix(new Matrix(
                1, 0, 0, -1, (float) label.at().x() - shift, (float) label.at().y()));
        page.showText(text);
        page.endText();
    }

    private static String printable(String text, PDType0Font font) throws IOException {
        StringBuilder printable = new StringBuilder();
        for (int point : text.codePoints().toArray()) {
            String letter = Character.isWhitespace(point) ? " " : Character.toString(point);
            try {
                font.encode(letter);
                printable.append(letter);
            } catch (IllegalArgumentException noGlyph) {
                printable.append(MISSING);
            }
        }
        return printable.toString();
    }

    private void fill(int colour) throws IOException {
        page.setNonStrokingColor(part(colour, 16), part(colour, 8), part(colour, 0));
    }

    private static float part(int colour, int shift) {
        return (colour >> shift & 0xff) / 255f;
    }
}

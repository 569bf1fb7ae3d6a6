package org.etcslog.dmi.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.etcslog.dmi.Mark;

/** Turns marks into pixels. */
public final class Easel {
    /** How much thicker a bold glyph's strokes are, in units of its height. */
    private static final double EMBOLDENING = 0.07;

    static {
        // On macOS a toolkit that may open windows puts an icon into the Dock; elsewhere it asks for a display.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private Easel() {}

    /** A picture on a ground of this colour, with the marks moved by a transform from cells to pixels. */
    public static BufferedImage paint(
            List<Mark> marks, Typeface face, int width, int height, int ground, AffineTransform toPixels) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(new Color(ground));
        graphics.fillRect(0, 0, width, height);
        graphics.dispose();
        paint(marks, face, image, toPixels);
        return image;
    }

    public static void paint(List<Mark> marks, Typeface face, BufferedImage onto, AffineTransform toPixels) {
        Graphics2D graphics = onto.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.transform(toPixels);
        for (Mark mark : marks) {
            graphics.setColor(new Color(mark.colour()));
            if (mark instanceof Mark.Fill fill) {
                graphics.fill(path(fill.corners()));
            } else if (mark instanceof Mark.Stroke stroke) {
                graphics.setStroke(stroke(stroke.width()));
                graphics.draw(path(stroke.spots()));
            } else if (mark instanceof Mark.Writing writing) {
                write(graphics, face, writing);
            }
        }
        graphics.dispose();
    }

    private static void write(Graphics2D graphics, Typeface face, Mark.Writing writing) {
        double size = writing.height();
        double x = writing.at().x() - writing.anchor() * face.width(writing.text()) * size;
        for (int letter : writing.text().codePoints().toArray()) {
            Typeface.Outline outline = face.outline(letter);
            Shape shape =
                    new AffineTransform(size, 0, 0, size, x, writing.at().y()).createTransformedShape(outline.shape());
            graphics.fill(shape);
            if (writing.bold()) {
                graphics.setStroke(stroke(EMBOLDENING * size));
                graphics.draw(shape);
            }
            x += outline.advance() * size;
        }
    }

    private static BasicStroke stroke(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 2);
    }

    private static Path2D path(List<Mark.Spot> spots) {
        Path2D path = new Path2D.Double();
        path.moveTo(spots.get(0).x(), spots.get(0).y());
        spots.stream().skip(1).forEach(spot -> path.lineTo(spot.x(), spot.y()));
        return path;
    }
}

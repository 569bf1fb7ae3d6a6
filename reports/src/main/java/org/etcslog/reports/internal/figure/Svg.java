package org.etcslog.reports.internal.figure;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Locale;
import org.etcslog.reports.internal.text.Markup;

/** A drawing as an inline SVG element. */
public final class Svg {
    private Svg() {}

    public static String of(Drawing drawing) {
        StringBuilder out = new StringBuilder("<svg viewBox=\"0 0 " + drawing.width() + " " + drawing.height()
                + "\" role=\"group\" aria-label=\"" + Markup.escape(drawing.title()) + "\">");
        for (Drawing.Shape shape : drawing.shapes()) {
            if (shape instanceof Drawing.Outline outline) {
                outline(outline, out);
            } else if (shape instanceof Drawing.Label label) {
                out.append(label(label));
            } else if (shape instanceof Drawing.Link link) {
                out.append(link(link));
            }
        }
        return out.append("</svg>").toString();
    }

    static String colour(int rgb) {
        return rgb == Drawing.NONE ? "none" : "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    private static void outline(Drawing.Outline outline, StringBuilder out) {
        out.append("<path d=\"");
        char command = 'M';
        for (Drawing.Point point : outline.points()) {
            out.append(command).append(number(point.x())).append(' ').append(number(point.y()));
            command = 'L';
        }
        out.append(outline.fill() == Drawing.NONE ? "" : "Z")
                .append('"')
                .append(attribute("fill", colour(outline.fill())));
        if (outline.stroke() != Drawing.NONE) {
            out.append(attribute("stroke", colour(outline.stroke())))
                    .append(outline.width() == 1 ? "" : attribute("stroke-width", number(outline.width())))
                    .append(outline.dash() == 0 ? "" : attribute("stroke-dasharray", number(outline.dash())));
        }
        out.append("/>");
    }

    private static String label(Drawing.Label label) {
        return "<text" + attribute("x", number(label.at().x()))
                + attribute("y", number(label.at().y()))
                + attribute("font-size", number(label.font().size()))
                + attribute("fill", colour(label.font().colour()))
                + (label.font().bold() ? attribute("font-weight", "600") : "")
                + (label.anchor() == Drawing.Anchor.START
                        ? ""
                        : attribute("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT)))
                + ">" + Markup.escape(label.text()) + "</text>";
    }

    private static String link(Drawing.Link link) {
        return "<a" + attribute("href", "#" + link.target()) + "><title>" + Markup.escape(link.name())
                + "</title><rect width=\"100%\" fill=\"transparent\"" + attribute("y", number(link.top()))
                + attribute("height", number(link.height())) + "/></a>";
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    private static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0
                ? Long.toString(tenths / 10)
                : BigDecimal.valueOf(tenths, 1).toPlainString();
    }
}

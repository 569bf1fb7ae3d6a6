package org.etcslog.reports.internal.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PagePosition;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.etcslog.decoder.internal.Resources;
import org.etcslog.reports.internal.figure.Drawing;

/** Turns a protocol's XHTML into a PDF with embedded fonts. It needs no browser and fetches nothing. */
public final class PdfWriter {
    /** An empty element with this id and a number keeps the place of the drawing with that index. */
    public static final String FIGURE = "figure-";

    private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";

    private PdfWriter() {}

    public static byte[] write(String xhtml, List<Drawing> drawings, String producer) {
        XRLog.setLoggingEnabled(false);
        try (PDDocument document = new PDDocument()) {
            PDType0Font regular = font(document, "DejaVuSansCondensed.ttf");
            PDType0Font bold = font(document, "DejaVuSansCondensed-Bold.ttf");
            PdfRendererBuilder builder = new PdfRendererBuilder()
                    .usePDDocument(document)
                    .withProducer(producer)
                    .useFont(new PDFontSupplier(regular), "text", 400, FontStyle.NORMAL, true)
                    .useFont(new PDFontSupplier(bold), "text", 700, FontStyle.NORMAL, true)
                    .useReplacementText(PdfCanvas.MISSING)
                    .useUriResolver((base, uri) -> uri.startsWith("data:") ? uri : null)
                    .withHtmlContent(xhtml, null);
            try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
                renderer.layout();
                renderer.createPDFWithoutClosing();
                for (PagePosition<?> place : renderer.findPagePositionsByID(Pattern.compile(FIGURE + "\\d+"))) {
                    Drawing drawing =
                            drawings.get(Integer.parseInt(place.getId().substring(FIGURE.length())));
                    try (PDPageContentStream page = new PDPageContentStream(
                            document,
                            document.getPage(place.getPageNo()),
                            PDPageContentStream.AppendMode.APPEND,
                            true,
                            true)) {
                        new PdfCanvas(page, regular, bold)
                                .draw(drawing, place.getX(), place.getY() + place.getHeight(), place.getWidth());
                    }
                }
                // The time of writing would go into both, and the same inputs are to give the same bytes.
                document.getDocumentInformation().setCreationDate(null);
                document.setDocumentId((long) xhtml.hashCode());
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                document.save(out);
                return out.toByteArray();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PDType0Font font(PDDocument document, String file) throws IOException {
        return PDType0Font.load(document, new ByteArrayInputStream(Resources.bytes(PdfWriter.class, FONTS + file)));
    }
}

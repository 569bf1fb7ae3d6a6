package org.etcslog.reports.internal.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PagePosition;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.etcslog.common.Resources;
import org.etcslog.reports.internal.figure.Drawing;

/** Turns a protocol's XHTML into a PDF with embedded fonts. It needs no browser and fetches nothing. */
public final class PdfWriter {
    /** An empty element with this id and a number keeps the place of the drawing with that index. */
    public static final String FIGURE = "figure-";

    private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/";

    private PdfWriter() {}

    public static byte[] write(String xhtml, List<Drawing> drawings, String producer) {
        XRLog.setLoggingEnabled(false);
        try (TrueTypeFont regular = font("DejaVuSansCondensed.ttf");
                TrueTypeFont bold = font("DejaVuSansCondensed-Bold.ttf");
                NoSystemFonts ignored = new NoSystemFonts(regular);
                PDDocument document = new PDDocument()) {
            PdfCanvas.Fonts fonts = new PdfCanvas.Fonts(
                    PDType0Font.load(document, regular, true), PDType0Font.load(document, bold, true));
            PdfRendererBuilder builder = new PdfRendererBuilder()
                    .usePDDocument(document)
                    .withProducer(producer)
                    .useFont(new PDFontSupplier(fonts.regular()), "text", 400, FontStyle.NORMAL, true)
                    .useFont(new PDFontSupplier(fonts.bold()), "text", 700, FontStyle.NORMAL, true)
                    .useReplacementText(PdfCanvas.MISSING)
                    .useUriResolver((base, uri) -> uri.startsWith("data:") ? uri : null)
                    .withHtmlContent(xhtml, null);
            try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
                renderer.layout();
                renderer.createPDFWithoutClosing();
                for (PagePosition<?> place : renderer.findPagePositionsByID(Pattern.compile(FIGURE + "\\d+"))) {
                    draw(
                            drawings.get(Integer.parseInt(place.getId().substring(FIGURE.length()))),
                            place,
                            document,
                            fonts);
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

    /** The documents one after another. */
    public static byte[] joined(List<byte[]> documents) throws IOException {
        PDFMergerUtility merger = new PDFMergerUtility();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        documents.forEach(document -> merger.addSource(new RandomAccessReadBuffer(document)));
        merger.setDestinationStream(out);
        merger.mergeDocuments(null);
        return out.toByteArray();
    }

    private static void draw(Drawing drawing, PagePosition<?> place, PDDocument document, PdfCanvas.Fonts fonts)
            throws IOException {
        try (PDPageContentStream page = new PDPageContentStream(
                document, document.getPage(place.getPageNo()), PDPageContentStream.AppendMode.APPEND, true, true)) {
            new PdfCanvas(page, fonts).draw(drawing, place.getX(), place.getY() + place.getHeight(), place.getWidth());
        }
    }

    private static TrueTypeFont font(String file) throws IOException {
        TrueTypeFont font =
                new TTFParser().parse(new RandomAccessReadBuffer(Resources.bytes(PdfWriter.class, FONTS + file)));
        // The layout measures single letters, and a ligature would spoil searching the text.
        font.setEnableGsub(false);
        return font;
    }
}

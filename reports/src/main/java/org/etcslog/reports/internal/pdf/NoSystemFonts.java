package org.etcslog.reports.internal.pdf;

import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * While open, answers PDFBox's every search for a font with our own. The renderer sets up the standard fonts although
 * none is used, and PDFBox would scan all fonts of the system for them and leave a cache in the user's home folder.
 */
final class NoSystemFonts implements FontMapper, AutoCloseable {
    private final FontMapper before = FontMappers.instance();
    private final TrueTypeFont font;

    NoSystemFonts(TrueTypeFont font) {
        this.font = font;
        FontMappers.set(this);
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
        return new FontMapping<>(font, false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
        return new FontMapping<>(font, false);
    }

    @Override
    public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
        return new CIDFontMapping(null, font, false);
    }

    @Override
    public void close() {
        FontMappers.set(before);
    }
}
